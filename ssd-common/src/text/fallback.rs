//! What is shown for a character that the ROM lacks. It is reached only through a charset's
//! function pointer, so a minimal charset links none of it.

use super::charset::AnyCharset;
use super::typeset::{REPLACEMENT, Typesetter};
use super::unicode::{self, Spelling};

/// More steps than lead from any character to ASCII. It ends a circle in a ROM that lacks ASCII.
const MOST_STEPS: usize = 6;

/// Writes a character that the ROM lacks.
pub(super) type Fallback = fn(&mut Typesetter<'_>, u32);

/// For a minimal charset with the user's glyphs.
pub(super) fn write_glyph(typesetter: &mut Typesetter<'_>, character: u32) {
    if let Some(number) = typesetter.charset.glyph_number(character) {
        typesetter.ask_for_glyph(number);
    }
    typesetter.put_code(REPLACEMENT);
}

/// For a ROM with half-width katakana.
pub(super) fn write_kana(typesetter: &mut Typesetter<'_>, character: u32) {
    let is_drawn = typesetter.charset.glyph_number(character).is_some();
    let [kana, voicing] = unicode::half_width(character)
        .filter(|_| !is_drawn)
        .unwrap_or([character, 0]);
    write(typesetter, kana);
    write(typesetter, voicing);
}

#[inline(never)]
pub(super) fn write(typesetter: &mut Typesetter<'_>, mut character: u32) {
    match character {
        0x09 => return typesetter.tab(),
        // The tables take zero for no character.
        0 => return,
        _ => {}
    }
    if let Some(letter) = unicode::compose(typesetter.previous, character, typesetter.charset.marks)
    {
        typesetter.step_back();
        character = letter;
    }
    match show(typesetter, character, MOST_STEPS) {
        0 => {}
        1 => typesetter.previous = character,
        _ => typesetter.previous = 0,
    }
}

/// Returns the number of cells taken.
#[inline(never)]
fn show(typesetter: &mut Typesetter<'_>, character: u32, steps: usize) -> usize {
    let charset = typesetter.charset;
    let glyph = charset.glyph_number(character);
    let code = match glyph {
        _ if steps == 0 => REPLACEMENT,
        // A user who drew a character wants that picture, and not one that looks like it.
        Some(number) if charset.is_users(number) => charset.exact_code(character),
        _ => code_by_shape(charset, character),
    };
    if code != 0 {
        typesetter.put_code(code);
        return 1;
    }
    let mut spelling = plainer(charset, character);
    // A glyph is written as the first of its stand-in, which shows until it gets a slot.
    if !typesetter.asks_for_glyph()
        && let Some(number) = glyph.or_else(|| charset.glyph_number(unicode::same_shape(character)))
        && (typesetter.admit(number) || spelling.second() == 0)
    {
        typesetter.ask_for_glyph(number);
    }
    if typesetter.asks_for_glyph() {
        spelling = Spelling::single(spelling.first().max(b' '.into()));
    }
    // So that 1½ does not read as 11/2.
    if spelling.second() == b'/' && matches!(typesetter.previous, 0x30..=0x39) {
        typesetter.put_code(b' ');
    }
    let mut cells = 0;
    while spelling.first() >= 0x20 {
        cells += show(typesetter, spelling.first(), steps - 1);
        spelling = spelling.rest();
    }
    cells
}

/// The code of a character or of one with its shape, or zero.
#[inline(never)]
pub(super) fn code_by_shape(charset: &AnyCharset, mut character: u32) -> u8 {
    for _ in 0..3 {
        match charset.exact_code(character) {
            0 => character = unicode::same_shape(character),
            code => return code,
        }
    }
    0
}

#[inline(always)]
fn plainer(charset: &AnyCharset, character: u32) -> Spelling {
    let other = unicode::other_case(character);
    if code_by_shape(charset, other) != 0 {
        return Spelling::single(other);
    }
    match unicode::stand_in(character) {
        Spelling::NONE => Spelling::single(REPLACEMENT.into()),
        spelling => spelling,
    }
}
