//! The driver's copy of every register, and the instruction that each step makes of it.

use ssd_common::plumbing::{Dialect, Geometry, display_and_cursor};

use crate::Switch::{Off, On};
use crate::bus::{LIMITS, Limits};
use crate::command::{self, Bias, Command, DataLength, Lines, Motion, ShiftTarget};
use crate::config::{Config, InstructionSet, is_set_1};
use crate::script::{self, Step};
use crate::text::{Charset, CursorStyle, Direction, FontWidth, Line, LineSet, ScrollDots};
use crate::{ConfigError, Switch};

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

    fn bias(&self) -> Bias {
        let at_reset = if self.config.lines == Lines::One {
            Bias::OneFourth
        } else {
            Bias::OneSixth
        };
        self.config.bias.unwrap_or(at_reset)
    }

    /// With one or two lines, each line has two enable bits: table 9-2.
    fn enable_lines(&self, lines: LineSet) -> Command {
        let per_line = u8::from(self.config.lines != Lines::Four);
        let wanted = (0..4).filter(|half| lines.contains(Line::saturating(half >> per_line)));
        command::enable_lines(
            wanted
                .map(Line::saturating)
                .fold(LineSet::NONE, LineSet::with),
        )
    }
}

impl<S: InstructionSet> Dialect for Settings<S> {
    type Step = Step;
    const BASE_BANK: &'static [Step] = &[Step::BaseBank];
    const ICON_BANK: &'static [Step] = &[Step::ExtendedBank];
    const SETUP: &'static [Step] = script::SETUP;
    const DISPLAY: &'static [Step] = script::DISPLAY;
    const BEFORE_SHIFT: &'static [Step] = if is_set_1::<S>() {
        script::BEFORE_SHIFT
    } else {
        &[]
    };
    const AFTER_SHIFT: &'static [Step] = if is_set_1::<S>() {
        script::AFTER_SHIFT
    } else {
        &[]
    };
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

    fn command(&self, step: Step, length: DataLength, chosen: LineSet) -> Option<Command> {
        let config = &self.config;
        let bank = |motion| command::function(length, config.lines, motion, self.inverted);
        Some(match step {
            Step::BaseBank => bank(Motion::DotScroll),
            Step::ShiftingBank => bank(Motion::Shift),
            Step::ExtendedBank => command::function_extended(length, config.lines, self.blink),
            Step::EntryMode => command::entry_mode(Direction::Right, Off),
            // Only a shift can set the bias. Text sets its address afresh after any script.
            Step::Bias => {
                command::shift_and_bias(ShiftTarget::Cursor, Direction::Right, self.bias())
            }
            Step::ExtendedFunction => command::extended_function(
                config.font,
                (self.cursor == CursorStyle::Inverting).into(),
                (config.lines == Lines::Four).into(),
            ),
            Step::ScrolledLines => self.enable_lines(self.scroll.0),
            Step::ChosenLines => self.enable_lines(chosen),
            Step::ScrollQuantity => command::scroll_quantity(self.scroll.1),
            Step::Display => display_and_cursor(self.display, self.cursor),
            Step::Scan | Step::Sleep | Step::Awake if !is_set_1::<S>() => return None,
            Step::Scan => command::segment_scan(config.segment_scan),
            Step::Sleep => command::power_down(self.asleep),
            Step::Awake => command::power_down(Off),
        })
    }

    fn shift(&self, direction: Direction) -> Command {
        command::shift_and_bias(ShiftTarget::Display, direction, self.bias())
    }
}
