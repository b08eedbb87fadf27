//! From a configuration to the driver's copy of the registers.

use ssd_common::plumbing::{Flag, Geometry, Layout, Registers, RowMap, Shadow};

use crate::Switch;
use crate::command::{self, Bias, DataLength, Lines, Motion, ShiftTarget};
use crate::config::{Config, InstructionSet, is_set_1};
use crate::flags::{BLINK, INVERTED, SHIFTING};
use crate::text::Direction;

#[derive(Debug)]
pub struct Settings<S> {
    pub(crate) registers: Registers,
    /// What function set says. Four lines override it, and it counts again when they end.
    pub(crate) basic_lines: Lines,
    pub(crate) config: Config<S>,
}

// Deriving it would ask more of `S` than `InstructionSet` promises.
impl<S> Clone for Settings<S> {
    fn clone(&self) -> Self {
        Self {
            config: self.config.duplicate(),
            registers: self.registers.clone(),
            ..*self
        }
    }
}

impl<S: InstructionSet> Settings<S> {
    pub(crate) const fn new(config: Config<S>, length: DataLength) -> Self {
        let mut new = Self {
            basic_lines: config.lines,
            config,
            registers: Registers::new(length),
        };
        new.encode();
        new
    }

    pub(crate) fn set_config(&mut self, config: &Config<S>) {
        (self.basic_lines, self.config) = (config.lines, config.duplicate());
        self.encode();
    }

    /// Writes the configuration's bits of the copy, and keeps the others.
    pub(crate) const fn encode(&mut self) {
        let Self {
            config,
            registers,
            basic_lines,
        } = self;
        let (length, four_lines) = (registers.length(), matches!(config.lines, Lines::Four));
        let motion = if registers.flag(SHIFTING).is_on() {
            Motion::Shift
        } else {
            Motion::DotScroll
        };
        let bias = match (config.bias, config.lines) {
            (Some(bias), _) => bias,
            (None, Lines::One) => Bias::OneFourth,
            (None, _) => Bias::OneSixth,
        };
        let (inverted, blink) = (registers.flag(INVERTED), registers.flag(BLINK));
        let inverting_cursor = registers.flag(Flag::INVERTING_CURSOR);
        let more_lines = if four_lines { Switch::On } else { Switch::Off };
        registers.set(
            Shadow::BaseBank,
            command::function(length, *basic_lines, motion, inverted),
        );
        registers.set(
            Shadow::ExtendedBank,
            command::function_extended(length, *basic_lines, blink),
        );
        registers.set(
            Shadow::Font,
            command::extended_function(config.font, inverting_cursor, more_lines),
        );
        registers.set(
            Shadow::Bias,
            command::shift_and_bias(ShiftTarget::Cursor, Direction::Right, bias),
        );
        registers.set(Shadow::Scan, command::segment_scan(config.segment_scan));
        if !is_set_1::<S>() {
            registers.remove(Shadow::Scan);
            registers.remove(Shadow::Sleep);
        }

        let (lines, most) = (config.lines as u8, config.most_columns());
        let columns = config.font.cells(if config.columns < most {
            config.columns
        } else {
            most
        });
        // With one or two lines, each line has two enable bits: table 9-2.
        let row_map = if four_lines {
            RowMap::PLAIN
        } else {
            RowMap::new([0b0011, 0b1100, 0, 0])
        };
        let glass = Geometry {
            columns,
            rows: lines,
            lines,
        };
        registers.layout = Layout::new(glass, 0, config.whole_lines, row_map);
    }
}
