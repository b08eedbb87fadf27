//! From RAM to what is seen.

use super::{Color, HEIGHT, Ssd1770, WIDTH};
use crate::Picture;
use crate::assumptions::OtherAnswer;
use crate::chips::bit;

impl Ssd1770 {
    pub(super) fn is_driven(&self) -> bool {
        let registers = &self.registers;
        (registers.oscillator || self.panel.external_clock)
            && !registers.asleep
            && registers.display
            && (registers.power & 3 == 3 || self.panel.external_drive)
    }

    pub(super) fn draw_glass(&self) -> Picture {
        Picture::from_fn(self.panel.size.0, self.panel.size.1, |x, y| {
            let source = self.source(x, y).filter(|_| self.is_driven());
            let on_white = source.map_or([15; 3], |(segment, page)| {
                self.color_on_white_glass(segment, page)
            });
            on_white.map(|level| {
                17 * if self.panel.normally_black {
                    15 - level
                } else {
                    level
                }
            })
        })
    }

    /// The column and page of RAM behind a pixel of the glass, if an output scans it.
    pub(super) fn source(&self, x: usize, y: usize) -> Option<(usize, usize)> {
        let registers = &self.registers;
        let (segment, row) = self.panel.outputs(x, y);
        if segment >= WIDTH || row >= self.rows {
            return None;
        }
        let common = self.common(row);
        if common >= registers.lines
            || registers
                .partial
                .is_some_and(|(start, end)| !(start..=end).contains(&common))
        {
            return None;
        }
        let page = 4 * self.scrolled(common / 4) + common % 4;
        (page < HEIGHT).then_some((segment, page))
    }

    fn color_on_white_glass(&self, segment: usize, page: usize) -> Color {
        let registers = &self.registers;
        let mut color = self.memory.cells[page][segment];
        let swaps = [true, segment % 2 == 1, page % 2 == 1];
        let swapped = (0..3)
            .filter(|&index| swaps[usize::from(index)] && bit(registers.arrangement, index))
            .count()
            % 2
            == 1;
        if swapped != self.panel.bgr {
            color.reverse();
        }
        color.map(|level| if registers.inverse { 15 - level } else { level })
    }

    /// The application circuits wire the second half of the rows from the last output inwards.
    pub(super) fn common(&self, row: usize) -> usize {
        let half = self.rows / 2;
        let scan = self.registers.com_scan
            ^ u8::from(self.panel.takes(OtherAnswer::FirstRowsReversed)) << 1
            ^ u8::from(self.panel.takes(OtherAnswer::LastRowsReversed));
        match row < half {
            true if bit(scan, 1) => half - 1 - row,
            false if !bit(scan, 0) => self.rows - 1 - (row - half),
            _ => row,
        }
    }

    /// The block of RAM behind a block of the glass: figure 13. Section 9.7 counts the fixed blocks at
    /// the bottom down from block 19.
    fn scrolled(&self, block: usize) -> usize {
        let from_end = !self.panel.takes(OtherAnswer::FixedRowsAfterScrollArea);
        match self.registers.scroll_area {
            Some([_, _, last]) if block > last && from_end => {
                block + (HEIGHT - self.registers.lines) / 4
            }
            Some([_, bottom, last]) if block > last => bottom + block - last,
            Some([top, bottom, _]) if block >= top => {
                top + (self.registers.scroll_start + block - 2 * top) % (bottom - top + 1)
            }
            _ => block,
        }
    }
}
