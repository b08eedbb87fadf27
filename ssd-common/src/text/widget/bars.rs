//! The cells of bars and sparklines.

use core::ops::RangeInclusive;

use crate::text::FontWidth;

/// The dots in a cell from bottom to top.
pub(crate) const HEIGHT: u8 = 8;

/// How many of a bar's `dots` lie in cell number `cell`, if each holds `per_cell`.
fn dots_in(cell: u8, dots: u8, per_cell: u8) -> u8 {
    dots.saturating_sub(cell.saturating_mul(per_cell))
        .min(per_cell)
}

pub(crate) fn horizontal(cell: u8, dots: u8, font: FontWidth) -> char {
    match (dots_in(cell, dots, font.dots()), font) {
        (0, _) => ' ',
        (1, _) => '▏',
        (2, _) => '▍',
        (3, FontWidth::SixDots) => '▌',
        (3, _) | (4, FontWidth::SixDots) => '▋',
        (4, _) | (5, FontWidth::SixDots) => '▊',
        _ => '█',
    }
}

/// Cell 0 is the lowest.
pub(crate) fn vertical(cell: u8, dots: u8) -> char {
    match dots_in(cell, dots, HEIGHT) {
        0 => ' ',
        filled => char::from_u32(0x2580 + u32::from(filled)).unwrap_or(' '),
    }
}

/// The nearest of the eight heights, from `▁` for the start of the range to `█` for its end.
pub(crate) fn spark(sample: i16, range: &RangeInclusive<i16>) -> char {
    let (low, high) = (i32::from(*range.start()), i32::from(*range.end()));
    let (rise, span) = (i32::from(sample) - low, (high - low).max(1));
    // Counted, as a Cortex-M0 cannot divide.
    let passed = (0..7)
        .filter(|step| 14 * rise >= (2 * step + 1) * span)
        .count();
    vertical(0, 1 + passed as u8)
}
