//! The driver's copy of every register, and the instructions that write them.

use ssd_common::plumbing::{Position, Showing};

use crate::Switch::{Off, On};
use crate::command;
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

/// Registers that are written together: where they start and end in `Settings::opcodes`.
#[derive(Clone, Copy, Debug)]
pub struct Script(u8, u8);

impl Script {
    /// Scan direction, bias, double height and start line.
    pub(crate) const LAYOUT: Self = Self(0, 4);
    /// Also sleep.
    pub(crate) const POWER: Self = Self(4, 6);
    pub(crate) const LAYOUT_AND_POWER: Self = Self(0, 6);
    /// Also the cursor.
    pub(crate) const DISPLAY: Self = Self(6, 7);
    /// The only one with a parameter.
    pub(crate) const CONTRAST: Self = Self(7, 8);
}

const START_LINE: usize = 3;

#[derive(Clone, Debug)]
pub struct Settings {
    /// The fields below as they are sent, so that the code that encodes a constant configuration
    /// is never linked. `encode` follows each change.
    opcodes: [u8; 8],
    contrast_parameter: Option<u8>,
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
    pub(crate) cursor_elsewhere: Position,
    /// A new driver's chip may be showing either page. So until `init` or the user sets the start
    /// line, it waits for the page that it shows to be written.
    start_line_waits: bool,
}

impl Settings {
    pub(crate) const fn new(config: Config) -> Self {
        let mut new = Self {
            opcodes: [0; 8],
            contrast_parameter: None,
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
            cursor_elsewhere: Position::HOME,
            start_line_waits: true,
        };
        new.encode();
        new
    }

    pub(crate) const fn encode(&mut self) {
        let config = &self.config;
        let oscillator = if matches!(config.clock_source, ClockSource::Internal) {
            On
        } else {
            Off
        };
        let power = match self.asleep {
            On => [
                command::power(Off, Off),
                command::power_save(self.oscillator_in_sleep, On),
            ],
            Off => [
                command::power_save(oscillator, Off),
                command::power(config.booster, config.divider),
            ],
        };
        let start_line = match self.start_line_waits {
            true => command::nop(),
            false => command::start_line(self.start_line),
        };
        let contrast = command::contrast(config.contrast);
        self.contrast_parameter = contrast.parameter();
        self.opcodes = [
            command::function(config.common_scan, self.custom_characters).opcode(),
            command::bias(config.bias).opcode(),
            command::double_height(self.double_height).opcode(),
            start_line.opcode(),
            power[0].opcode(),
            power[1].opcode(),
            command::display_control(self.display, self.cursor, self.cursor_blinks).opcode(),
            contrast.opcode(),
        ];
    }

    pub(crate) const fn start_line_waits(&self) -> bool {
        self.start_line_waits
    }

    pub(crate) const fn set_start_line(&mut self, line: Line) {
        (self.start_line, self.start_line_waits) = (line, false);
        self.opcodes[START_LINE] = command::start_line(line).opcode();
    }

    /// The instructions of a script, and the data that follows them.
    pub(crate) fn bytes(&self, Script(start, end): Script) -> (&[u8], &[u8]) {
        let opcodes = self
            .opcodes
            .get(start.into()..end.into())
            .unwrap_or_default();
        let parameter = if start == Script::CONTRAST.0 {
            self.contrast_parameter.as_slice()
        } else {
            &[]
        };
        (opcodes, parameter)
    }

    /// Rows 2 and 3 are those of the page that is not being written.
    pub(crate) const fn address(&self, column: u8, row: u8) -> u8 {
        ((self.page as u8).wrapping_add(row) & 3) * 16 + (column & 15)
    }

    pub(crate) const fn showing(&self) -> Showing {
        match self.start_line.get() {
            1 | 3 => Showing::BothPages,
            line if line == self.page as u8 => Showing::ThisPage,
            _ => Showing::OtherPage,
        }
    }
}
