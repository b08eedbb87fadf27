//! A character, and a few characters that stand in for one.

use core::num::NonZeroU32;

/// A code point. Unlike a `char`, it needs no check that could fail as it comes out of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Character(pub(super) NonZeroU32);

impl Character {
    /// U+0000 becomes the control character after it.
    pub(crate) const fn of(character: char) -> Self {
        match Self::numbered(character as u32) {
            Some(character) => character,
            None => Self(NonZeroU32::MIN),
        }
    }

    pub(crate) const fn numbered(number: u32) -> Option<Self> {
        match NonZeroU32::new(number) {
            Some(number) => Some(Self(number)),
            None => None,
        }
    }

    pub(crate) const fn number(self) -> u32 {
        self.0.get()
    }
}

/// Any character up to U+FFFF in the low half, and up to two more of ASCII in the high half. A
/// control character stands for none at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spelling(pub(super) NonZeroU32);

impl Spelling {
    pub(super) const EMPTY: Self = Self(NonZeroU32::MIN);

    pub(crate) const fn single(character: Character) -> Self {
        Self(character.0)
    }

    pub(crate) fn first(self) -> Option<Character> {
        Character::numbered(self.0.get() & 0xFFFF).filter(|first| first.number() >= 0x20)
    }

    pub(crate) fn second(self) -> Option<u8> {
        Some((self.0.get() >> 16) as u8).filter(|&second| second != 0)
    }

    /// All but the first.
    pub(crate) fn rest(self) -> Option<Self> {
        let [_, _, second, third] = self.0.get().to_le_bytes();
        NonZeroU32::new(u32::from_le_bytes([second, 0, third, 0])).map(Self)
    }

    /// With ASCII letters made small. The generator uses it only where that gives the right answer.
    pub(super) fn small(self) -> Self {
        Self(self.0 | (self.0.get() & 0x4040_0040) >> 1)
    }
}
