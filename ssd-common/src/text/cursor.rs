//! Where the next character goes.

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
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Geometry {
    pub columns: u8,
    pub rows: u8,
    /// Includes the rows that double height pushes off the glass.
    pub lines: u8,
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

    pub(crate) fn new_line(&mut self, geometry: Geometry) {
        *self = Self {
            column: 0,
            row: self.row.saturating_add(1).min(geometry.rows),
        };
    }

    /// Takes the next cell, or `None` if the character is clipped.
    pub(crate) fn take(&mut self, geometry: Geometry, overflow: Overflow) -> Option<Self> {
        if overflow == Overflow::Wrap {
            if self.column >= geometry.columns {
                self.new_line(geometry);
            }
            self.wrap_rows(geometry);
        }
        let cell = *self;
        (cell.column < geometry.columns && cell.row < geometry.rows).then(|| {
            self.column += 1;
            cell
        })
    }

    pub(crate) fn wrap_rows(&mut self, geometry: Geometry) {
        if self.row >= geometry.rows {
            self.row = 0;
        }
    }

    /// Where a visible cursor is shown.
    pub(crate) fn on_glass(self, geometry: Geometry) -> Self {
        Self {
            column: self.column.min(geometry.columns.saturating_sub(1)),
            row: self.row.min(geometry.rows.saturating_sub(1)),
        }
    }
}
