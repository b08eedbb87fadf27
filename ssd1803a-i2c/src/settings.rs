//! The driver's copy of every register, and the instruction that each step makes of it.

use ssd_common::plumbing::{Dialect, Effect, Geometry, Modes, RowMap, Table, line_span};

use crate::Switch::{Off, On};
use crate::bus::{LIMITS, Limits};
use crate::command::{
    self, Command, Contrast, DataLength, DoubleHeight, Gain, Lines, Motion, Rom, ShiftTarget,
};
use crate::config::{Config, MOST_COLUMNS};
use crate::script::{self, Step};
use crate::text::{AnyCharset, Direction, FontWidth, IconGroup, LineSet};
use crate::{ConfigError, ScanDirection, Switch, decode};

/// One field-proven driver finds that without it the view does not take after a reset.
const AFTER_SCAN_US: u32 = 5_000;

#[derive(Clone, Debug)]
pub struct Settings {
    pub(crate) config: Config,
    pub(crate) modes: Modes,
    pub(crate) double_height: Switch,
    /// Counts only with `double_height` on.
    pub(crate) tall_rows: DoubleHeight,
    /// The last byte of icon RAM, once this driver has written it.
    last_icons: Option<u8>,
}

impl Settings {
    pub(crate) const fn new(config: Config) -> Self {
        Self {
            config,
            modes: Modes::NEW,
            double_height: Off,
            tall_rows: DoubleHeight::Top,
            last_icons: None,
        }
    }

    pub(crate) fn rom(&self) -> Rom {
        match self.config.charset.rom_number() {
            1 => Rom::B,
            2 => Rom::C,
            _ => Rom::A,
        }
    }

    fn layout(&self) -> Option<DoubleHeight> {
        self.double_height.is_on().then_some(self.tall_rows)
    }

    pub(crate) fn set_layout(&mut self, layout: Option<DoubleHeight>) {
        self.double_height = layout.is_some().into();
        self.tall_rows = layout.unwrap_or(DoubleHeight::Top);
    }

    pub(crate) fn check_layout(&self, layout: Option<DoubleHeight>) -> Result<(), ConfigError> {
        use DoubleHeight::{Middle, Top};
        match (self.config.lines, layout) {
            (_, None)
            | (Lines::Four, _)
            | (Lines::Three, Some(Top | Middle))
            | (Lines::Two, Some(Top)) => Ok(()),
            _ => Err(ConfigError::DoubleHeight),
        }
    }

    fn cells_on_glass(&self) -> u8 {
        self.config
            .font
            .cells(self.config.columns.min(MOST_COLUMNS))
    }
}

impl Dialect for Settings {
    type Step = Step;
    const BASE_BANK: &'static [Step] = &[Step::BaseBank];
    const ICON_BANK: &'static [Step] = &[Step::SpecialBank];
    const SETUP: &'static [Step] = script::SETUP;
    const STEADY_SETUP: &'static [Step] = script::STEADY_SETUP;
    const PARAMETERS: &'static [Step] = script::PARAMETERS;
    const SCROLL: &'static [Step] = script::SCROLL;
    const DISPLAY: &'static [Step] = script::DISPLAY;
    const BEFORE_SHIFT: &'static [Step] = script::BEFORE_SHIFT;
    const AFTER_SHIFT: &'static [Step] = script::AFTER_SHIFT;
    const POWER_ON_US: u32 = 5_000;
    const FULL_SET: bool = true;
    const SHIFTED_AT_RESET: LineSet = LineSet::ALL;
    const HAS_OFFSET: bool = true;

    fn validate(&self) -> Result<(), ConfigError> {
        self.config.validate()
    }

    fn validate_change(&self) -> Result<(), ConfigError> {
        self.check_layout(self.layout()).and(self.validate())
    }

    fn limits(&self) -> Limits {
        LIMITS
    }

    #[inline(never)]
    fn geometry(&self) -> Geometry {
        let lines = self.config.lines as u8;
        let tall = self
            .layout()
            .map_or(0, |layout| 1 + u8::from(layout == DoubleHeight::Both));
        let columns = if self.config.whole_lines.is_on() {
            line_span(0, lines).1
        } else {
            self.cells_on_glass()
        };
        Geometry {
            columns,
            rows: lines.saturating_sub(tall),
            lines,
        }
    }

    fn row_map(&self) -> RowMap {
        RowMap::new(match self.layout() {
            None => [0, 1, 2, 3],
            Some(DoubleHeight::Bottom) => [0, 1, 2, 2],
            Some(DoubleHeight::Middle) => [0, 1, 1, 2],
            Some(DoubleHeight::Both) => [0, 0, 1, 1],
            Some(DoubleHeight::Top) => [0, 0, 1, 2],
        })
    }

    // Narrow glass is wired to the end of the outputs that the reversed scan starts from.
    fn first_cell(&self) -> u8 {
        match self.config.segment_scan {
            ScanDirection::Normal => self
                .config
                .font
                .cells(MOST_COLUMNS)
                .saturating_sub(self.cells_on_glass()),
            ScanDirection::Reversed => 0,
        }
    }

    fn font_width(&self) -> FontWidth {
        self.config.font
    }

    fn charset(&self) -> &'static AnyCharset {
        self.config.charset
    }

    fn has_icons(&self) -> bool {
        self.config.icons.is_on()
    }

    fn note_icons(&mut self, first: IconGroup, bytes: &[u8]) {
        if let Some(&last) = bytes.get(usize::from(IconGroup::MAX.get().wrapping_sub(first.get())))
        {
            self.last_icons = Some(last);
        }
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
        let bank = |is| command::function(length, config.lines, self.double_height, is);
        let motion = |motion| command::height_and_bias(self.tall_rows, config.bias, motion);
        let last_icons = command::icon_address(IconGroup::MAX);
        let power =
            |booster, contrast| command::power_and_contrast(config.icons, booster, contrast);
        Some(match step {
            Step::BaseBank | Step::SpecialBank => bank((step == Step::SpecialBank).into()),
            Step::ExtendedBank => {
                command::function_extended(length, config.lines, modes.blink, modes.inverted)
            }
            Step::EntryMode => command::entry_mode(Direction::Right, Off),
            Step::ExtendedFunction => command::extended_function(
                config.font,
                modes.inverting_cursor,
                (config.lines as u8 > Lines::Two as u8).into(),
            ),
            Step::Scan => command::scan(config.segment_scan, config.common_scan),
            Step::MotionInForce => motion(modes.motion),
            Step::MoveByCells => motion(Motion::Shift),
            Step::EnabledLines | Step::ChosenLines => self.row_map().enable(match step {
                Step::ChosenLines => chosen,
                _ => modes.enabled_lines(),
            }),
            Step::ScrollQuantity => command::scroll_quantity(modes.scroll),
            Step::PointAtLastIcons => last_icons,
            Step::RestoreLastIcons => {
                Table::Icons.command_with(last_icons.opcode(), self.last_icons?)
            }
            Step::Rom => command::rom(self.rom()),
            Step::TemperatureCoefficient => {
                command::temperature_coefficient(config.temperature_coefficient)
            }
            Step::BiasAndOscillator => command::bias_and_oscillator(config.bias, config.oscillator),
            Step::Gain => command::follower(config.divider, config.gain),
            Step::LowestGain => command::follower(config.divider, Gain::X1_9),
            Step::ContrastHigh => power(config.booster, config.contrast),
            Step::ContrastHighZero => power(config.booster, Contrast::MIN),
            Step::BoosterOff => power(Off, Contrast::MIN),
            Step::ContrastLow => command::contrast_low(config.contrast),
            Step::ContrastLowZero => command::contrast_low(Contrast::MIN),
            Step::DarkIfAsleep if !modes.asleep.is_on() => return None,
            Step::DisplayIfAwake if modes.asleep.is_on() => return None,
            Step::DarkIfAsleep | Step::Dark => command::display_control(Off, Off, Off),
            Step::DisplayIfAwake => modes.display_control(),
            Step::Sleep => command::power_down(modes.asleep),
            Step::PowerDown => command::power_down(On),
        })
    }

    fn pause_us(step: Step) -> u32 {
        if step == Step::Scan { AFTER_SCAN_US } else { 0 }
    }

    fn shift(&self, direction: Direction) -> Command {
        command::shift(ShiftTarget::Display, direction)
    }

    fn take(&mut self, command: Command) -> Result<Effect<Step>, ConfigError> {
        decode::take(self, command)
    }
}
