//! The cells of a screen, and places among them.

use crate::OutOfRange;

/// The cells that text can go into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Geometry {
    /// The cells in a row.
    pub columns: u8,
    /// The rows on the glass.
    pub rows: u8,
    /// Includes the rows that double height pushes off the glass.
    pub lines: u8,
}

impl Geometry {
    /// The cells of all the lines.
    pub(crate) fn cells(&self) -> usize {
        usize::from(self.columns) * usize::from(self.lines)
    }

    /// The number of a cell, counted row after row.
    pub(crate) fn cell(&self, at: Position) -> usize {
        usize::from(at.row) * usize::from(self.columns) + usize::from(at.column)
    }

    /// The place of a cell. By subtraction, as a Cortex-M0 cannot divide.
    pub(crate) fn position(&self, cell: usize) -> Position {
        let (mut column, mut row) = (cell as u8, 0);
        while column >= self.columns && row < u8::MAX {
            (column, row) = (column - self.columns, row + 1);
        }
        Position { column, row }
    }

    /// The start of `len` cells in one row, if all are on the glass.
    pub(crate) fn run(&self, column: u8, row: u8, len: usize) -> Result<Position, OutOfRange> {
        OutOfRange::check(column.into(), 0, i16::from(self.columns) - 1)?;
        OutOfRange::check(row.into(), 0, i16::from(self.rows) - 1)?;
        OutOfRange::check_len(len, self.columns - column)?;
        Ok(Position { column, row })
    }

    /// A place that the cursor can have: on the glass, after a row, or below the last row.
    pub(crate) fn cursor_place(&self, column: u8, row: u8) -> Result<Position, OutOfRange> {
        if (column == self.columns && row < self.rows) || (column, row) == (0, self.rows) {
            return Ok(Position { column, row });
        }
        self.run(column, row, 0)
    }

    /// The place of a cursor that the glass may have shrunk away from.
    pub(crate) fn nearest_cursor_place(&self, at: Position) -> Position {
        let (column, row) = if at.row < self.rows {
            (at.column.min(self.columns), at.row)
        } else {
            (0, self.rows)
        };
        Position { column, row }
    }
}

/// A cell, or a cursor's place just past the glass. Wrapping waits for the next character, so that
/// a full row and a `\n` make one line break and not two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// From the top.
    pub row: u8,
    /// From the left.
    pub column: u8,
}

impl Position {
    /// The top left cell.
    pub const HOME: Self = Self { column: 0, row: 0 };
}

/// What the glass shows of a chip with two pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    /// The page being written. So it is on a chip with one page.
    ThisPage,
    /// The other one.
    OtherPage,
    /// A line of each.
    BothPages,
}

/// How far something is shifted to the left: up to half a turn, either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shift(i8);

impl Shift {
    pub(crate) const NONE: Self = Self(0);
    /// Every line length divides this.
    const FULL_TURN: isize = 80;

    pub(crate) const fn cells(self) -> i8 {
        self.0
    }

    /// Adds up to a full turn.
    pub(crate) fn add(&mut self, cells: i8) {
        let mut sum = isize::from(self.0) + isize::from(cells);
        if sum > Self::FULL_TURN / 2 {
            sum -= Self::FULL_TURN;
        }
        if sum <= -Self::FULL_TURN / 2 {
            sum += Self::FULL_TURN;
        }
        self.0 = sum as i8;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const GLASS: Geometry = Geometry {
        columns: 16,
        rows: 2,
        lines: 2,
    };

    #[test]
    fn the_cursor_may_stand_after_a_row_or_below_the_last_but_no_further() {
        let accepted = |column, row| GLASS.cursor_place(column, row).is_ok();
        assert!(accepted(15, 1) && accepted(16, 1) && accepted(0, 2));
        assert!(!accepted(17, 0) && !accepted(1, 2) && !accepted(0, 3));
    }

    #[test]
    fn the_other_page_follows_as_further_rows() {
        let at = Position { column: 3, row: 2 };
        assert_eq!((GLASS.position(35), GLASS.cell(at)), (at, 35));
    }
}
