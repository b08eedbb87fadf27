//! The driver's copy of every register, and the instructions that write them.

use crate::Switch::{Off, On};
use crate::command::{self, Command};
use crate::text::{CursorStyle, Line};
use crate::{ClockSource, Config, Switch};

/// One half of the chip's four lines of RAM. The glass shows two lines, so one page can be
/// written while the other is seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Page {
    /// Lines 0 and 1.
    First = 0,
    /// Lines 2 and 3.
    Second = 2,
}

/// Registers that are written together.
#[derive(Clone, Copy, Debug)]
pub enum Group {
    Contrast,
    /// Scan direction, bias, double height and start line.
    Layout,
    /// Also sleep.
    Power,
    /// Also the cursor.
    Display,
}

#[derive(Debug)]
pub struct Settings {
    pub(crate) config: Config,
    pub(crate) display: Switch,
    pub(crate) asleep: Switch,
    pub(crate) double_height: Switch,
    pub(crate) start_line: Line,
    pub(crate) page: Page,
    pub(crate) cursor: CursorStyle,
}

impl Settings {
    pub(crate) const fn new(config: Config) -> Self {
        Self {
            config,
            display: On,
            asleep: Off,
            double_height: Off,
            start_line: Line::MIN,
            page: Page::First,
            cursor: CursorStyle::Hidden,
        }
    }

    /// Only `Contrast` has a parameter.
    pub(crate) fn write(&self, group: Group, mut send: impl FnMut(Command)) {
        let config = &self.config;
        match group {
            Group::Contrast => send(command::contrast(config.contrast)),
            Group::Layout => {
                send(command::function(config.common_scan, On));
                send(command::bias(config.bias));
                send(command::double_height(self.double_height));
                send(command::start_line(self.start_line));
            }
            Group::Power if self.asleep.is_on() => {
                send(command::power(Off, Off));
                send(command::power_save(Off, On));
            }
            Group::Power => {
                let oscillator = config.clock_source == ClockSource::Internal;
                send(command::power_save(oscillator.into(), Off));
                send(command::power(config.booster, config.divider));
            }
            Group::Display => {
                let shown = self.cursor != CursorStyle::Hidden;
                let blinks = shown && self.cursor != CursorStyle::Underline;
                send(command::display_control(
                    self.display,
                    shown.into(),
                    blinks.into(),
                ));
            }
        }
    }

    pub(crate) const fn address(&self, column: u8, row: u8) -> u8 {
        (self.page as u8 + (row & 1)) * 16 + (column & 15)
    }
}
