//! Which lines the chip drives: all of the glass, or a part of it.

use core::ops::RangeInclusive;

use crate::command::{self, Command, Multiplex, Pwm, Row};
use crate::{Config, ConfigError, OutOfRange, ScanDirection};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Lines {
    pub(super) count: Multiplex,
    /// The lowest ROW output that is driven.
    pub(super) first_output: Row,
    /// The rows of the picture that lie above the driven ones.
    skipped: u8,
}

impl Lines {
    pub(crate) const fn all(config: &Config) -> Self {
        Self {
            count: Multiplex::saturating(config.glass.height()),
            first_output: Row::saturating(config.glass.first_row()),
            skipped: 0,
        }
    }

    /// Only these rows of the unrotated picture, each where it was.
    pub(crate) fn only(rows: RangeInclusive<u8>, config: &Config) -> Result<Self, OutOfRange> {
        let (top, bottom) = rows.into_inner();
        let last = config.glass.height().saturating_sub(1);
        let nearest = i16::from(top) + i16::from(Multiplex::MIN.get()) - 1;
        OutOfRange::check(bottom.into(), nearest, last.into())?;
        let unused_outputs = match config.common_scan {
            ScanDirection::Normal => top,
            ScanDirection::Reversed => last.saturating_sub(bottom),
        };
        Ok(Self {
            count: Multiplex::saturating(bottom.saturating_sub(top).saturating_add(1)),
            first_output: Row::saturating(config.glass.first_row().saturating_add(unused_outputs)),
            skipped: top,
        })
    }

    pub(crate) const fn check_inversion(self, config: &Config) -> Result<(), ConfigError> {
        if config.inversion_divides(self.count.get()) {
            Err(ConfigError::LineInversion)
        } else {
            Ok(())
        }
    }

    /// A column instruction that is also a number of lines which suits the inversion count.
    pub(super) const fn multiplex_filler(config: &Config) -> u8 {
        let fewest = Multiplex::MIN.get();
        fewest + config.inversion_divides(fewest) as u8
    }

    pub(super) fn start_line(self, scroll: Row, config: &Config) -> Command {
        command::start_line(config.variant.row_after(scroll, self.skipped))
    }

    /// The scroll at which the first driven line shows this row of RAM.
    pub(super) fn scroll_for(self, start_line: Row, config: &Config) -> Row {
        let variant = config.variant;
        variant.row_after(start_line, variant.rows().saturating_sub(self.skipped))
    }

    /// The configured rate, or else the one that the datasheet's table gives the chip after a
    /// reset. `refresh` writes that too, because nothing else would undo noise in the register.
    pub(super) fn frame_rate(self, config: &Config) -> Command {
        if let Some((oscillator, divider)) = config.frame_rate {
            return command::frame_rate(oscillator, divider);
        }
        // For up to 17, 33, 49, 65 and 81 lines.
        let rates: &[u8; 5] = match config.palette.pwm {
            Pwm::Levels9 => &[0x04, 0x0A, 0x09, 0x11, 0x00],
            Pwm::Levels12 => &[0x15, 0x01, 0x11, 0x00, 0x08],
            Pwm::Levels15 => &[0x02, 0x09, 0x00, 0x08, 0x10],
        };
        let lines = usize::from(self.count.get()) + config.icons as usize;
        command::frame_rate_bits(rates[(lines.wrapping_sub(2) / 16).min(4)])
    }
}
