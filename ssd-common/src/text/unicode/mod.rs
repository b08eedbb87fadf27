//! What Unicode knows about a character, which is its code point here.

mod table;
mod tables;

use table::find;
use tables::{HALF_WIDTH, OTHER_CASE, SAME_SHAPE, STAND_IN};
pub(super) use tables::{LATIN_1_MARKS, MARKS};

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

    /// The second character, or zero.
    pub(super) const fn second(self) -> u8 {
        (self.0 >> 16) as u8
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

/// The letter that `base` and a combining `mark` make, among those in the table `marks`.
pub(super) fn compose(base: u32, mark: u32, marks: &[u8]) -> Option<u32> {
    if !matches!(mark, 0x300..=0x33F) {
        return None;
    }
    // Made small, so that a capital and its small letter can share it.
    let stored = Spelling(mark - 0x2E0).small();
    // The stand-in of a Greek or Cyrillic letter may be the Latin twin of its base.
    let (mut letter, twin) = (base & !0x7F, same_shape(base));
    for _ in 0..0x21C {
        if find(letter, marks) == stored {
            let found = stand_in(letter).0;
            if found == base || found == twin {
                return Some(letter);
            }
        }
        letter += 1;
    }
    None
}

/// Hiragana, katakana and Japanese punctuation as half-width katakana: one, and a voicing mark or
/// zero.
pub(super) fn half_width(character: u32) -> Option<[u32; 2]> {
    const PUNCTUATION: u32 = 13;
    const HIRAGANA_TO_KATAKANA: u32 = 0x60;
    let mut index = character.wrapping_sub(0x3001);
    if index >= PUNCTUATION {
        let is_hiragana = matches!(character, 0x3041..=0x3096);
        index = (character + if is_hiragana { HIRAGANA_TO_KATAKANA } else { 0 })
            .checked_sub(0x3099)?
            + PUNCTUATION;
    }
    let packed = u32::from(*HALF_WIDTH.get(usize::try_from(index).ok()?)?);
    let voicing = if packed < 0x40 {
        0
    } else {
        0xFF9D + (packed >> 6)
    };
    (packed != 0).then_some([0xFF60 + (packed & 0x3F), voicing])
}
