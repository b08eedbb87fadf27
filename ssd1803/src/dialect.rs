//! The chip in the terms that its family shares.

use ssd_common::plumbing::{Dialect, Effect, Flag, Registers, Script, Shadow};

use crate::bus::{LIMITS, Limits};
use crate::command::{self, Bias, Command, ShiftTarget};
use crate::config::{InstructionSet, is_set_1};
use crate::flags::SHIFTING;
use crate::settings::Settings;
use crate::text::{Charset, Direction, FontWidth, LineSet};
use crate::{ConfigError, Switch, decode, script};

impl<S: InstructionSet> Dialect for Settings<S> {
    const ICON_BANK: Script = script::ICON_BANK;
    const SETUP: Script = script::SETUP;
    const STEADY_SETUP: Script = script::SETUP;
    const SCROLL: Script = script::SCROLL;
    const CLEAR: Script = if is_set_1::<S>() {
        script::WAKE_AND_CLEAR
    } else {
        script::CLEAR
    };
    const DISPLAY: Script = script::DISPLAY;
    const POWER: Script = if is_set_1::<S>() {
        script::POWER
    } else {
        script::DISPLAY
    };
    const AROUND_SHIFT: [Script; 2] = if is_set_1::<S>() {
        script::AROUND_SHIFT
    } else {
        [&[], &[]]
    };
    const AROUND_SHIFT_ASLEEP: [Script; 2] = if is_set_1::<S>() {
        script::AROUND_SHIFT_ASLEEP
    } else {
        [&[], &[]]
    };
    const SLEEP_MAY_BE_HOME: bool = true;
    const SHIFTING: Flag = SHIFTING;
    const BEFORE_RESET_US: u32 = 0;
    /// Section 10.2: the pin acts as power-on does.
    const AFTER_RESET_US: u32 = 30_000;
    const FULL_SET: bool = is_set_1::<S>();
    const SHIFTED_AT_RESET: LineSet = LineSet::NONE;

    fn validate(&self) -> Result<(), ConfigError> {
        self.config.validate()
    }

    fn limits(&self) -> Limits {
        let mut limits = LIMITS;
        // A quarter more covers the 6-dot font's six fifths, without linking a division.
        limits.execution_ns = self
            .config
            .execution_ns
            .wrapping_add(self.config.execution_ns / 4);
        limits
    }

    fn text_limits(&self) -> Limits {
        let mut limits = self.limits();
        if self.config.font == FontWidth::FiveDots {
            limits.execution_ns = self.config.execution_ns;
        }
        limits
    }

    fn font_width(&self) -> FontWidth {
        self.config.font
    }

    fn charset(&self) -> &'static Charset {
        self.config.charset
    }

    fn has_icons(&self) -> bool {
        true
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

    // Every shift sets the bias too.
    fn shift(&self, direction: Direction) -> u8 {
        const BIAS_BITS: u8 = 0b11;
        let unbiased = command::shift_and_bias(ShiftTarget::Display, direction, Bias::OneFourth);
        unbiased.opcode() | self.registers.get(Shadow::Bias) & BIAS_BITS
    }

    fn take(&mut self, command: Command) -> Result<Effect, ConfigError> {
        let effect = decode::take(self, command)?;
        self.encode();
        Ok(effect)
    }
}
