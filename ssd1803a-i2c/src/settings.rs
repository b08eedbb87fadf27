//! The driver's copy of every register, and the instructions that write them.

use ssd_common::plumbing::{Dialect, Geometry, Script};

use crate::Switch::{Off, On};
use crate::bus::{LIMITS, Limits};
use crate::command::{
    self, Command, Contrast, DataLength, DoubleHeight, Gain, Lines, Motion, Rom, ShiftTarget,
};
use crate::config::{Config, MOST_COLUMNS};
use crate::text::{Charset, CursorStyle, Direction, LineSet, ScrollDots};
use crate::{ConfigError, ScanDirection, Switch};

/// Registers that are written together.
#[derive(Clone, Copy, Debug)]
pub enum Group {
    /// Lines, font, scan directions, double height, blink, inversion and the inverting cursor.
    Layout,
    Scroll,
    Rom,
    TemperatureCoefficient,
    /// Leaves the contrast at 0, so `Contrast` must follow.
    Drive,
    Contrast,
    /// Also the cursor and sleep.
    Display,
    Discharge,
    Dark,
    PowerDown,
}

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

    /// RE = 0. IS survives a visit to RE = 1, so this is also how to choose it for there.
    #[inline(never)]
    fn bank(&self, length: DataLength, is: Switch) -> Command {
        command::function(
            length,
            self.config.lines,
            self.double_height.is_some().into(),
            is,
        )
    }

    #[inline(never)]
    fn extend(&self, script: &mut Script) {
        script.push(command::function_extended(
            script.length,
            self.config.lines,
            self.blink,
            self.inverted,
        ));
    }

    #[inline(never)]
    fn set_motion(&self, motion: Motion, script: &mut Script) {
        script.push(command::height_and_bias(
            self.double_height.unwrap_or(DoubleHeight::Top),
            self.config.bias,
            motion,
        ));
    }

    fn extend_function(&self, script: &mut Script) {
        self.extend(script);
        let inverting = self.cursor == CursorStyle::Inverting;
        script.push(command::extended_function(
            self.config.font,
            inverting.into(),
            (self.config.lines as u8 > Lines::Two as u8).into(),
        ));
    }

    fn enable_lines(&self, lines: LineSet, script: &mut Script) {
        script.push(self.bank(script.length, On));
        self.extend(script);
        script.push(command::enable_lines(lines));
    }
}

impl Dialect for Settings {
    type Group = Group;
    const SETUP: &'static [Group] = &[
        Group::Layout,
        Group::Scroll,
        Group::Rom,
        Group::TemperatureCoefficient,
        Group::Drive,
        Group::Contrast,
    ];
    const SHOW: &'static [Group] = &[Group::Display];
    const CURSOR: Group = Group::Display;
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

    fn write(&self, group: Group, script: &mut Script) {
        let config = &self.config;
        match group {
            Group::Layout => {
                script.push(command::entry_mode(Direction::Right, Off));
                self.extend_function(script);
                script.push(command::scan(config.segment_scan, config.common_scan));
                self.set_motion(Motion::DotScroll, script);
            }
            Group::Scroll => {
                self.enable_lines(self.scroll.0, script);
                script.push(command::scroll_quantity(self.scroll.1));
            }
            Group::Rom => {
                self.extend(script);
                script.push(command::rom(match config.charset.rom_number() {
                    1 => Rom::B,
                    2 => Rom::C,
                    _ => Rom::A,
                }));
            }
            Group::TemperatureCoefficient => {
                self.extend(script);
                script.push(command::temperature_coefficient(
                    config.temperature_coefficient,
                ));
            }
            // Each of these starts from zero, so that no mix of old and new bits overshoots.
            Group::Drive | Group::Contrast | Group::Discharge => {
                script.push(self.bank(script.length, On));
                script.push(command::contrast_low(Contrast::MIN));
                self.write_voltage(group, script);
            }
            Group::Display => {
                // The datasheet turns the display off before sleep, and on after it.
                if self.asleep.is_on() {
                    self.write_dark(script);
                }
                self.extend_function(script);
                script.push(command::power_down(self.asleep));
                if !self.asleep.is_on() {
                    script.push(self.base_bank(script.length));
                    script.push_display_control(self.display, self.cursor);
                }
            }
            Group::Dark => self.write_dark(script),
            Group::PowerDown => {
                self.extend(script);
                script.push(command::power_down(On));
            }
        }
    }

    fn base_bank(&self, length: DataLength) -> Command {
        self.bank(length, Off)
    }

    fn icon_bank(&self, length: DataLength) -> Command {
        self.bank(length, On)
    }

    fn prepare_shift(&self, lines: LineSet, script: &mut Script) {
        self.extend(script);
        self.set_motion(Motion::Shift, script);
        self.enable_lines(lines, script);
        script.push(self.base_bank(script.length));
    }

    fn shift(&self, direction: Direction) -> Command {
        command::shift(ShiftTarget::Display, direction)
    }

    fn end_shift(&self, script: &mut Script) {
        self.extend(script);
        self.set_motion(Motion::DotScroll, script);
    }
}

impl Settings {
    fn write_dark(&self, script: &mut Script) {
        script.push_display_control(Off, self.cursor);
    }

    fn write_voltage(&self, group: Group, script: &mut Script) {
        let config = &self.config;
        let (booster, contrast, gain) = match group {
            Group::Contrast => (config.booster, config.contrast, config.gain),
            Group::Discharge => (Off, Contrast::MIN, Gain::X1_9),
            _ => (config.booster, Contrast::MIN, config.gain),
        };
        script.push(command::power_and_contrast(config.icons, booster, contrast));
        if let Group::Contrast = group {
            script.push(command::contrast_low(contrast));
        } else {
            script.push(command::follower(config.divider, gain));
            script.push(command::bias_and_oscillator(config.bias, config.oscillator));
        }
    }
}
