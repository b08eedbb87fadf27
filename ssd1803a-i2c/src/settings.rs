//! The driver's copy of every register, and the instruction that each step makes of it.

use ssd_common::plumbing::{Dialect, Geometry, display_and_cursor};

use crate::Switch::{Off, On};
use crate::bus::{LIMITS, Limits};
use crate::command::{
    self, Command, Contrast, DataLength, DoubleHeight, Gain, Lines, Motion, Rom, ShiftTarget,
};
use crate::config::{Config, MOST_COLUMNS};
use crate::script::{self, Step};
use crate::text::{Charset, CursorStyle, Direction, LineSet, ScrollDots};
use crate::{ConfigError, ScanDirection, Switch};

#[derive(Debug)]
pub struct Settings {
    pub(crate) config: Config,
    pub(crate) display: Switch,
    pub(crate) asleep: Switch,
    pub(crate) inverted: Switch,
    pub(crate) blink: Switch,
    pub(crate) double_height: Option<DoubleHeight>,
    pub(crate) scroll: (LineSet, ScrollDots),
    cursor: CursorStyle,
    shifts: [u8; 4],
}

impl Settings {
    pub(crate) const fn new(config: Config) -> Self {
        Self {
            config,
            display: On,
            asleep: Off,
            inverted: Off,
            blink: Off,
            double_height: None,
            scroll: (LineSet::NONE, ScrollDots::MIN),
            cursor: CursorStyle::Hidden,
            shifts: [0; 4],
        }
    }
}

impl Dialect for Settings {
    type Step = Step;
    const BASE_BANK: &'static [Step] = &[Step::BaseBank];
    const ICON_BANK: &'static [Step] = &[Step::SpecialBank];
    const SETUP: &'static [Step] = script::SETUP;
    const DISPLAY: &'static [Step] = script::DISPLAY;
    const BEFORE_SHIFT: &'static [Step] = script::BEFORE_SHIFT;
    const AFTER_SHIFT: &'static [Step] = script::AFTER_SHIFT;
    const POWER_ON_US: u32 = 5_000;
    const SHIFTS_EACH_LINE: bool = true;

    fn validate(&self) -> Result<(), ConfigError> {
        self.config.validate()
    }

    fn limits(&self) -> Limits {
        LIMITS
    }

    #[inline(never)]
    fn geometry(&self) -> Geometry {
        let lines = self.config.lines as u8;
        let tall = self
            .double_height
            .map_or(0, |layout| 1 + u8::from(layout == DoubleHeight::Both));
        Geometry {
            columns: self
                .config
                .font
                .cells(self.config.columns.min(MOST_COLUMNS)),
            rows: lines.saturating_sub(tall),
            lines,
        }
    }

    // Narrow glass is wired to the end of the outputs that the reversed scan starts from.
    fn first_cell(&self) -> u8 {
        match self.config.segment_scan {
            ScanDirection::Normal => self
                .config
                .font
                .cells(MOST_COLUMNS)
                .saturating_sub(self.geometry().columns),
            ScanDirection::Reversed => 0,
        }
    }

    fn charset(&self) -> &'static Charset {
        self.config.charset
    }

    fn has_icons(&self) -> bool {
        self.config.icons.is_on()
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
        let bank = |is| {
            command::function(
                length,
                config.lines,
                self.double_height.is_some().into(),
                is,
            )
        };
        let layout = self.double_height.unwrap_or(DoubleHeight::Top);
        let power =
            |booster, contrast| command::power_and_contrast(config.icons, booster, contrast);
        Some(match step {
            Step::BaseBank | Step::SpecialBank => bank((step == Step::SpecialBank).into()),
            Step::ExtendedBank => {
                command::function_extended(length, config.lines, self.blink, self.inverted)
            }
            Step::EntryMode => command::entry_mode(Direction::Right, Off),
            Step::ExtendedFunction => command::extended_function(
                config.font,
                (self.cursor == CursorStyle::Inverting).into(),
                (config.lines as u8 > Lines::Two as u8).into(),
            ),
            Step::Scan => command::scan(config.segment_scan, config.common_scan),
            Step::MoveByDots => command::height_and_bias(layout, config.bias, Motion::DotScroll),
            Step::MoveByCells => command::height_and_bias(layout, config.bias, Motion::Shift),
            Step::ScrolledLines => command::enable_lines(self.scroll.0),
            Step::ChosenLines => command::enable_lines(chosen),
            Step::ScrollQuantity => command::scroll_quantity(self.scroll.1),
            Step::Rom => command::rom(match config.charset.rom_number() {
                1 => Rom::B,
                2 => Rom::C,
                _ => Rom::A,
            }),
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
            Step::DarkIfAsleep if !self.asleep.is_on() => return None,
            Step::DisplayIfAwake if self.asleep.is_on() => return None,
            Step::DarkIfAsleep | Step::Dark => command::display_control(Off, Off, Off),
            Step::DisplayIfAwake => display_and_cursor(self.display, self.cursor),
            Step::Sleep => command::power_down(self.asleep),
            Step::PowerDown => command::power_down(On),
        })
    }

    fn shift(&self, direction: Direction) -> Command {
        command::shift(ShiftTarget::Display, direction)
    }
}
