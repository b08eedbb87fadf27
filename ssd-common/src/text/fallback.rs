//! What is shown for a character that the ROM lacks. It is reached only through a charset's
//! function pointers, so a minimal charset links none of it.

use super::charset::AnyCharset;
use super::typeset::{REPLACEMENT, Typesetter};
use super::unicode::{self, Spelling};

/// More steps than lead from any character to ASCII. It ends a circle in a ROM that lacks ASCII.
const MOST_STEPS: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct Fallback {
    pub(super) write: fn(&mut Typesetter<'_>, u32),
    /// The code that stands in for a character while its glyph has no slot.
    pub(super) one_cell: fn(&AnyCharset, u32) -> u8,
}

impl Fallback {
    pub(super) const FULL: Self = Self { write, one_cell };

    /// For a ROM with half-width katakana.
    pub(super) const WITH_KANA: Self = Self {
        write: write_kana,
        one_cell,
    };

    pub(super) const GLYPHS_ONLY: Self = Self {
        write: |typesetter, character| match typesetter.charset.glyph_number(character) {
            Some(number) => typesetter.put_glyph(number),
            None => typesetter.put_code(REPLACEMENT),
        },
        one_cell: |_, _| REPLACEMENT,
    };
}

fn write_kana(typesetter: &mut Typesetter<'_>, character: u32) {
    match unicode::half_width(character) {
        Some(parts) if typesetter.charset.glyph_number(character).is_none() => {
            parts.into_iter().for_each(|part| write(typesetter, part));
        }
        _ => write(typesetter, character),
    }
}

#[inline(never)]
fn write(typesetter: &mut Typesetter<'_>, mut character: u32) {
    match character {
        0x09 => return typesetter.tab(),
        // The tables take zero for no character.
        0 => return,
        _ => {}
    }
    if let Some(letter) = unicode::compose(typesetter.previous, character) {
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
    let mut code = REPLACEMENT;
    if steps > 0 {
        // A user who drew a character wants that picture, and not one that looks like it.
        let drawn = glyph.is_some_and(|number| charset.is_users(number));
        code = if drawn {
            charset.exact_code(character)
        } else {
            code_by_shape(charset, character)
        };
    }
    if code != 0 {
        typesetter.put_code(code);
        return 1;
    }
    let mut spelling = plainer(charset, character);
    // A glyph without a slot waits for one behind a stand-in, if that takes one cell too.
    if let Some(number) = glyph.or_else(|| charset.glyph_number(unicode::same_shape(character)))
        && (typesetter.admit(number) || spelling.rest() == Spelling::NONE)
    {
        typesetter.put_glyph(number);
        return 1;
    }
    // So that 1½ does not read as 11/2.
    if spelling.rest().first() == u32::from(b'/') && matches!(typesetter.previous, 0x30..=0x39) {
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

#[inline(never)]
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

fn one_cell(charset: &AnyCharset, mut character: u32) -> u8 {
    for _ in 0..MOST_STEPS {
        match code_by_shape(charset, character) {
            0 => character = plainer(charset, character).first(),
            code => return code,
        }
    }
    REPLACEMENT
}
