//! Some cells of one row.

use crate::OutOfRange;

/// Where text that is shorter than its field lies. Longer text loses its end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// Blanks follow it.
    #[default]
    Left,
    /// An odd blank goes to the right.
    Center,
    /// Blanks go before it.
    Right,
}

/// Consecutive cells of one row, which a widget fills whole.
///
/// ```
/// use ssd_common::text::widget::{Align, Field};
///
/// const READING: Field = Field::new(12, 0, 8).with_align(Align::Right);
/// assert_eq!(READING.indent(5), 3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Field {
    pub(crate) column: u8,
    pub(crate) row: u8,
    pub(crate) cells: u8,
    pub(crate) align: Align,
    scroll: i16,
}

impl Field {
    /// `cells` cells from `column` of `row`, aligned left.
    pub const fn new(column: u8, row: u8, cells: u8) -> Self {
        Self {
            column,
            row,
            cells,
            align: Align::Left,
            scroll: 0,
        }
    }

    /// Sets the alignment.
    pub const fn with_align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Moves the content left by `cells`, or right if that is negative.
    pub const fn with_scroll(mut self, cells: i16) -> Self {
        self.scroll = cells;
        self
    }

    /// The first cell's column.
    pub const fn column(&self) -> u8 {
        self.column
    }

    /// The row.
    pub const fn row(&self) -> u8 {
        self.row
    }

    /// The number of cells.
    pub const fn cells(&self) -> u8 {
        self.cells
    }

    /// The cell of the field in which content that takes `cells` starts. It is negative if the start
    /// is scrolled out.
    pub const fn indent(&self, cells: usize) -> i16 {
        let spare = (self.cells as usize).saturating_sub(cells) as i16;
        let before = match self.align {
            Align::Left => 0,
            Align::Center => spare >> 1,
            Align::Right => spare,
        };
        before.saturating_sub(self.scroll)
    }

    /// The same cells, some rows further down.
    pub(crate) const fn lowered(mut self, rows: u8) -> Self {
        self.row = self.row.saturating_add(rows);
        self
    }

    /// Two fields that show content of `len` cells and then a suffix of one, as this would show both.
    pub(crate) fn split_for_suffix(self, len: usize) -> (Self, Self) {
        let indent = self.indent(len.saturating_add(1));
        let suffix_at = indent.saturating_add(len as i16);
        let cells = suffix_at.max(0).min(self.cells.into()) as u8;
        let head = Self::new(self.column, self.row, cells).with_scroll(indent.saturating_neg());
        let tail = Self::new(self.column + cells, self.row, self.cells - cells);
        (head, tail.with_scroll(suffix_at.min(0).saturating_neg()))
    }

    /// Checks that the field lies on the glass, and the rows below it that make `height` in all.
    pub(crate) fn check(&self, height: u8, (columns, rows): (u8, u8)) -> Result<(), OutOfRange> {
        OutOfRange::check(self.column.into(), 0, i16::from(columns) - 1)?;
        OutOfRange::check(self.row.into(), 0, i16::from(rows) - 1)?;
        OutOfRange::check_len(self.cells.into(), columns - self.column)?;
        OutOfRange::check_len(height.into(), rows - self.row)
    }
}
