//! Unicode's block elements, computed for the font's width. They have the first glyph numbers.

use super::cell::GlyphNumber;
use super::unicode::Character;
use crate::text::values::FontWidth;

/// Number 1 is `▀`. Then come `▁` up to `█`, and `▉` down to `▏`.
const FIRST: char = '▀';
const LOWEST: u8 = 2;
const FULL: u8 = 9;
const NARROWEST: u8 = 16;
pub(crate) const COUNT: u8 = NARROWEST + 2;

/// The pieces of big digits that the block elements lack. They are two dots thick, as `▂` is.
pub(crate) const TOP: char = '\u{1FB82}';
pub(crate) const TOP_AND_BOTTOM: char = '\u{1FB80}';

/// The number of a block element.
pub(crate) fn number(character: Character) -> Option<GlyphNumber> {
    let index = character.number().wrapping_sub(FIRST.into());
    (index < NARROWEST.into()).then(|| GlyphNumber::MIN.saturating_add(index as u8))
}

/// The number of a block element or of a piece of a big digit.
pub(crate) fn piece_number(character: char) -> Option<GlyphNumber> {
    match character {
        TOP => GlyphNumber::new(NARROWEST + 1),
        TOP_AND_BOTTOM => GlyphNumber::new(NARROWEST + 2),
        _ => number(Character::of(character)),
    }
}

pub(crate) fn draw(number: GlyphNumber, font: FontWidth, rows: &mut [u8; 8]) {
    /// The lit rows of each, the top one in bit 0.
    const LIT_ROWS: [u8; COUNT as usize] = [
        0x0F, 0x80, 0xC0, 0xE0, 0xF0, 0xF8, 0xFC, 0xFE, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
        0xFF, 0x03, 0xC3,
    ];
    let (number, width) = (usize::from(number.get()), usize::from(font.dots()));
    let dark_dots = match number.wrapping_sub(FULL.into()) {
        eighths @ ..8 => (eighths * width + 3) / 8,
        _ => 0,
    };
    let dots = ((1usize << width) - (1 << dark_dots)) as u8;
    let mut lit = LIT_ROWS.get(number - 1).copied().unwrap_or(0);
    for row in rows {
        *row = (lit & 1) * dots;
        lit >>= 1;
    }
}

/// How many eighths apart two blocks are, if both are heights or both widths.
pub(crate) fn distance(one: GlyphNumber, other: GlyphNumber) -> Option<u8> {
    let (low, high) = (one.min(other).get(), one.max(other).get());
    let alike = low >= LOWEST && high <= FULL || low >= FULL && high <= NARROWEST;
    alike.then_some(high - low)
}

/// The code for a widget's block when no block like it has a slot. It is the same in every ROM.
pub(crate) fn stand_in(number: GlyphNumber) -> u8 {
    match number.get() {
        LOWEST..=4 => b'.',
        _ => b'#',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(block: char, font: FontWidth) -> [u8; 8] {
        let mut rows = [0; 8];
        draw(piece_number(block).unwrap(), font, &mut rows);
        rows
    }

    #[test]
    fn a_block_fills_its_share_of_the_cell() {
        use FontWidth::{FiveDots, SixDots};
        assert_eq!(rows('▀', FiveDots), [31, 31, 31, 31, 0, 0, 0, 0]);
        assert_eq!(rows('▃', FiveDots), [0, 0, 0, 0, 0, 31, 31, 31]);
        assert_eq!(rows('▍', FiveDots), [0b11000; 8]);
        assert_eq!(rows('▌', SixDots), [0b111000; 8]);
        assert_eq!(rows(TOP_AND_BOTTOM, SixDots), [63, 63, 0, 0, 0, 0, 63, 63]);
    }

    #[test]
    fn only_the_full_block_is_like_both_heights_and_widths() {
        let apart = |one, other| distance(piece_number(one).unwrap(), piece_number(other).unwrap());
        assert_eq!((apart('▅', '▃'), apart('▇', '█')), (Some(2), Some(1)));
        assert_eq!((apart('█', '▊'), apart('▇', '▉')), (Some(2), None));
        assert_eq!(apart('▀', '▁'), None);
    }
}
