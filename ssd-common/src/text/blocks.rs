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

#[inline(always)]
pub(super) fn draw(picture: &mut Glyph, number: GlyphNumber, font: FontWidth) {
    /// The lit rows of each, the top one in bit 0.
    static ROWS: [u8; COUNT as usize] = [
        0x0F, 0x80, 0xC0, 0xE0, 0xF0, 0xF8, 0xFC, 0xFE, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
        0xFF, 0x03, 0xC3,
    ];
    let (number, width) = (usize::from(number.get()), usize::from(font.dots()));
    let dark_eighths = number.wrapping_sub(FULL.into());
    let dark_dots = if dark_eighths < 8 {
        (dark_eighths * width + 3) >> 3
    } else {
        0
    };
    let dots = ((1usize << width) - (1 << dark_dots)) as u8;
    let rows = ROWS.get(number - 1).copied().unwrap_or(0);
    for (index, row) in picture.0.iter_mut().enumerate() {
        *row = (rows >> index & 1) * dots;
    }
}

/// The code for a widget's block that has no slot: the same in every ROM, and needing no table.
pub(super) fn stand_in(number: GlyphNumber) -> u8 {
    if matches!(number.get(), 2..=4) {
        b'.'
    } else {
        b'#'
    }
}
