//! The driver's copy of every register, and the instructions that write them.

use ssd_common::plumbing::{Dialect, Geometry, Script};

use crate::Switch::{Off, On};
use crate::bus::{LIMITS, Limits};
use crate::command::{self, Bias, Command, DataLength, Lines, Motion, ShiftTarget};
use crate::config::{Config, InstructionSet, is_set_1};
use crate::text::{Charset, CursorStyle, Direction, FontWidth, Line, LineSet, ScrollDots};
use crate::{ConfigError, Switch};

/// Registers that are written together.
#[derive(Clone, Copy, Debug)]
pub enum Group {
    /// Lines, font, scan direction, bias, blink and inversion.
    Layout,
    Scroll,
    /// Also the cursor and sleep.
    Display,
}

#[derive(Debug)]
pub struct Settings<S> {
    pub(crate) config: Config<S>,
    pub(crate) display: Switch,
    pub(crate) asleep: Switch,
    pub(crate) inverted: Switch,
    pub(crate) blink: Switch,
    pub(crate) scroll: (LineSet, ScrollDots),
    cursor: CursorStyle,
    shifts: [u8; 4],
}

impl<S: InstructionSet> Settings<S> {
    pub(crate) const fn new(config: Config<S>) -> Self {
        Self {
            config,
            display: On,
            asleep: Off,
            inverted: Off,
            blink: Off,
            scroll: (LineSet::NONE, ScrollDots::MIN),
            cursor: CursorStyle::Hidden,
            shifts: [0; 4],
        }
    }

    fn bank(&self, length: DataLength, motion: Motion) -> Command {
        command::function(length, self.config.lines, motion, self.inverted)
    }

    fn extend(&self, script: &mut Script) {
        script.push(self.icon_bank(script.length));
    }

    fn extend_function(&self, script: &mut Script) {
        self.extend(script);
        let inverting = self.cursor == CursorStyle::Inverting;
        script.push(command::extended_function(
            self.config.font,
            inverting.into(),
            (self.config.lines == Lines::Four).into(),
        ));
    }

    fn bias(&self) -> Bias {
        let at_reset = if self.config.lines == Lines::One {
            Bias::OneFourth
        } else {
            Bias::OneSixth
        };
        self.config.bias.unwrap_or(at_reset)
    }

    /// With one or two lines, each line has two enable bits: table 9-2.
    fn enable_lines(&self, lines: LineSet, script: &mut Script) {
        let per_line = u8::from(self.config.lines != Lines::Four);
        let wanted = (0..4).filter(|half| lines.contains(Line::saturating(half >> per_line)));
        self.extend(script);
        script.push(command::enable_lines(
            wanted
                .map(Line::saturating)
                .fold(LineSet::NONE, LineSet::with),
        ));
    }
}

impl<S: InstructionSet> Dialect for Settings<S> {
    type Group = Group;
    const SETUP: &'static [Group] = &[Group::Layout, Group::Scroll];
    const SHOW: &'static [Group] = &[Group::Display];
    const CURSOR: Group = Group::Display;
    const POWER_ON_US: u32 = 30_000;
    const SHIFTS_EACH_LINE: bool = is_set_1::<S>();

    fn validate(&self) -> Result<(), ConfigError> {
        self.config.validate()
    }

    fn limits(&self) -> Limits {
        let mut limits = LIMITS;
        limits.execution_ns = self.config.execution_ns;
        if self.config.font == FontWidth::SixDots {
            // A quarter more covers six fifths, without linking a division.
            limits.execution_ns = limits.execution_ns.saturating_add(limits.execution_ns / 4);
        }
        limits
    }

    #[inline(never)]
    fn geometry(&self) -> Geometry {
        let config = &self.config;
        Geometry {
            columns: config.font.cells(config.columns.min(config.most_columns())),
            rows: config.lines as u8,
            lines: config.lines as u8,
        }
    }

    fn first_cell(&self) -> u8 {
        0
    }

    fn charset(&self) -> &'static Charset {
        self.config.charset
    }

    fn has_icons(&self) -> bool {
        true
    }

    fn reads_dummy(&self) -> bool {
        self.config.dummy_read.is_on()
    }

    fn cursor_style(&mut self) -> &mut CursorStyle {
        &mut self.cursor
    }

    fn shifts(&mut self) -> &mut [u8; 4] {
        &mut self.shifts
    }

    fn write(&self, group: Group, script: &mut Script) {
        match group {
            Group::Layout => {
                script.push(command::entry_mode(Direction::Right, Off));
                // Only a shift can set the bias. Text sets its address afresh after any script.
                script.push(command::shift_and_bias(
                    ShiftTarget::Cursor,
                    Direction::Right,
                    self.bias(),
                ));
                self.extend_function(script);
                if is_set_1::<S>() {
                    script.push(command::segment_scan(self.config.segment_scan));
                }
            }
            Group::Scroll => {
                self.enable_lines(self.scroll.0, script);
                script.push(command::scroll_quantity(self.scroll.1));
            }
            Group::Display => {
                script.push_display_control(self.display, self.cursor);
                self.extend_function(script);
                if is_set_1::<S>() {
                    script.push(command::power_down(self.asleep));
                }
            }
        }
    }

    fn base_bank(&self, length: DataLength) -> Command {
        self.bank(length, Motion::DotScroll)
    }

    fn icon_bank(&self, length: DataLength) -> Command {
        command::function_extended(length, self.config.lines, self.blink)
    }

    fn prepare_shift(&self, lines: LineSet, script: &mut Script) {
        if is_set_1::<S>() {
            let shifting = self.bank(script.length, Motion::Shift);
            script.push(shifting);
            self.enable_lines(lines, script);
            script.push(shifting);
        }
    }

    fn shift(&self, direction: Direction) -> Command {
        command::shift_and_bias(ShiftTarget::Display, direction, self.bias())
    }
}
