//! What tells an SSD1803 from an SSD1803A, for the code that drives both.

use super::command::{self, Command, DataLength};
use crate::bus::Limits;
use crate::text::cursor::Geometry;
use crate::text::{Charset, CursorStyle, Direction, LineSet};
use crate::{ConfigError, Switch};

/// The first address of a line and the one after its last, when there are `lines` of them.
pub const fn line_span(line: u8, lines: u8) -> (u8, u8) {
    let (first, len) = match lines {
        1 => (0, 80),
        2 => (0x40 * (line & 1), 40),
        _ => (0x20 * (line & 3), 20),
    };
    (first, first + len)
}

/// The inverting cursor is not among this instruction's bits.
pub fn display_and_cursor(display: Switch, cursor: CursorStyle) -> Command {
    command::display_control(
        display,
        (cursor == CursorStyle::Underline).into(),
        (cursor == CursorStyle::Blinking).into(),
    )
}

/// A chip's copy of its registers, and scripts that write them. As tables of steps, the scripts
/// take a byte of flash for each instruction.
///
/// Between operations the chip is in its base bank, in which RAM addresses can be set and dot
/// scrolling is in force. A script starts and ends there unless it says otherwise.
pub trait Dialect {
    /// Names an instruction whose fields come from the copy.
    type Step: Copy + 'static;
    /// Starts in any bank.
    const BASE_BANK: &'static [Self::Step];
    /// Ends in the bank that has the icon address.
    const ICON_BANK: &'static [Self::Step];
    /// Everything but `DISPLAY`.
    const SETUP: &'static [Self::Step];
    /// Also the cursor and sleep.
    const DISPLAY: &'static [Self::Step];
    /// Ends so that `shift` moves the chosen lines.
    const BEFORE_SHIFT: &'static [Self::Step];
    const AFTER_SHIFT: &'static [Self::Step];
    /// From power-on until the chip takes a reset or an instruction.
    const POWER_ON_US: u32;
    /// Lines can be shifted one by one.
    const SHIFTS_EACH_LINE: bool;

    fn validate(&self) -> Result<(), ConfigError>;
    fn limits(&self) -> Limits;
    fn geometry(&self) -> Geometry;
    /// The cell of its line that column 0 shows.
    fn first_cell(&self) -> u8;
    fn charset(&self) -> &'static Charset;
    fn has_icons(&self) -> bool;
    fn reads_dummy(&self) -> bool;
    fn cursor_style(&mut self) -> &mut CursorStyle;
    /// How far each line is shifted left, modulo 80, which every line length divides.
    fn shifts(&mut self) -> &mut [u8; 4];

    /// `None` skips the step. Only `BEFORE_SHIFT` looks at `chosen`.
    fn command(&self, step: Self::Step, length: DataLength, chosen: LineSet) -> Option<Command>;
    fn shift(&self, direction: Direction) -> Command;
}
