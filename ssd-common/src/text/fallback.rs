//! What is shown for a character that the ROM lacks. It is reached only through a charset's
//! function pointers, so a minimal charset links none of it.

use super::charset::AnyCharset;
use super::slots::GlyphNumber;
use super::typeset::{REPLACEMENT, Typesetter};
use super::unicode::{self, Spelling};

/// More steps than lead from any character to ASCII. It ends a circle in a ROM that lacks ASCII.
const MOST_STEPS: u8 = 6;

#[derive(Clone, Copy)]
pub(super) struct Fallback {
    pub(super) write: fn(&mut Typesetter<'_>, char),
    /// The code that stands in for a character while its glyph has no slot.
    pub(super) one_cell: fn(&AnyCharset, char) -> u8,
}

impl Fallback {
    pub(super) const FULL: Self = Self { write, one_cell };

    pub(super) const GLYPHS_ONLY: Self = Self {
        write: |typesetter, character| match typesetter.charset.glyph_number(character.into()) {
            Some(number) => typesetter.put_glyph(number),
            None => typesetter.put_code(REPLACEMENT),
        },
        one_cell: |_, _| REPLACEMENT,
    };
}

fn write(typesetter: &mut Typesetter<'_>, mut character: char) {
    if character == '\t' {
        return typesetter.tab();
    }
    let previous = typesetter.previous;
    if let Some(letter) = unicode::compose(previous, unicode::narrow(character))
        && let Some(letter) = char::from_u32(letter.into())
    {
        typesetter.step_back();
        character = letter;
    }
    let before = typesetter.count;
    show(typesetter, character, MOST_STEPS);
    typesetter.previous = match typesetter.count.wrapping_sub(before) {
        0 => previous,
        1 => unicode::narrow(character),
        _ => 0,
    };
}

fn show(typesetter: &mut Typesetter<'_>, character: char, steps: u8) {
    let (charset, narrow) = (typesetter.charset, unicode::narrow(character));
    let glyph = charset.glyph_number(character.into());
    // A user who drew a character wants that picture, and not one that looks like it.
    let code = match glyph {
        Some(number) if charset.is_users(number) => charset.exact_code(narrow),
        _ => code_by_shape(charset, narrow),
    };
    if let Some(code) = code {
        return typesetter.put_code(code);
    }
    let glyph = glyph.or_else(|| glyph_by_shape(charset, narrow));
    let spelling = spell(charset, narrow, steps);
    // A glyph without a slot waits for one behind a stand-in, if that takes one cell too.
    if let Some(number) = glyph
        && (typesetter.admit(number) || spelling[1] == 0)
    {
        return typesetter.put_glyph(number);
    }
    // So that 1½ does not read as 11/2.
    if spelling[1] == u16::from(b'/') && matches!(typesetter.previous, 0x30..=0x39) {
        typesetter.put_code(b' ');
    }
    for part in spelling {
        match char::from_u32(part.into()) {
            None | Some('\0') => {}
            Some('?') => typesetter.put_code(REPLACEMENT),
            Some(part) => show(typesetter, part, steps.saturating_sub(1)),
        }
    }
}

#[inline(never)]
pub(super) fn code_by_shape(charset: &AnyCharset, mut character: u16) -> Option<u8> {
    for _ in 0..3 {
        if let Some(code) = charset.exact_code(character) {
            return Some(code);
        }
        character = unicode::same_shape(character)?;
    }
    None
}

fn glyph_by_shape(charset: &AnyCharset, character: u16) -> Option<GlyphNumber> {
    charset.glyph_number(unicode::same_shape(character)?.into())
}

#[inline(never)]
fn spell(charset: &AnyCharset, character: u16, steps: u8) -> Spelling {
    const LOST: Spelling = [REPLACEMENT as u16, 0, 0];
    if steps == 0 {
        return LOST;
    }
    if let Some(other) = unicode::other_case(character)
        && code_by_shape(charset, other).is_some()
    {
        return [other, 0, 0];
    }
    (charset.kana.and_then(|half_width| half_width(character)))
        .or_else(|| unicode::stand_in(character))
        .unwrap_or(LOST)
}

fn one_cell(charset: &AnyCharset, character: char) -> u8 {
    let mut character = unicode::narrow(character);
    for steps in (0..=MOST_STEPS).rev() {
        if let Some(code) = code_by_shape(charset, character) {
            return code;
        }
        [character, ..] = spell(charset, character, steps);
    }
    REPLACEMENT
}
