//! From RAM to what is seen.

use super::{Core, Dialect, Source};
use crate::Cell;
use crate::chips::bit;
use crate::chips::character::lines::{Ram, span};
use crate::chips::character::scene::{self, Cursor, Row, Scene};

const BLINK_INTERVAL: u64 = 370_000_000;
const SEGMENTS: usize = 100;

impl<D: Dialect> Core<D> {
    pub(super) fn is_driven(&self) -> bool {
        self.registers.display && !self.registers.power_down && D::is_powered(self)
    }

    pub(super) fn shows_cursor(&self) -> bool {
        let registers = &self.registers;
        (registers.cursor || registers.blink || registers.inverting_cursor)
            && self.memory.ram == Ram::Display
    }

    /// How many cells one row of outputs drives.
    pub(crate) fn cells_per_row(&self) -> usize {
        SEGMENTS / self.cell_width()
    }

    pub(super) fn icon_row(&self) -> Vec<u8> {
        let shown = self.is_driven() && D::shows_icons(self);
        scene::icon_row(
            self.memory
                .segments
                .iter()
                .map(|&byte| byte * u8::from(shown)),
            self.cell_width(),
        )
    }

    pub(super) fn scene(&self, now: u64) -> Scene {
        let registers = &self.registers;
        let blinked = now / BLINK_INTERVAL % 2 == 1;
        let (flip_x, flip_y) = D::flips(self);
        let mut rows = Vec::new();
        if self.is_driven() {
            rows.extend(D::layout(self).iter().map(|parts| self.row(parts, blinked)));
        }
        rows.resize(self.panel.size.1, Row::UNDRIVEN);
        let cursor = match registers.inverting_cursor {
            true => Cursor {
                inverted: blinked,
                ..Cursor::default()
            },
            false => Cursor {
                underline: registers.cursor,
                block: registers.blink && blinked,
                inverted: false,
            },
        };
        Scene {
            columns: self.panel.size.0,
            cell_width: self.cell_width(),
            rows,
            cursor,
            reverse: registers.reverse,
            flip_x,
            flip_y,
        }
    }

    fn row(&self, parts: &[Source], blinked: bool) -> Row {
        let registers = &self.registers;
        let has_cursor = self.shows_cursor();
        let mut row = Row::UNDRIVEN;
        for (index, source) in parts.iter().enumerate() {
            let scrolls =
                !registers.shift_mode && bit(registers.scrolling_rows, source.control as u8);
            let scroll = if scrolls { registers.scroll } else { 0 };
            let (first, len) = span(source.line, D::lines(self));
            let start =
                source.first_cell + registers.shifts[source.control] + scroll / self.cell_width();
            // The last part has one cell more, which scrolling brings partly into view.
            for cell in 0..self.cells_per_row() + usize::from(index + 1 == parts.len()) {
                let address = first + (start + cell) % len;
                if has_cursor && address == self.memory.counter {
                    row.cursor.get_or_insert(row.cells.len());
                }
                row.cells
                    .push(self.cell(self.memory.display[address], blinked));
            }
            (row.scroll, row.height) = (scroll % self.cell_width(), source.height);
        }
        row
    }

    fn cell(&self, code: u8, blinked: bool) -> Cell {
        if code >= 0x10 {
            return Cell::from_rom(code, self.rom);
        }
        let all = (1 << self.cell_width()) - 1;
        let dots = std::array::from_fn(|y| {
            let byte = self.memory.characters[usize::from(code & 7) * 8 + y];
            match byte >> 6 {
                0b01 if blinked && self.registers.blink_enable => byte & all >> 1,
                0b10 | 0b11 if blinked && self.registers.blink_enable => 0,
                _ => byte & all,
            }
        });
        Cell::custom(code, dots)
    }
}
