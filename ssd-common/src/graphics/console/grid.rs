//! A console's cells, and which of its rows scroll.

use core::ops::Range;

use super::roll::Roll;
use crate::graphics::native::Font;

/// A cell. Later cells compare as greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cell {
    pub(super) row: u8,
    pub(super) column: u8,
}

impl Cell {
    pub(super) const fn first_of(row: u8) -> Self {
        Self { row, column: 0 }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Grid {
    pub(super) roll: Roll,
    pub(super) columns: u8,
    pub(super) rows: u8,
    /// Never empty.
    pub(super) scrolling: Range<u8>,
    advance: u16,
}

impl Grid {
    /// A font that is larger than the glass still has one cell, and one row always scrolls.
    pub(super) fn new(roll: Roll, font: &Font<'_>, [top, bottom]: [u8; 2]) -> Self {
        let spacing = u16::from(font.spacing());
        let advance = u16::from(font.width()) + spacing;
        let columns = (u16::from(roll.width) + spacing) / advance.max(1);
        let rows = (roll.height / roll.line_height.max(1)).max(1);
        let first = top.min(rows - 1);
        Self {
            roll,
            columns: columns.clamp(1, u8::MAX.into()) as u8,
            rows,
            scrolling: first..rows.saturating_sub(bottom).max(first + 1),
            advance,
        }
    }

    /// The pixels across these columns.
    pub(super) fn across(&self, columns: Range<u8>) -> Range<u16> {
        let left = |column: u8| u16::from(column).wrapping_mul(self.advance);
        left(columns.start)..left(columns.end)
    }

    /// The pixels down these rows.
    pub(super) fn down(&self, rows: Range<u8>) -> Range<u8> {
        let top = |row: u8| row.saturating_mul(self.roll.line_height);
        top(rows.start)..top(rows.end)
    }

    /// As `down`, and the last row also has the pixels that are left over below it.
    pub(super) fn down_to_edge(&self, rows: Range<u8>) -> Range<u8> {
        let reaches_edge = rows.end >= self.rows;
        let down = self.down(rows);
        down.start..if reaches_edge {
            self.roll.height
        } else {
            down.end
        }
    }
}
