//! The cells of bars and sparklines.

use core::ops::RangeInclusive;

use super::field::Field;
use crate::text::values::FontWidth;

/// A bar that fills a [`Field`] from the left.
///
/// ```
/// use ssd_common::text::widget::{Bar, Field};
/// use ssd_common::text::{PlainError, TextDisplay};
///
/// const LEVEL: Field = Field::new(0, 1, 16);
///
/// fn show(lcd: &mut impl TextDisplay, dots: u8) -> Result<(), PlainError> {
///     Ok(Bar::new(LEVEL, dots).draw(lcd)?)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Bar {
    pub(crate) field: Field,
    pub(crate) dots: u8,
}

impl Bar {
    /// Filled by `dots`: five to a cell, or six with the 6-dot font.
    pub const fn new(field: Field, dots: u8) -> Self {
        Self { field, dots }
    }
}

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bar_has_one_partly_filled_cell() {
        let cells = [0, 1, 2].map(|cell| horizontal(cell, 7, FontWidth::FiveDots));
        assert_eq!(cells, ['█', '▍', ' ']);
        assert_eq!([0, 1, 2].map(|cell| vertical(cell, 11)), ['█', '▃', ' ']);
    }

    #[test]
    fn a_sample_gets_the_nearest_height() {
        let heights = [-9, 4, 5, 70, 99].map(|sample| spark(sample, &(0..=70)));
        assert_eq!(heights, ['▁', '▁', '▂', '█', '█']);
    }
}
