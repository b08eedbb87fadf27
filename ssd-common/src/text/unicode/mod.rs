//! What Unicode knows about a character. Characters are `u16` here: the tables end at U+FFFF.

mod table;
mod tables;

use table::{Entry, find};
use tables::{HALF_WIDTH, MARK, OTHER_CASE, SAME_SHAPE, STAND_IN};

/// Up to three characters, and then zeros.
pub(super) type Spelling = [u16; 3];

/// Stands for every character that no table can know.
pub(super) const UNKNOWN: u16 = 0xFFFD;

/// `character` as the tables see it. Tags, further variation selectors and skin tones become a
/// zero-width space.
pub(super) fn narrow(character: char) -> u16 {
    match u32::from(character) {
        narrow @ ..=0xFFFF => narrow as u16,
        0xE_0000..=0xE_0FFF | 0x1_F3FB..=0x1_F3FF => 0x200B,
        _ => UNKNOWN,
    }
}

#[inline(never)]
fn single(table: &[u8], character: u16) -> Option<u16> {
    Some(find(table, character)?.first)
}

/// Another character of the same shape. Following these may lead in a circle.
pub(super) fn same_shape(character: u16) -> Option<u16> {
    single(&SAME_SHAPE, character)
}

/// A Greek or Cyrillic letter's other case.
pub(super) fn other_case(letter: u16) -> Option<u16> {
    single(&OTHER_CASE, letter)
}

/// A plainer way to write `character`, which may need one in its turn. Empty if it has no width.
pub(super) fn stand_in(character: u16) -> Option<Spelling> {
    let Entry {
        first,
        rest: [second, third],
        small,
    } = match find(&STAND_IN, character) {
        Some(entry) => entry,
        None => match other_case(character) {
            Some(capital) => Entry {
                small: true,
                ..find(&STAND_IN, capital)?
            },
            None => return Some([same_shape(character)?, 0, 0]),
        },
    };
    let mut spelling = [first, second.into(), third.into()];
    for part in spelling.iter_mut().filter(|_| small) {
        *part = match *part {
            capital @ 0x41..=0x5A => capital + 0x20,
            other => other_case(other).unwrap_or(other),
        };
    }
    Some(spelling)
}

/// The letter that `base` and a combining `mark` make.
pub(super) fn compose(base: u16, mark: u16) -> Option<u16> {
    if !matches!(mark, 0x300..=0x328) {
        return None;
    }
    let mut letters = if base < 0x80 {
        0xC0..0x21C
    } else {
        0x386..0x460
    };
    letters.find(|&letter| {
        single(&MARK, letter) == Some(mark - 0x2E0)
            && stand_in(letter).is_some_and(|[first, ..]| first == base)
    })
}

/// Hiragana, katakana and Japanese punctuation as half-width katakana.
pub(super) fn half_width(character: u16) -> Option<Spelling> {
    const PUNCTUATION: u16 = 13;
    const HIRAGANA_TO_KATAKANA: u16 = 0x60;
    let index = match character {
        0x3001..=0x300D => character - 0x3001,
        0x3041..=0x3096 => character + HIRAGANA_TO_KATAKANA - 0x3099 + PUNCTUATION,
        _ => character.checked_sub(0x3099)? + PUNCTUATION,
    };
    let packed = u16::from(*HALF_WIDTH.get(usize::from(index))?);
    let voicing = if packed < 0x40 {
        0
    } else {
        0xFF9D + (packed >> 6)
    };
    (packed != 0).then_some([0xFF60 + (packed & 0x3F), voicing, 0])
}
