//! The ways to write a character that the ROM lacks. A charset points at one of them.

use super::typeset::Typesetter;
use crate::text::charset::cell::Cell;
use crate::text::charset::spell::{Output, spell};
use crate::text::charset::unicode::{self, Character, Table};

/// For a minimal charset with the user's glyphs.
pub(crate) fn glyph_or_replacement(typesetter: &mut Typesetter<'_>, character: Character) {
    let glyph = typesetter.repertoire().find_glyph(character);
    typesetter.put(Cell {
        glyph,
        ..Cell::REPLACEMENT
    });
}

pub(crate) fn spelled(typesetter: &mut Typesetter<'_>, character: Character) {
    tab_or_spell(typesetter, character, unicode::MARKS);
}

/// For a ROM with half-width katakana. Others do without it, which saves 3 % of their flash.
pub(crate) fn spelled_with_kana(typesetter: &mut Typesetter<'_>, character: Character) {
    kana_or_spell(typesetter, character, unicode::MARKS);
}

/// The same, for a ROM whose only letters with marks are of Latin-1.
pub(crate) fn latin_1_with_kana(typesetter: &mut Typesetter<'_>, character: Character) {
    kana_or_spell(typesetter, character, unicode::LATIN_1_MARKS);
}

fn kana_or_spell(typesetter: &mut Typesetter<'_>, character: Character, marks: Table) {
    let (mut next, mut voicing) = (Some(character), None);
    if typesetter.repertoire().find_glyph(character).is_none()
        && let Some((kana, mark)) = unicode::half_width(character)
    {
        (next, voicing) = (Some(kana), mark);
    }
    while let Some(character) = next {
        tab_or_spell(typesetter, character, marks);
        next = voicing.take();
    }
}

fn tab_or_spell(typesetter: &mut Typesetter<'_>, character: Character, marks: Table) {
    if character == Character::of('\t') {
        typesetter.tab();
    } else {
        spell(typesetter, character, marks);
    }
}
