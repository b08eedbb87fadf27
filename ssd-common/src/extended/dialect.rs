//! What tells an SSD1803 from an SSD1803A, for the code that drives both.

use super::command::{self, Command, DataLength};
use super::modes::Modes;
use crate::ConfigError;
use crate::bus::Limits;
use crate::text::cursor::Geometry;
use crate::text::{AnyCharset, Direction, FontWidth, IconGroup, Line, LineSet};

/// The first address of a line and its length, when there are `lines` of them.
pub const fn line_span(line: u8, lines: u8) -> (u8, u8) {
    match lines {
        1 => (0, 80),
        2 => (0x40 * (line & 1), 40),
        _ => (0x20 * (line & 3), 20),
    }
}

/// The row of text that each eight COM lines show. A shift or scroll enable bit governs eight, so
/// a row that takes sixteen has two bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowMap(u8);

impl RowMap {
    /// From the rows, top to bottom.
    pub const fn new([a, b, c, d]: [u8; 4]) -> Self {
        Self(a & 3 | (b & 3) << 2 | (c & 3) << 4 | (d & 3) << 6)
    }

    fn row(self, bit: u8) -> Line {
        Line::saturating(self.0 >> (2 * (bit & 3)) & 3)
    }

    /// The instruction that enables these rows.
    pub fn enable(self, rows: LineSet) -> Command {
        let bits = (0..4).filter(|&bit| rows.contains(self.row(bit)));
        command::enable_lines(
            bits.map(Line::saturating)
                .fold(LineSet::NONE, LineSet::with),
        )
    }

    /// The rows that an enable instruction touches.
    pub(super) fn enabled_by(self, opcode: u8) -> LineSet {
        let bits = (0..4).filter(|bit| opcode >> bit & 1 == 1);
        bits.map(|bit| self.row(bit))
            .fold(LineSet::NONE, LineSet::with)
    }
}

/// What is left to do for a user's instruction once it is in the copy.
#[derive(Clone, Copy, Debug)]
pub enum Effect<Step: 'static> {
    /// Run this script, which holds the instruction.
    Write(&'static [Step]),
    /// It only moves the address counter: send it as it is, after this script.
    Point(&'static [Step]),
    /// Shift the chosen lines.
    Shift(Direction),
    /// Undo every shift.
    Home,
    /// That, and blank the text.
    Clear,
}

/// A chip's copy of its registers, and scripts that write them. As tables of steps, the scripts
/// take a byte of flash for each instruction.
///
/// Between operations the chip is in its base bank, in which RAM addresses can be set. A script
/// starts and ends there unless it says otherwise.
pub trait Dialect: Clone {
    /// Names an instruction whose fields come from the copy.
    type Step: Copy + 'static;
    /// One step, which works in any bank.
    const BASE_BANK: &'static [Self::Step];
    /// Ends in the bank that has the icon address.
    const ICON_BANK: &'static [Self::Step];
    /// Everything but `DISPLAY`, in an order that is safe from any values.
    const SETUP: &'static [Self::Step];
    /// `SETUP` but for `PARAMETERS`, with no register passing through another value.
    const STEADY_SETUP: &'static [Self::Step];
    /// The instructions that take a data byte, which may disturb an icon.
    const PARAMETERS: &'static [Self::Step] = &[];
    /// Also the cursor and sleep.
    const DISPLAY: &'static [Self::Step];
    /// The motion in force, its lines, and the scroll quantity.
    const SCROLL: &'static [Self::Step];
    /// Ends so that `shift` moves the chosen lines.
    const BEFORE_SHIFT: &'static [Self::Step];
    /// Undoes `BEFORE_SHIFT`.
    const AFTER_SHIFT: &'static [Self::Step];
    /// From power-on until the chip takes a reset or an instruction.
    const POWER_ON_US: u32;
    /// The chip can shift lines one by one, and power down.
    const FULL_SET: bool;
    /// The lines enabled for shifting after a reset.
    const SHIFTED_AT_RESET: LineSet;
    /// `first_cell` can be other than 0.
    const HAS_OFFSET: bool = false;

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

    /// The cells that text can go into.
    fn geometry(&self) -> Geometry;

    /// The cell of its line that column 0 shows.
    fn first_cell(&self) -> u8 {
        0
    }

    /// Which enable bits each row has.
    fn row_map(&self) -> RowMap;
    /// The map of the ROM in use.
    fn charset(&self) -> &'static AnyCharset;
    /// The width of a cell.
    fn font_width(&self) -> FontWidth;
    /// Whether the icon line is driven.
    fn has_icons(&self) -> bool;

    /// These icons are about to be written.
    fn note_icons(&mut self, _first: IconGroup, _bytes: &[u8]) {}

    /// Whether the first byte read from RAM is a dummy.
    fn reads_dummy(&self) -> bool;
    /// The shared part of the copy.
    fn modes(&self) -> &Modes;
    /// The same, to change.
    fn modes_mut(&mut self) -> &mut Modes;

    /// `None` skips the step. Only `BEFORE_SHIFT` looks at `chosen`.
    fn command(&self, step: Self::Step, length: DataLength, chosen: LineSet) -> Option<Command>;

    /// How long the chip needs after a step, beyond its execution time.
    fn pause_us(_step: Self::Step) -> u32 {
        0
    }

    /// Moves the display by one cell.
    fn shift(&self, direction: Direction) -> Command;

    /// Takes an instruction into the copy, if it is one that the two chips decode differently.
    fn take(&mut self, command: Command) -> Result<Effect<Self::Step>, ConfigError>;
}
