//! What tells an SSD1803 from an SSD1803A, for the code that drives both.

use super::command::{self, Command, DataLength};
use super::cursor::Geometry;
use super::{Charset, CursorStyle, Direction, LineSet};
use crate::bus::Limits;
use crate::register::Packet;
use crate::{ConfigError, Switch};

/// Instructions, of which only the last may have a parameter.
#[derive(Debug)]
pub struct Script {
    pub length: DataLength,
    pub(crate) opcodes: Packet<12>,
    pub(crate) parameter: Option<u8>,
}

impl Script {
    pub(crate) const fn new(length: DataLength) -> Self {
        Self {
            length,
            opcodes: Packet::new(),
            parameter: None,
        }
    }

    #[inline(never)]
    pub fn push(&mut self, command: Command) {
        self.opcodes.push(command.opcode());
        self.parameter = command.parameter();
    }

    pub fn push_display_control(&mut self, display: Switch, cursor: CursorStyle) {
        let (underline, blink) = (
            cursor == CursorStyle::Underline,
            cursor == CursorStyle::Blinking,
        );
        self.push(command::display_control(
            display,
            underline.into(),
            blink.into(),
        ));
    }
}

/// The first address of a line and the one after its last, when there are `lines` of them.
pub const fn line_span(line: u8, lines: u8) -> (u8, u8) {
    let (first, len) = match lines {
        1 => (0, 80),
        2 => (0x40 * (line & 1), 40),
        _ => (0x20 * (line & 3), 20),
    };
    (first, first + len)
}

/// A chip's copy of its registers. Between operations the chip is in its base bank, in which
/// RAM addresses can be set and dot scrolling is in force. Scripts start there and may end anywhere.
pub trait Dialect {
    type Group: Copy + 'static;
    /// Everything but `SHOW`.
    const SETUP: &'static [Self::Group];
    const SHOW: &'static [Self::Group];
    const CURSOR: Self::Group;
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

    fn write(&self, group: Self::Group, script: &mut Script);
    fn base_bank(&self, length: DataLength) -> Command;
    fn icon_bank(&self, length: DataLength) -> Command;
    /// Leaves the chip so that `shift` moves `lines`.
    fn prepare_shift(&self, lines: LineSet, script: &mut Script);
    fn shift(&self, direction: Direction) -> Command;
    /// Puts dot scrolling back in force, where the base bank alone does not.
    fn end_shift(&self, _: &mut Script) {}
}
