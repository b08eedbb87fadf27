//! The driver's copy of every register, and the instructions that write them.

use crate::Switch::{Off, On};
use crate::command::{self, Command};
use crate::text::Line;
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

impl Page {
    pub(crate) const fn other(self) -> Self {
        match self {
            Self::First => Self::Second,
            Self::Second => Self::First,
        }
    }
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

#[derive(Clone, Debug)]
pub struct Settings {
    pub(crate) config: Config,
    pub(crate) display: Switch,
    pub(crate) asleep: Switch,
    pub(crate) double_height: Switch,
    pub(crate) start_line: Line,
    pub(crate) page: Page,
    pub(crate) cursor: Switch,
    pub(crate) cursor_blinks: Switch,
    pub(crate) custom_characters: Switch,
    pub(crate) oscillator_in_sleep: Switch,
    /// Where the cursor was left on the page that is not being written.
    pub(crate) cursor_elsewhere: (u8, u8),
    /// After `resume` either page may be showing, so the start line waits until the page that it
    /// shows has been written.
    pub(crate) start_line_waits: bool,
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
            cursor: Off,
            cursor_blinks: Off,
            custom_characters: On,
            oscillator_in_sleep: Off,
            cursor_elsewhere: (0, 0),
            start_line_waits: false,
        }
    }

    /// Only `Contrast` has a parameter.
    pub(crate) fn write(&self, group: Group, mut send: impl FnMut(Command)) {
        let config = &self.config;
        match group {
            Group::Contrast => send(command::contrast(config.contrast)),
            Group::Layout => {
                send(command::function(
                    config.common_scan,
                    self.custom_characters,
                ));
                send(command::bias(config.bias));
                send(command::double_height(self.double_height));
                if !self.start_line_waits {
                    send(command::start_line(self.start_line));
                }
            }
            Group::Power if self.asleep.is_on() => {
                send(command::power(Off, Off));
                send(command::power_save(self.oscillator_in_sleep, On));
            }
            Group::Power => {
                let oscillator = config.clock_source == ClockSource::Internal;
                send(command::power_save(oscillator.into(), Off));
                send(command::power(config.booster, config.divider));
            }
            Group::Display => send(command::display_control(
                self.display,
                self.cursor,
                self.cursor_blinks,
            )),
        }
    }

    /// Rows 2 and 3 are those of the page that is not being written.
    pub(crate) const fn address(&self, column: u8, row: u8) -> u8 {
        ((self.page as u8).wrapping_add(row) & 3) * 16 + (column & 15)
    }

    pub(crate) const fn shows(&self, page: Page) -> bool {
        self.start_line.get() == page as u8
    }
}
