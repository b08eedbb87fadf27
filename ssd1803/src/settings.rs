//! The driver's copy of every register, and the instruction that each step makes of it.

use ssd_common::plumbing::{Dialect, Effect, Geometry, Modes, RowMap, line_span};

use crate::Switch::Off;
use crate::bus::{LIMITS, Limits};
use crate::command::{self, Bias, Command, DataLength, Lines, Motion, ShiftTarget};
use crate::config::{Config, InstructionSet, is_set_1};
use crate::script::{self, Step};
use crate::text::{AnyCharset, Direction, FontWidth, LineSet};
use crate::{ConfigError, decode};

#[derive(Debug)]
pub struct Settings<S> {
    pub(crate) config: Config<S>,
    pub(crate) modes: Modes,
    /// What function set says. Four lines override it, and it counts again when they end.
    pub(crate) basic_lines: Lines,
}

// Deriving it would ask more of `S` than `InstructionSet` promises.
impl<S> Clone for Settings<S> {
    fn clone(&self) -> Self {
        Self {
            config: self.config.duplicate(),
            modes: self.modes.clone(),
            ..*self
        }
    }
}

impl<S: InstructionSet> Settings<S> {
    pub(crate) const fn new(config: Config<S>) -> Self {
        Self {
            basic_lines: config.lines,
            config,
            modes: Modes::NEW,
        }
    }

    pub(crate) fn set_config(&mut self, config: &Config<S>) {
        (self.basic_lines, self.config) = (config.lines, config.duplicate());
    }

    fn bias(&self) -> Bias {
        let at_reset = if self.config.lines == Lines::One {
            Bias::OneFourth
        } else {
            Bias::OneSixth
        };
        self.config.bias.unwrap_or(at_reset)
    }
}

impl<S: InstructionSet> Dialect for Settings<S> {
    type Step = Step;
    const BASE_BANK: &'static [Step] = &[Step::BaseBank];
    const ICON_BANK: &'static [Step] = &[Step::ExtendedBank];
    const SETUP: &'static [Step] = script::SETUP;
    const STEADY_SETUP: &'static [Step] = script::SETUP;
    const SCROLL: &'static [Step] = script::SCROLL;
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

    #[inline(never)]
    fn geometry(&self) -> Geometry {
        let (config, lines) = (&self.config, self.config.lines as u8);
        let columns = if config.whole_lines.is_on() {
            line_span(0, lines).1
        } else {
            config.font.cells(config.columns.min(config.most_columns()))
        };
        Geometry {
            columns,
            rows: lines,
            lines,
        }
    }

    // With one or two lines, each line has two enable bits: table 9-2.
    fn row_map(&self) -> RowMap {
        match self.config.lines {
            Lines::Four => RowMap::new([0, 1, 2, 3]),
            Lines::One | Lines::Two => RowMap::new([0, 0, 1, 1]),
        }
    }

    fn font_width(&self) -> FontWidth {
        self.config.font
    }

    fn charset(&self) -> &'static AnyCharset {
        self.config.charset
    }

    fn has_icons(&self) -> bool {
        true
    }

    fn reads_dummy(&self) -> bool {
        self.config.dummy_read.is_on()
    }

    fn modes(&self) -> &Modes {
        &self.modes
    }

    fn modes_mut(&mut self) -> &mut Modes {
        &mut self.modes
    }

    fn command(&self, step: Step, length: DataLength, chosen: LineSet) -> Option<Command> {
        let (config, modes) = (&self.config, &self.modes);
        let bank = |motion| command::function(length, self.basic_lines, motion, modes.inverted);
        Some(match step {
            Step::BaseBank => bank(modes.motion),
            Step::ShiftingBank => bank(Motion::Shift),
            Step::ExtendedBank => command::function_extended(length, self.basic_lines, modes.blink),
            Step::EntryMode => command::entry_mode(Direction::Right, Off),
            // Only a shift can set the bias. Text sets its address afresh after any script.
            Step::Bias => {
                command::shift_and_bias(ShiftTarget::Cursor, Direction::Right, self.bias())
            }
            Step::ExtendedFunction => command::extended_function(
                config.font,
                modes.inverting_cursor,
                (config.lines == Lines::Four).into(),
            ),
            Step::EnabledLines | Step::ChosenLines => self.row_map().enable(match step {
                Step::ChosenLines => chosen,
                _ => modes.enabled_lines(),
            }),
            Step::ScrollQuantity => command::scroll_quantity(modes.scroll),
            Step::Display => modes.display_control(),
            Step::Scan | Step::Sleep | Step::Awake if !is_set_1::<S>() => return None,
            Step::Scan => command::segment_scan(config.segment_scan),
            Step::Sleep => command::power_down(modes.asleep),
            Step::Awake => command::power_down(Off),
        })
    }

    fn shift(&self, direction: Direction) -> Command {
        command::shift_and_bias(ShiftTarget::Display, direction, self.bias())
    }

    fn take(&mut self, command: Command) -> Result<Effect<Step>, ConfigError> {
        decode::take(self, command)
    }
}
