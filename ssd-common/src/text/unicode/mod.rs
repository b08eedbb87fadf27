//! What Unicode knows about a character, which is its code point here.

mod table;
mod tables;

use table::find;
use tables::{HALF_WIDTH, MARK, OTHER_CASE, SAME_SHAPE, STAND_IN};

/// Any character up to U+FFFF in the low half, and up to two more of ASCII in the high half: so it
/// fits a register.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Spelling(u32);

impl Spelling {
    pub(super) const NONE: Self = Self(0);

    pub(super) const fn single(character: u32) -> Self {
        Self(character)
    }

    pub(super) const fn first(self) -> u32 {
        self.0 & 0xFFFF
    }

    /// All but the first.
    pub(super) const fn rest(self) -> Self {
        Self(self.0 >> 16 & 0xFF | self.0 >> 24 << 16)
    }

    /// With ASCII letters made small. The generator uses it only where that gives the right answer.
    const fn small(self) -> Self {
        Self(self.0 | (self.0 & 0x4040_0040) >> 1)
    }
}

/// Another character of the same shape, or zero. Following these may lead in a circle.
#[inline(never)]
pub(super) fn same_shape(character: u32) -> u32 {
    find(character, &SAME_SHAPE).0
}

/// A Greek or Cyrillic letter's other case, or zero.
#[inline(never)]
pub(super) fn other_case(letter: u32) -> u32 {
    find(letter, &OTHER_CASE).0
}

/// A plainer way to write `character`, which may need one in its turn. For a character without
/// width it is a control character.
#[inline(never)]
pub(super) fn stand_in(character: u32) -> Spelling {
    // Tags, further variation selectors and skin tones are all that is known above U+FFFF.
    if character >> 12 == 0xE0 || matches!(character, 0x1_F3FB..=0x1_F3FF) {
        return Spelling(1);
    }
    let mut spelling = find(character, &STAND_IN);
    if spelling == Spelling::NONE {
        spelling = find(other_case(character), &STAND_IN).small();
    }
    if spelling == Spelling::NONE {
        spelling = Spelling(same_shape(character));
    }
    spelling
}

/// The letter that `base` and a combining `mark` make.
pub(super) fn compose(base: u32, mark: u32) -> Option<u32> {
    // Marks are stored below the letters of ASCII, where a capital and its small letter can share.
    let stored = match mark {
        0x300..=0x30F => mark - 0x2E0,
        0x320..=0x32F => mark - 0x2F0,
        _ => return None,
    };
    // The stand-in of a Greek or Cyrillic letter may be the Latin twin of its base.
    let (first, twin) = if base < 0x80 {
        (0xC0, base)
    } else {
        (base & !0x7F, same_shape(base))
    };
    (first..first + 0x15C).find(|&letter| {
        find(letter, &MARK).0 == stored && {
            let found = stand_in(letter).0;
            found == base || found == twin
        }
    })
}

/// Hiragana, katakana and Japanese punctuation as half-width katakana: one, and a voicing mark or
/// zero.
pub(super) fn half_width(character: u32) -> Option<[u32; 2]> {
    const PUNCTUATION: u32 = 13;
    const HIRAGANA_TO_KATAKANA: u32 = 0x60;
    let index = match character {
        0x3001..=0x300D => character - 0x3001,
        0x3041..=0x3096 => character + HIRAGANA_TO_KATAKANA - 0x3099 + PUNCTUATION,
        0x3099..=0x30FC => character - 0x3099 + PUNCTUATION,
        _ => return None,
    };
    let packed = u32::from(*HALF_WIDTH.get(index as usize)?);
    let voicing = if packed < 0x40 {
        0
    } else {
        0xFF9D + (packed >> 6)
    };
    (packed != 0).then_some([0xFF60 + (packed & 0x3F), voicing])
}
