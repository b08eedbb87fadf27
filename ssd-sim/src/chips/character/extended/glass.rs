//! From RAM to what is seen.

use super::{Core, Dialect, Source};
use crate::Cell;
use crate::assumptions::OtherAnswer;
use crate::chips::bit;
use crate::chips::character::lines::{Ram, span};
use crate::chips::character::scene::{self, Cursor, Row, Scene};

const BLINK_INTERVAL: u64 = 370_000_000;
const SEGMENTS: usize = 100;

impl<D: Dialect> Core<D> {
    pub(super) fn is_driven(&self) -> bool {
        self.registers.display && !self.registers.power_down && D::is_powered(self)
    }

    /// `row` counts from the top of the picture.
    pub(super) fn drives_row(&self, row: usize) -> bool {
        let row = match D::flips(self) {
            (_, true) => self.panel.size.1.saturating_sub(row + 1),
            (_, false) => row,
        };
        self.is_driven() && row < D::layout(self).len()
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

    fn scroll_of(&self, source: &Source) -> usize {
        let registers = &self.registers;
        let scrolls = !registers.shift_mode && bit(registers.scrolling_rows, source.control as u8);
        if scrolls { registers.scroll } else { 0 }
    }

    /// The DDRAM address behind a cell of a row of outputs.
    fn address(&self, source: &Source, cell: usize) -> usize {
        let (first, len) = span(source.line, D::lines(self));
        let hidden = self.panel.takes(OtherAnswer::ScrollHidesShift)
            && !self.registers.shift_mode
            && !self.panel.instruction_set_2;
        let shift = self.registers.shifts[source.control] * usize::from(!hidden);
        let moved = shift + self.scroll_of(source) / self.cell_width();
        first + (source.first_cell + moved + cell) % len
    }

    /// The DDRAM addresses behind the glass, in reading order.
    pub(super) fn shown_addresses(&self) -> Vec<usize> {
        let (columns, rows) = self.panel.size;
        let cells = |source| (0..self.cells_per_row()).map(move |cell| self.address(&source, cell));
        let layout = D::layout(self).into_iter().take(rows);
        layout
            .flat_map(|parts| parts.into_iter().flat_map(cells).take(columns))
            .collect()
    }

    fn row(&self, parts: &[Source], blinked: bool) -> Row {
        let has_cursor = self.shows_cursor();
        let mut row = Row::UNDRIVEN;
        for (index, source) in parts.iter().enumerate() {
            let scroll = self.scroll_of(source);
            // The last part has one cell more, which scrolling brings partly into view.
            for cell in 0..self.cells_per_row() + usize::from(index + 1 == parts.len()) {
                let address = self.address(source, cell);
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
        if code & 7 >= D::custom_characters(self) {
            // The patterns there are not transcribed, so others stand in.
            return Cell {
                code,
                ..Cell::from_rom(code | 0x10, self.rom)
            };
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
