//! What tells an SSD1803 from an SSD1803A, for the code that drives both.

use super::command::{self, Command};
use super::registers::{Flag, Registers, Shadow};
use super::script::{Script, Step};
use crate::bus::Limits;
use crate::text::rom::Charset;
use crate::text::values::{Direction, FontWidth, LineSet, ScrollDots};
use crate::{ConfigError, Switch};

/// What is left to do for a user's instruction once it is in the copy.
#[derive(Clone, Copy, Debug)]
pub enum Effect {
    /// Run this script, which holds the instruction.
    Write(Script),
    /// Power down, or up.
    Power(Switch),
    /// Send it as it is, after this script.
    AsItIs(Script),
    /// Shift the chosen lines.
    Shift(Direction),
    /// Undo every shift.
    Home,
    /// That, and blank the text.
    Clear,
}

/// A chip's configuration, its copy of the registers, and the scripts that write them.
///
/// Between operations the chip is in its base bank, in which RAM addresses can be set. A script
/// starts and ends there unless it says otherwise.
pub trait Dialect: Clone {
    /// Works in any bank.
    const BASE_BANK: Script = &[Step::of(Shadow::BaseBank)];
    /// Ends in the bank that has the icon address.
    const ICON_BANK: Script;
    /// Starts `init`, in any bank: turns the display off.
    const DARK: Script = &[
        Step::of(Shadow::BaseBank),
        Step::fixed(command::display_control(
            Switch::Off,
            Switch::Off,
            Switch::Off,
        )),
    ];
    /// Everything but `POWER`, in an order that is safe from any values.
    const SETUP: Script;
    /// `SETUP` but for `PARAMETERS`, with no register passing through another value.
    const STEADY_SETUP: Script;
    /// The instructions that take a data byte, which may disturb an icon.
    const PARAMETERS: Script = &[];
    /// Ends power-down, in which the chip may not write RAM, and clears the cells.
    const CLEAR: Script;
    /// The display switch and the cursor.
    const DISPLAY: Script;
    /// Those, and power-down.
    const POWER: Script;
    /// The motion in force, its lines, and the scroll quantity.
    const SCROLL: Script;
    /// Before a shift, so that it moves the chosen lines, and after it.
    const AROUND_SHIFT: [Script; 2];
    /// The same during power-down.
    const AROUND_SHIFT_ASLEEP: [Script; 2] = Self::AROUND_SHIFT;
    /// A chip that is strapped otherwise takes power-down for a home, so it gets as long.
    const SLEEP_MAY_BE_HOME: bool = false;
    /// On while shifting by cells is in force, and not scrolling by dots.
    const SHIFTING: Flag;
    /// From power-on until the chip takes a reset.
    const BEFORE_RESET_US: u32;
    /// From power-on or a reset until it takes an instruction, beyond the time of a clear.
    const AFTER_RESET_US: u32;
    /// What the chip needs after the scan directions, beyond its execution time.
    const AFTER_SCAN_US: u32 = 0;
    /// The chip can shift lines one by one, and power down.
    const FULL_SET: bool;
    /// The display is to be off during power-down.
    const SLEEPS_DARK: bool = false;
    /// The lines enabled for shifting after a reset.
    const SHIFTED_AT_RESET: LineSet;

    /// Checks the settings against each other and the chip.
    fn validate(&self) -> Result<(), ConfigError>;

    /// Also checks what cannot be wrong until a setting changes at run time.
    fn validate_change(&self) -> Result<(), ConfigError> {
        self.validate()
    }

    /// Slow enough whichever font the chip is set to.
    fn limits(&self) -> Limits;

    /// For the font that it should be set to.
    fn text_limits(&self) -> Limits {
        self.limits()
    }

    /// The map of the ROM in use.
    fn charset(&self) -> &'static Charset;
    /// The width of a cell.
    fn font_width(&self) -> FontWidth;
    /// Whether the icon line is driven.
    fn has_icons(&self) -> bool;
    /// Whether the first byte read from RAM is a dummy, if the configuration says.
    fn dummy_read(&self) -> Option<Switch>;
    /// The copy.
    fn registers(&self) -> &Registers;
    /// The copy, to change.
    fn registers_mut(&mut self) -> &mut Registers;
    /// The opcode that moves the display by one cell.
    fn shift(&self, direction: Direction) -> u8;
    /// Takes an instruction into the copy, if it is one that the two chips decode differently.
    fn take(&mut self, command: Command) -> Result<Effect, ConfigError>;

    /// Powers down or up, in the copy.
    fn set_asleep(&mut self, asleep: Switch) {
        let registers = self.registers_mut();
        registers.set(Shadow::Sleep, command::power_down(asleep));
        if Self::SLEEPS_DARK && asleep.is_on() {
            registers.set(
                Shadow::Dark,
                command::display_control(Switch::Off, Switch::Off, Switch::Off),
            );
        } else {
            registers.remove(Shadow::Dark);
        }
    }

    /// Puts dot scrolling in force, in the copy.
    fn set_scroll(&mut self, rows: LineSet, dots: ScrollDots) {
        let registers = self.registers_mut();
        registers.choose_motion(Self::SHIFTING, Switch::Off);
        registers.set(Shadow::Scroll, command::scroll_quantity(dots));
        registers.scrolled = rows;
        self.encode_enabled();
    }

    /// Puts shifting in force unless a dot scroll needs the other motion, since a shift may show
    /// only while it is. Says whether the copy changed.
    fn force_shifting(&mut self) -> bool {
        let registers = self.registers_mut();
        if !Self::FULL_SET || registers.scrolls() || registers.flag(Self::SHIFTING).is_on() {
            return false;
        }
        registers.set_flag(Self::SHIFTING, Switch::On);
        registers.shifts.forced = true;
        self.encode_enabled();
        true
    }

    /// Follows a change of the motion in force, of its rows, or of the rows' enable bits.
    fn encode_enabled(&mut self) {
        let registers = self.registers_mut();
        let mut rows = registers.scrolled;
        if registers.flag(Self::SHIFTING).is_on() {
            rows = registers.shifts.chosen;
            registers.shifts.choose(rows);
        }
        registers.put(Shadow::Enabled, registers.layout.row_map.enable(rows));
    }
}
