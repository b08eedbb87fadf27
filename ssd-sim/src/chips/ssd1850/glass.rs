//! From RAM to what is seen.

use super::{PAGE_BYTES, Ssd1850, levels};
use crate::Picture;
use crate::assumptions::OtherAnswer;
use crate::chips::bit;
use crate::drive::Drive;

impl Ssd1850 {
    pub(super) fn is_driven(&self) -> bool {
        let registers = &self.registers;
        let needs_start = self.panel.takes(OtherAnswer::ExternalClockNeedsStart);
        (registers.oscillator || registers.external_clock && !needs_start)
            && (registers.power == 0b111 || self.panel.external_drive)
            && registers.display
            && registers.power_save.is_none()
    }

    /// The drive that the settings ask for, as far as the booster can give it.
    pub(super) fn delivered_drive(&self) -> Drive {
        let (mut drive, boost) = (self.drive(), self.registers.boost);
        if let Some(vci) = self.panel.supply_mv {
            drive.millivolts = drive.millivolts.min(vci * self.boost_factor(boost));
        }
        if boost != 0 && self.panel.takes(OtherAnswer::BoosterWiredFor3x) {
            drive.millivolts /= 2;
        }
        drive
    }

    /// From 0 for white to 3 for black. A column's first byte holds the high bits.
    pub(super) fn value(&self, column: usize, row: usize) -> u8 {
        let index = row / 8 * PAGE_BYTES + 2 * column;
        let plane = |byte: u8| byte >> (row % 8) & 1;
        let high = usize::from(self.panel.takes(OtherAnswer::LowBitsFirst));
        plane(self.ram[index + high]) << 1 | plane(self.ram[index + 1 - high])
    }

    /// The share of the time that a value is driven, out of 255.
    pub(super) fn darkness(&self, value: u8) -> u8 {
        let registers = &self.registers;
        let levels = usize::from(levels(registers.gray_mode));
        let frames = if bit(registers.gray_mode, 2) { 3 } else { 4 };
        let width = |frame: usize| {
            registers.palette[2 * usize::from(value) + frame / 2] >> (frame % 2 * 4) & 0x0F
        };
        // The reset palette has widths of 15 under 9 levels, so they are taken as fully on.
        let driven: usize = (0..frames)
            .map(|frame| usize::from(width(frame)).min(levels))
            .sum();
        (255 * driven / (levels * frames)) as u8
    }

    pub(super) fn icon_darkness(&self, column: usize) -> u8 {
        match self.is_driven() && self.registers.icons {
            false => 0,
            true if self.registers.all_on => 255,
            true => self.darkness(self.value(column, self.rows)),
        }
    }

    pub(super) fn draw_glass(&self) -> Picture {
        let registers = &self.registers;
        let shades = [0, 1, 2, 3]
            .map(|value| self.darkness(if registers.inverted { 3 - value } else { value }));
        let driven = self.is_driven();
        Picture::from_fn(self.panel.size.0, self.panel.size.1, |x, y| {
            [match self.source(x, y).filter(|_| driven) {
                None => 255,
                Some(_) if registers.all_on => 0,
                Some((column, row)) => 255 - shades[usize::from(self.value(column, row))],
            }; 3]
        })
    }

    /// The column and row of RAM behind a pixel of the glass, if an output scans it.
    pub(super) fn source(&self, x: usize, y: usize) -> Option<(usize, usize)> {
        let registers = &self.registers;
        let (segment, output) = self.panel.outputs(x, y);
        let common = match self.panel.takes(OtherAnswer::OffsetCountsBackwards) {
            true => output + registers.offset,
            false => output + self.rows - registers.offset,
        } % self.rows;
        if segment >= 128 || output >= self.rows || common >= registers.multiplex {
            return None;
        }
        let line = if registers.commons_reversed {
            registers.multiplex - 1 - common
        } else {
            common
        };
        let column = if registers.segments_reversed {
            127 - segment
        } else {
            segment
        };
        Some((column, (line + registers.start_line) % self.rows))
    }
}
