//! Where the next character goes.

use super::Direction;
use crate::OutOfRange;

/// What becomes of text that reaches the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It is dropped, up to the next `\n` or `\r`. So is text below the last row.
    #[default]
    Clip,
    /// It goes on in the next row, and after the last row in the first.
    Wrap,
    /// It goes on in the next row, and after the last the rows move up, as in a log. They move when
    /// the new row gets its first character, or with a visible cursor at the `\n`.
    Scroll,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))] // Copied as one word.
pub struct Geometry {
    pub columns: u8,
    pub rows: u8,
    /// Includes the rows that double height pushes off the glass.
    pub lines: u8,
}

impl Geometry {
    /// The cells of all the lines.
    pub(crate) fn cells(self) -> usize {
        usize::from(self.columns) * usize::from(self.lines)
    }
}

/// May be just past the last column or row. Wrapping waits for the next character, so that a
/// full row and a `\n` make one line break and not two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub(crate) column: u8,
    pub(crate) row: u8,
}

impl Position {
    pub(crate) const HOME: Self = Self { column: 0, row: 0 };

    pub(crate) fn checked(column: u8, row: u8, geometry: Geometry) -> Result<Self, OutOfRange> {
        OutOfRange::check(column.into(), 0, i16::from(geometry.columns) - 1)?;
        OutOfRange::check(row.into(), 0, i16::from(geometry.rows) - 1)?;
        Ok(Self { column, row })
    }

    /// The start of `len` cells in one row.
    pub(crate) fn checked_run(
        column: u8,
        row: u8,
        len: usize,
        geometry: Geometry,
    ) -> Result<Self, OutOfRange> {
        let start = Self::checked(column, row, geometry)?;
        OutOfRange::check_len(len, geometry.columns - column).map(|()| start)
    }

    /// The place of a cell, counted row after row. By subtraction, as a Cortex-M0 cannot divide.
    pub(crate) fn of_cell(cell: usize, columns: u8) -> Option<Self> {
        let mut column = cell as u8;
        for row in 0..4 {
            match column.checked_sub(columns) {
                Some(rest) => column = rest,
                None => return Some(Self { column, row }),
            }
        }
        None
    }

    /// Where the next character lands, or the nearest cell if it is clipped.
    pub(crate) fn landing(
        mut self,
        geometry: Geometry,
        overflow: Overflow,
        entry: Direction,
    ) -> Self {
        let Geometry { columns, rows, .. } = geometry;
        if self.column >= columns {
            let wraps = overflow != Overflow::Clip;
            self.row = self.row.wrapping_add(wraps.into());
            let at_left = wraps == (entry == Direction::Right);
            self.column = if at_left { 0 } else { columns.wrapping_sub(1) };
        }
        if self.row >= rows {
            self.row = if overflow == Overflow::Wrap {
                0
            } else {
                rows.wrapping_sub(1)
            };
        }
        self
    }
}
