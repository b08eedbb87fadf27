//! From a configuration to the driver's copy of the registers.

use ssd_common::plumbing::{Flag, Geometry, Layout, Registers, RowMap, Shadow};

use crate::Switch::{Off, On};
use crate::command::{self, Contrast, DataLength, DoubleHeight, Lines, Motion, Rom};
use crate::config::{Config, MOST_COLUMNS};
use crate::flags::{BLINK, DOUBLE_HEIGHT, INVERTED, SHIFTING};
use crate::{ConfigError, ScanDirection};

#[derive(Clone, Debug)]
pub struct Settings {
    pub(crate) registers: Registers,
    /// Counts only with `DOUBLE_HEIGHT` on.
    pub(crate) tall_rows: DoubleHeight,
    /// Kept, so that a constant configuration links no check: 8 % of the flash with a minimal charset.
    pub(crate) verdict: Result<(), ConfigError>,
    pub(crate) config: Config,
}

impl Settings {
    pub(crate) const fn new(config: Config, length: DataLength) -> Self {
        let mut new = Self {
            registers: Registers::new(length),
            tall_rows: DoubleHeight::Top,
            verdict: Ok(()),
            config,
        };
        new.encode();
        new
    }

    pub(crate) const fn set_config(&mut self, config: Config) {
        self.config = config;
        self.encode();
    }

    pub(crate) const fn set_contrast(&mut self, contrast: Contrast) {
        let Self {
            config, registers, ..
        } = self;
        config.contrast = contrast;
        registers.set(
            Shadow::ContrastHigh,
            command::power_and_contrast(config.icons, config.booster, contrast),
        );
        registers.set(Shadow::ContrastLow, command::contrast_low(contrast));
        self.verdict = self.config.validate();
    }

    pub(crate) fn set_layout(&mut self, layout: Option<DoubleHeight>) {
        self.registers
            .set_flag(DOUBLE_HEIGHT, layout.is_some().into());
        self.tall_rows = layout.unwrap_or(DoubleHeight::Top);
        self.encode_layout();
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

    pub(crate) const fn layout(&self) -> Option<DoubleHeight> {
        match self.registers.flag(DOUBLE_HEIGHT) {
            On => Some(self.tall_rows),
            Off => None,
        }
    }

    pub(crate) const fn rom(&self) -> Rom {
        match self.config.charset.rom_number() {
            1 => Rom::B,
            2 => Rom::C,
            _ => Rom::A,
        }
    }

    /// Writes the configuration's bits of the copy, and keeps the others.
    pub(crate) const fn encode(&mut self) {
        let rom = self.rom();
        let Self {
            config, registers, ..
        } = self;
        let (length, lines) = (registers.length(), config.lines);
        let (double_height, inverting_cursor) = (
            registers.flag(DOUBLE_HEIGHT),
            registers.flag(Flag::INVERTING_CURSOR),
        );
        let (blink, inverted) = (registers.flag(BLINK), registers.flag(INVERTED));
        let more_lines = if lines as u8 > Lines::Two as u8 {
            On
        } else {
            Off
        };
        registers.set(
            Shadow::BaseBank,
            command::function(length, lines, double_height, Off),
        );
        registers.set(
            Shadow::ExtendedBank,
            command::function_extended(length, lines, blink, inverted),
        );
        registers.set(
            Shadow::Font,
            command::extended_function(config.font, inverting_cursor, more_lines),
        );
        registers.set(
            Shadow::Scan,
            command::scan(config.segment_scan, config.common_scan),
        );
        registers.set(
            Shadow::Bias,
            command::bias_and_oscillator(config.bias, config.oscillator),
        );
        registers.set(Shadow::Gain, command::follower(config.divider, config.gain));
        registers.set(
            Shadow::Power,
            command::power_and_contrast(config.icons, config.booster, Contrast::MIN),
        );
        registers.set(Shadow::Rom, command::rom(rom));
        registers.set(
            Shadow::Temperature,
            command::temperature_coefficient(config.temperature_coefficient),
        );
        self.set_contrast(self.config.contrast);
        self.encode_layout();
    }

    const fn encode_layout(&mut self) {
        let (tall_rows, row_map) = match self.layout() {
            None => (0, RowMap::PLAIN),
            Some(DoubleHeight::Bottom) => (1, RowMap::new([0b0001, 0b0010, 0b1100, 0])),
            Some(DoubleHeight::Middle) => (1, RowMap::new([0b0001, 0b0110, 0b1000, 0])),
            Some(DoubleHeight::Top) => (1, RowMap::new([0b0011, 0b0100, 0b1000, 0])),
            Some(DoubleHeight::Both) => (2, RowMap::new([0b0011, 0b1100, 0, 0])),
        };
        let Self {
            config, registers, ..
        } = self;
        let motion = if registers.flag(SHIFTING).is_on() {
            Motion::Shift
        } else {
            Motion::DotScroll
        };
        registers.set(
            Shadow::Height,
            command::height_and_bias(self.tall_rows, config.bias, motion),
        );

        let (lines, widest) = (config.lines as u8, config.font.cells(MOST_COLUMNS));
        let columns = if config.columns < MOST_COLUMNS {
            config.font.cells(config.columns)
        } else {
            widest
        };
        // Narrow glass is wired to the end of the outputs that the reversed scan starts from.
        let first_cell = match config.segment_scan {
            ScanDirection::Normal => widest.saturating_sub(columns),
            ScanDirection::Reversed => 0,
        };
        let glass = Geometry {
            columns,
            rows: lines.saturating_sub(tall_rows),
            lines,
        };
        registers.layout = Layout::new(glass, first_cell, config.whole_lines, row_map);
    }
}
