//! Places in RAM, checked so that the chip accepts them.

use super::{Column, Row};
use crate::OutOfRange;

/// A pixel of RAM. The 2D engine knows nothing of orientation or glass offsets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Position(pub Column, pub Row);

impl Position {
    /// Checks that the pixel is in RAM.
    pub const fn new(column: u8, row: u8) -> Result<Self, OutOfRange> {
        match (Column::new(column), Row::new(row)) {
            (Ok(column), Ok(row)) => Ok(Self(column, row)),
            (Err(error), _) | (_, Err(error)) => Err(error),
        }
    }
}

/// A rectangle of RAM, at least one pixel large.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Region(pub(super) [u8; 4]);

impl Region {
    /// All 104 x 80 pixels.
    pub const ALL: Self = Self([0, 0, Column::MAX.get(), Row::MAX.get()]);

    /// The rectangle with these opposite corners, both of which belong to it.
    pub const fn between(a: Position, b: Position) -> Self {
        const fn sorted(a: u8, b: u8) -> (u8, u8) {
            if a <= b { (a, b) } else { (b, a) }
        }
        let ((left, right), (top, bottom)) =
            (sorted(a.0.get(), b.0.get()), sorted(a.1.get(), b.1.get()));
        Self([left, top, right, bottom])
    }

    pub(crate) const fn saturating(left: u8, top: u8, right: u8, bottom: u8) -> Self {
        Self::between(
            Position(Column::saturating(left), Row::saturating(top)),
            Position(Column::saturating(right), Row::saturating(bottom)),
        )
    }

    /// For edges that are known to be in RAM and in order.
    pub(crate) const fn clipped(left: u8, top: u8, right: u8, bottom: u8) -> Self {
        Self([left, top, right, bottom])
    }

    /// How many pixels it has.
    pub const fn pixels(self) -> u16 {
        let [left, top, right, bottom] = self.0;
        (right.wrapping_sub(left) as u16 + 1).wrapping_mul(bottom.wrapping_sub(top) as u16 + 1)
    }

    /// Checks that a copy with its top left corner at `to` stays in RAM.
    pub(crate) const fn check_fits_at(self, to: Position) -> Result<(), OutOfRange> {
        let [left, top, right, bottom] = self.0;
        match OutOfRange::check(to.0.get() as i32, 0, 103 + left as i16 - right as i16) {
            Ok(()) => OutOfRange::check(to.1.get() as i32, 0, 79 + top as i16 - bottom as i16),
            error => error,
        }
    }
}
