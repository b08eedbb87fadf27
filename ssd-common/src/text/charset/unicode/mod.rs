//! What Unicode knows about a character.

mod character;
mod storage;
mod table;
mod tables;

pub(crate) use character::{Character, Spelling};
pub(crate) use storage::Table;
use table::find;
use tables::{HALF_WIDTH, OTHER_CASE, SAME_SHAPE, STAND_IN};
pub(crate) use tables::{LATIN_1_MARKS, MARKS};

fn find_single(character: Character, table: Table) -> Option<Character> {
    find(character, table).map(|spelling| Character(spelling.0))
}

/// Another character of the same shape. Following these may lead in a circle.
pub(crate) fn same_shape(character: Character) -> Option<Character> {
    find_single(character, SAME_SHAPE)
}

/// A Greek or Cyrillic letter's other case.
pub(crate) fn other_case(letter: Character) -> Option<Character> {
    find_single(letter, OTHER_CASE)
}

/// A plainer way to write `character`, which may need one in its turn. It is empty for a character
/// without width.
pub(crate) fn stand_in(character: Character) -> Option<Spelling> {
    // Skin tones, tags and further variation selectors are all that is known above U+FFFF.
    if matches!(character.number(), 0x1_F3FB..=0x1_F3FF | 0xE_0000..=0xE_0FFF) {
        return Some(Spelling::EMPTY);
    }
    find(character, STAND_IN)
        .or_else(|| Some(find(other_case(character)?, STAND_IN)?.small()))
        .or_else(|| same_shape(character).map(Spelling::single))
}

/// The letter that `base` and a combining `mark` make, among those in `marks`.
pub(crate) fn compose(base: Character, mark: Character, marks: Table) -> Option<Character> {
    /// From the start of a base letter's block to past the last letter that is made from it.
    const REACH: u32 = 0x21C;
    if !matches!(mark.number(), 0x300..=0x33F) {
        return None;
    }
    // Stored as ASCII is and made small, so that a capital and its small letter can share it.
    let stored = Spelling::single(Character::numbered(mark.number() - 0x2E0)?).small();
    // The stand-in of a Greek or Cyrillic letter may be the Latin twin of its base.
    let twin = same_shape(base).unwrap_or(base);
    let block = base.number() & !0x7F;
    for number in block..block + REACH {
        if let Some(letter) = Character::numbered(number)
            && find(letter, marks) == Some(stored)
            && let Some(found) = stand_in(letter)
            && (found == Spelling::single(base) || found == Spelling::single(twin))
        {
            return Some(letter);
        }
    }
    None
}

/// Hiragana, katakana and Japanese punctuation as half-width katakana, and a voicing mark.
pub(crate) fn half_width(character: Character) -> Option<(Character, Option<Character>)> {
    const PUNCTUATION: u32 = 13;
    const HIRAGANA_TO_KATAKANA: u32 = 0x60;
    let mut number = character.number();
    if matches!(number, 0x3041..=0x3096) {
        number += HIRAGANA_TO_KATAKANA;
    }
    let index = match number {
        0x3001..=0x300D => number - 0x3001,
        _ => number.checked_sub(0x3099)? + PUNCTUATION,
    };
    let packed = u32::from(HALF_WIDTH.byte(index.try_into().ok()?)?);
    let voicing = match packed >> 6 {
        0 if packed == 0 => return None,
        0 => None,
        mark => Character::numbered(0xFF9D + mark),
    };
    Some((Character::numbered(0xFF60 + (packed & 0x3F))?, voicing))
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn of(character: char) -> Character {
        Character::of(character)
    }

    #[test]
    fn the_tables_answer_for_each_kind_of_segment() {
        assert_eq!(same_shape(of('Ａ')), Some(of('A')));
        assert_eq!(other_case(of('ж')), Some(of('Ж')));
        let spelled = |character| stand_in(of(character)).map(|text| (text.first(), text.second()));
        assert_eq!(spelled('ж'), Some((Some(of('z')), Some(b'h'))));
        assert_eq!(spelled('ę'), Some((Some(of('e')), None)));
        assert_eq!(spelled('\u{FEFF}'), Some((None, None)));
        assert_eq!(spelled('中'), None);
    }

    #[test]
    fn marks_join_letters_and_part_from_kana() {
        assert_eq!(compose(of('c'), of('\u{30C}'), MARKS), Some(of('č')));
        assert_eq!(compose(of('и'), of('\u{306}'), MARKS), Some(of('й')));
        assert_eq!(compose(of('x'), of('\u{30C}'), MARKS), None);
        assert_eq!(half_width(of('が')), Some((of('ｶ'), Some(of('ﾞ')))));
    }
}
