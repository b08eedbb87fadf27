//! The chip in the terms that its family shares.

use ssd_common::plumbing::{Dialect, Effect, Flag, Registers, Script};

use crate::bus::{LIMITS, Limits};
use crate::command::{self, Command, ShiftTarget};
use crate::flags::SHIFTING;
use crate::settings::Settings;
use crate::text::{Charset, Direction, FontWidth, LineSet};
use crate::{ConfigError, Switch, decode, script};

impl Dialect for Settings {
    const ICON_BANK: Script = &[script::SPECIAL_BANK];
    const DARK: Script = script::DARK;
    const SETUP: Script = script::SETUP;
    const STEADY_SETUP: Script = script::STEADY_SETUP;
    const PARAMETERS: Script = script::PARAMETERS;
    const SCROLL: Script = script::SCROLL;
    const CLEAR: Script = script::CLEAR;
    const DISPLAY: Script = script::DISPLAY;
    const POWER: Script = script::DISPLAY;
    const AROUND_SHIFT: [Script; 2] = [script::BEFORE_SHIFT, script::LAYOUT];
    const SHIFTING: Flag = SHIFTING;
    const BEFORE_RESET_US: u32 = 5_000;
    const AFTER_RESET_US: u32 = 0;
    /// One field-proven driver finds that without it the view does not take after a reset.
    const AFTER_SCAN_US: u32 = 5_000;
    const FULL_SET: bool = true;
    const SLEEPS_DARK: bool = true;
    const SHIFTED_AT_RESET: LineSet = LineSet::ALL;

    fn validate(&self) -> Result<(), ConfigError> {
        self.verdict
    }

    fn validate_change(&self) -> Result<(), ConfigError> {
        self.check_layout(self.layout()).and(self.config.validate())
    }

    fn limits(&self) -> Limits {
        LIMITS
    }

    fn font_width(&self) -> FontWidth {
        self.config.font
    }

    fn charset(&self) -> &'static Charset {
        self.config.charset
    }

    fn has_icons(&self) -> bool {
        self.config.icons.is_on()
    }

    fn dummy_read(&self) -> Option<Switch> {
        self.config.dummy_read
    }

    fn registers(&self) -> &Registers {
        &self.registers
    }

    fn registers_mut(&mut self) -> &mut Registers {
        &mut self.registers
    }

    fn shift(&self, direction: Direction) -> u8 {
        command::shift(ShiftTarget::Display, direction).opcode()
    }

    fn take(&mut self, command: Command) -> Result<Effect, ConfigError> {
        let effect = decode::take(self, command)?;
        self.encode();
        Ok(effect)
    }
}
