//! RAM, and the window that data moves through.

use super::{Color, HEIGHT, Registers, WIDTH};
use crate::Panel;
use crate::assumptions::OtherAnswer;
use crate::chips::{bit, noise};

#[derive(Clone, Debug)]
pub(super) struct Memory {
    pub(super) panel: Panel,
    /// In the order of the outputs. The last row is the icons.
    pub(super) cells: Vec<[Color; WIDTH]>,
    pub(super) written: Vec<[bool; WIDTH]>,
    /// How often a cell has taken another value.
    pub(super) changes: u64,
    pub(super) columns: (usize, usize),
    pub(super) pages: (usize, usize),
    column: usize,
    page: usize,
    /// The bytes of the column under way.
    bytes: Vec<u8>,
    /// Pixels that wait for their window to fill, on a chip that insists.
    held: Vec<(usize, usize, Color)>,
    dummy_read: bool,
}

impl Memory {
    pub(super) fn new(panel: Panel) -> Self {
        let row = |y: usize| {
            std::array::from_fn(|x| {
                [0, 1, 2].map(|channel| noise((y * WIDTH + x) * 3 + channel) & 0x0F)
            })
        };
        Self {
            panel,
            cells: (0..=HEIGHT).map(row).collect(),
            written: vec![[false; WIDTH]; HEIGHT + 1],
            changes: 0,
            columns: (0, 0),
            pages: (0, 0),
            column: 0,
            page: 0,
            bytes: Vec::new(),
            held: Vec::new(),
            dummy_read: false,
        }
    }

    pub(super) fn scramble(&mut self) {
        let Self { cells, written, .. } = Self::new(self.panel);
        (self.cells, self.written, self.changes) = (cells, written, self.changes + 1);
    }

    pub(super) fn icon_page(&self) -> usize {
        HEIGHT + 2 * usize::from(self.panel.takes(OtherAnswer::IconsOnLaterPage))
    }

    pub(super) fn reset(&mut self) {
        (self.columns, self.pages) = ((0, 0), (0, 0));
    }

    pub(super) fn rewind(&mut self) {
        (self.column, self.page, self.dummy_read) = (self.columns.0, self.pages.0, true);
        self.bytes.clear();
        self.held.clear();
    }

    /// The column and page that data goes to next.
    pub(super) fn pointer(&self) -> (usize, usize) {
        (self.column, self.page)
    }

    pub(super) fn store(&mut self, x: usize, y: usize, color: Color) {
        self.changes += u64::from(std::mem::replace(&mut self.cells[y][x], color) != color);
        self.written[y][x] = true;
    }

    pub(super) fn is_inside_pair(&self) -> bool {
        !self.bytes.is_empty()
    }

    pub(super) fn write(&mut self, byte: u8, registers: &Registers) {
        self.bytes.push(byte);
        let colors = match self.bytes[..] {
            [a, b, c] => vec![[a >> 4, a & 15, b >> 4], [b & 15, c >> 4, c & 15]],
            [_] if !registers.twelve_bit => {
                let table = registers
                    .lookup
                    .unwrap_or_else(|| std::array::from_fn(|entry| noise(entry) & 0x0F));
                vec![
                    [byte >> 5, 8 + (byte >> 2 & 7), 16 + (byte & 3)]
                        .map(|entry| table[usize::from(entry)]),
                ]
            }
            _ => return,
        };
        self.bytes.clear();
        for (pixel, color) in colors.into_iter().enumerate() {
            if let Some((x, y)) = self.position(pixel, registers) {
                self.held.push((x, y, color));
            }
        }
        self.advance(registers);
        let full = self.pointer() == (self.columns.0, self.pages.0);
        if full || !self.panel.takes(OtherAnswer::WindowMustBeFilled) {
            while let Some((x, y, color)) = self.held.pop() {
                self.store(x, y, color);
            }
        }
    }

    pub(super) fn read(&mut self, registers: &Registers) -> u8 {
        if std::mem::take(&mut self.dummy_read) {
            return 0xA5;
        }
        if self.bytes.is_empty() {
            let [first, second] = [0, 1].map(|pixel| {
                self.position(pixel, registers)
                    .map_or([15; 3], |(x, y)| self.cells[y][x])
            });
            self.bytes = if registers.twelve_bit {
                vec![
                    second[1] << 4 | second[2],
                    first[2] << 4 | second[0],
                    first[0] << 4 | first[1],
                ]
            } else {
                // Section 9.5 says only that the levels are converted back; this keeps their top bits.
                vec![first[0] >> 1 << 5 | first[1] >> 1 << 2 | first[2] >> 2]
            };
            self.advance(registers);
        }
        self.bytes.pop().unwrap_or_default()
    }

    /// The first or second pixel of the column under the pointer.
    fn position(&self, pixel: usize, registers: &Registers) -> Option<(usize, usize)> {
        let x = if registers.twelve_bit {
            2 * self.column + pixel
        } else {
            self.column
        };
        let x = if bit(registers.data_scan, 1) {
            (WIDTH - 1).checked_sub(x)?
        } else {
            x
        };
        let y = match self.page {
            ..HEIGHT if bit(registers.data_scan, 0) => HEIGHT - 1 - self.page,
            ..HEIGHT => self.page,
            page if page == self.icon_page() => HEIGHT,
            _ => return None,
        };
        (x < WIDTH).then_some((x, y))
    }

    fn advance(&mut self, registers: &Registers) {
        let mut axes = [
            (&mut self.column, self.columns),
            (&mut self.page, self.pages),
        ];
        if bit(registers.data_scan, 2) {
            axes.reverse();
        }
        for (position, (start, end)) in axes {
            if *position < end {
                *position += 1;
                return;
            }
            *position = start;
        }
    }
}
