//! Unicode's block elements, computed for the font's width. They have the first glyph numbers.

use super::slots::GlyphNumber;
use super::{FontWidth, Glyph};

/// `▀`, then `▁` up to `█`, then `▉` down to `▏`.
const FIRST: u32 = 0x2580;
const FULL: u8 = 9;
const ELEMENTS: u8 = 16;
pub(super) const COUNT: u8 = ELEMENTS + 2;

/// The pieces of big digits that the block elements lack. They are two dots thick, as `▂` is.
pub(super) const TOP: char = '\u{1FB82}';
pub(super) const TOP_AND_BOTTOM: char = '\u{1FB80}';

/// The number of a block element.
pub(super) fn number(code_point: u32) -> Option<GlyphNumber> {
    let index = code_point.wrapping_sub(FIRST);
    GlyphNumber::new(if index < ELEMENTS.into() {
        index as u8 + 1
    } else {
        0
    })
}

/// The number of a block element or of a piece of a big digit.
pub(super) fn piece_number(character: char) -> Option<GlyphNumber> {
    match character {
        TOP => GlyphNumber::new(ELEMENTS + 1),
        TOP_AND_BOTTOM => GlyphNumber::new(ELEMENTS + 2),
        _ => number(character.into()),
    }
}

pub(super) fn picture(number: GlyphNumber, font: FontWidth) -> Glyph {
    let width = font.dots();
    // The top row is in bit 0.
    let (mut rows, dots) = match number.get() {
        1 => (0x0F, width),
        number @ ..=FULL => (0xFF << (FULL - number), width),
        number @ ..=ELEMENTS => (0xFF, ((ELEMENTS + 1 - number) * width + 4) >> 3),
        COUNT => (0xC3, width),
        _ => (0x03u8, width),
    };
    let mut glyph = Glyph([0; 8]);
    for row in &mut glyph.0 {
        *row = (rows & 1) * ((1 << width) - (1 << (width - dots)));
        rows >>= 1;
    }
    glyph
}

/// The code for a block that has no slot: the same in every ROM.
pub(super) fn stand_in(number: GlyphNumber) -> u8 {
    match number.get() {
        2..=4 | 14..=ELEMENTS => b'.',
        _ => b'#',
    }
}
