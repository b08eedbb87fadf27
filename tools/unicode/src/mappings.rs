//! Each table as a map, from Unicode's properties, decompositions and confusables, and from AnyAscii's
//! spellings where Unicode has no decomposition.

use std::collections::BTreeMap;

use any_ascii::any_ascii_char;
use regex_syntax::hir::{Class, HirKind};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::choices;

pub type Mapping = BTreeMap<char, String>;

fn members(set: &str) -> Vec<char> {
    match regex_syntax::parse(set).expect("a class").kind() {
        HirKind::Class(Class::Unicode(class)) => class
            .iter()
            .flat_map(|range| range.start()..=range.end())
            .collect(),
        // A class of one.
        HirKind::Literal(literal) => String::from_utf8_lossy(&literal.0).chars().collect(),
        _ => panic!("{set} is not a class"),
    }
}

fn only(mut characters: impl Iterator<Item = char>) -> Option<char> {
    characters.next().filter(|_| characters.next().is_none())
}

fn skeleton(character: char) -> String {
    unicode_security::skeleton(&character.to_string()).collect()
}

/// A character to another of the same shape. Greek and Cyrillic twins point at each other.
pub fn same_shape() -> Mapping {
    let letters = members(choices::CASED);
    let mut map = Mapping::new();
    for &letter in &letters {
        let twin = ('A'..='Z')
            .chain('a'..='z')
            .chain(letters.iter().copied())
            .find(|&twin| {
                twin != letter
                    && twin.is_uppercase() == letter.is_uppercase()
                    && skeleton(twin) == skeleton(letter)
            });
        if let Some(twin) = twin.filter(|_| !choices::NOT_SAME_SHAPE.contains(letter)) {
            map.insert(letter, twin.into());
        }
    }
    // Full-width ASCII, and signs that are a letter or a sign by another name, as the ohm is.
    for character in members(r"[\uFF01-\uFF5E\u037E\u0387\u2126\u212A\u212B]") {
        map.insert(character, character.nfkc().collect());
    }
    for &(set, shape) in choices::SAME_SHAPE_SETS {
        map.extend(members(set).into_iter().map(|sign| (sign, shape.into())));
    }
    map.extend(
        choices::SAME_SHAPE
            .iter()
            .map(|&(from, to)| (from, to.into())),
    );
    map
}

/// A Greek or Cyrillic letter to its other case.
pub fn other_case() -> Mapping {
    let other = |letter: char| {
        let other = if letter.is_uppercase() {
            only(letter.to_lowercase())
        } else {
            only(letter.to_uppercase())
        };
        // An accented Greek letter is in no ROM in either case.
        let accented = letter < '\u{400}' && letter.nfd().count() > 1;
        Some((letter, other.filter(|_| !accented)?.into()))
    };
    members(choices::CASED)
        .into_iter()
        .filter_map(other)
        .collect()
}

/// What the drivers make of a capital's text for its small letter.
pub fn small(text: &str) -> String {
    let small = |part: char| char::from_u32(u32::from(part) | (u32::from(part) & 0x40) >> 1);
    text.chars().filter_map(small).collect()
}

/// A choice for a capital holds for its small letter too.
fn chosen(character: char) -> Option<String> {
    choices::STAND_INS
        .iter()
        .find_map(|&(from, text)| match from {
            _ if from == character => Some(text.into()),
            _ if from.to_lowercase().eq([character]) => Some(text.to_lowercase()),
            _ => None,
        })
}

fn stand_in(character: char) -> String {
    if let Some(text) = chosen(character) {
        return text;
    }
    // The rarer Cyrillic letters are not worth spellings of their own.
    if matches!(character, '\u{48A}'..='\u{4FF}') {
        let capital = only(character.to_uppercase()).unwrap_or(character);
        let text = any_ascii_char(capital);
        let text = if ["Zh", "Ch", "Kh", "Ts"].contains(&text) {
            text
        } else {
            &text[..1]
        };
        return if capital == character {
            text.into()
        } else {
            text.to_lowercase()
        };
    }
    let bare: String = character
        .nfkd()
        .filter(|&part| !is_combining_mark(part))
        .collect();
    let parts: Vec<char> = bare.trim().chars().collect();
    match parts[..] {
        [] => any_ascii_char(character).into(),
        [base] if base != character && base.is_alphabetic() => base.into(),
        _ => parts
            .iter()
            .map(|&part| match part {
                '°' => "°",
                _ => any_ascii_char(part),
            })
            .collect(),
    }
}

/// A character to what is shown in its place: its base letter, a spelling, or nothing.
///
/// Left out is what the drivers find by another way: a small letter whose stand-in is its capital's
/// made small, and a sign that has the shape of another.
pub fn stand_ins() -> Mapping {
    let (cases, shapes) = (other_case(), same_shape());
    // A base letter that is shown as its Latin twin anyway is stored as that.
    let shown = |character: char| {
        let text = stand_in(character);
        let twin = text.parse().ok().and_then(|base: char| shapes.get(&base));
        twin.filter(|twin| twin.is_ascii() && !text.is_ascii())
            .cloned()
            .unwrap_or(text)
    };
    let mut map = Mapping::new();
    for set in [choices::LATIN, choices::GREEK_AND_CYRILLIC, choices::SIGNS] {
        for character in members(set) {
            let text = shown(character);
            let capital = cases
                .get(&character)
                .and_then(|other| other.parse::<char>().ok());
            let by_capital = character.is_lowercase()
                && capital.is_some_and(|capital| small(&shown(capital)) == text);
            let by_shape = !character.is_alphabetic()
                && chosen(character).is_none()
                && shapes.contains_key(&character);
            if !by_capital && !by_shape && !text.is_empty() {
                map.insert(character, text);
            }
        }
    }
    for &(set, text) in choices::DRAWING {
        map.extend(members(set).into_iter().map(|piece| (piece, text.into())));
    }
    map.extend(
        members(choices::WITHOUT_WIDTH)
            .into_iter()
            .map(|mark| (mark, String::new())),
    );
    map
}

/// A letter with one combining mark to that mark, less U+02E0 and made small: so it is stored as ASCII
/// is, and the same for both cases.
pub fn marks(letters: &str) -> Mapping {
    let mark = |letter: char| {
        let stored = char::from_u32(u32::from(only(letter.nfd().skip(1))?) - 0x2E0)?;
        Some((letter, small(&stored.to_string())))
    };
    members(letters).into_iter().filter_map(mark).collect()
}

/// The half-width form of a kana or a Japanese sign, less U+FF60, with the voicing mark that
/// follows it (1 or 2) in the top two bits. Zero if there is none.
pub fn half_width(character: char) -> u8 {
    let narrow = |wide: char| {
        ('\u{FF61}'..='\u{FF9F}')
            .find(|&narrow| narrow.nfkc().eq([wide]))
            .map(|narrow| (u32::from(narrow) - 0xFF60) as u8)
    };
    let parts: Vec<char> = character.nfkd().filter(|&part| part != ' ').collect();
    // Half-width kana lack the archaic and the rarest small ones.
    let base = match parts[0] {
        'ヮ' => 'ワ',
        'ヰ' => 'イ',
        'ヱ' => 'エ',
        'ヵ' => 'カ',
        'ヶ' => 'ケ',
        base => base,
    };
    let voicing = match parts[1..] {
        [] => 0,
        ['\u{3099}'] => 1,
        ['\u{309A}'] => 2,
        _ => return 0,
    };
    narrow(base).map_or(0, |base| base | voicing << 6)
}
