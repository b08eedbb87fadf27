//! Where the rows and columns of text are in RAM and on the outputs.

use super::command;
use crate::Switch;
use crate::text::screen::geometry::{Geometry, Position};
use crate::text::values::{Line, LineSet};

/// The shift and scroll enable bits of each row of text, four bits a row. One bit governs eight
/// COM lines, so a row that takes sixteen has two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowMap(u16);

impl RowMap {
    /// Four rows of eight COM lines.
    pub const PLAIN: Self = Self::new([0b0001, 0b0010, 0b0100, 0b1000]);

    /// From the bits of each row, top to bottom.
    pub const fn new([a, b, c, d]: [u16; 4]) -> Self {
        Self(a | b << 4 | c << 8 | d << 12)
    }

    /// The opcode that enables these rows.
    pub(crate) const fn enable(self, rows: LineSet) -> u8 {
        let (mut map, mut rows, mut bits) = (self.0, rows.bits(), 0);
        while rows > 0 {
            if rows & 1 == 1 {
                bits |= map as u8;
            }
            (map, rows) = (map >> 4, rows >> 1);
        }
        command::enable_lines(LineSet::NONE).opcode() | bits & 0x0F
    }

    /// The rows that an enable instruction touches.
    pub(crate) fn enabled_by(self, opcode: u8) -> LineSet {
        let rows = (0..4).filter(|row| (self.0 >> (4 * row)) as u8 & opcode & 0x0F != 0);
        rows.map(Line::saturating)
            .fold(LineSet::NONE, LineSet::with)
    }
}

/// What follows from the lines, font, view and double height. It is worked out when they change,
/// and not for each cell.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub(crate) geometry: Geometry,
    /// The cell of its line that column 0 shows.
    first_cell: u8,
    /// From the address of one line to that of the next.
    line_step: u8,
    pub(crate) line_len: u8,
    pub(crate) row_map: RowMap,
}

impl Layout {
    /// `glass` counts the columns that can be seen.
    pub const fn new(
        glass: Geometry,
        first_cell: u8,
        whole_lines: Switch,
        row_map: RowMap,
    ) -> Self {
        let (line_step, line_len) = match glass.lines {
            1 => (0, 80),
            2 => (0x40, 40),
            _ => (0x20, 20),
        };
        let columns = if whole_lines.is_on() {
            line_len
        } else {
            glass.columns
        };
        Self {
            geometry: Geometry { columns, ..glass },
            first_cell,
            line_step,
            line_len,
            row_map,
        }
    }

    /// The first address of a line.
    const fn line_start(&self, line: u8) -> u8 {
        line.wrapping_mul(self.line_step)
    }

    /// The column after the last cell of a line. Where column 0 is not the first cell, the columns
    /// from this one on go round to the start.
    pub(crate) fn seam(&self) -> u8 {
        self.line_len.wrapping_sub(self.first_cell)
    }

    pub(crate) fn address(&self, at: Position) -> u8 {
        let cell = at.column.wrapping_add(self.first_cell);
        let cell = cell.checked_sub(self.line_len).unwrap_or(cell);
        self.line_start(at.row).wrapping_add(cell)
    }

    pub(crate) fn has_address(&self, address: u8) -> bool {
        (0..self.geometry.lines)
            .any(|line| address.wrapping_sub(self.line_start(line)) < self.line_len)
    }

    /// Whether every cell of text keeps its address.
    pub(crate) fn has_the_cells_of(&self, other: &Self) -> bool {
        let cells = |layout: &Self| {
            (
                layout.geometry.columns,
                layout.geometry.lines,
                layout.first_cell,
            )
        };
        cells(self) == cells(other)
    }
}
