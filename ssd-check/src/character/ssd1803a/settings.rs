//! What is known of an SSD1803A module, as a `Config` and as the Rust that builds one.

use core::fmt;

use ssd1803a_i2c::bus::I2cAddress;
use ssd1803a_i2c::command::{Gain, Lines, Rom};
use ssd1803a_i2c::{Config, Contrast, Millivolts};

use crate::drive::{self, Level, Multiplex, write_limit_and_settling};
use crate::glass::{Flips, scan};

/// Whether the segments and the commons are scanned in reverse.
const BOTTOM_VIEW: Flips = [true, false];
const TOP_VIEW: Flips = [false, true];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Module {
    Midas,
    Dogm204,
    Dogs164,
    Dogs104,
}

impl Module {
    fn preset(self) -> (&'static str, Config) {
        match self {
            Self::Midas => ("midas_42005", Config::midas_42005()),
            Self::Dogm204 => ("dogm204", Config::dogm204()),
            Self::Dogs164 => ("dogs164", Config::dogs164()),
            Self::Dogs104 => ("dogs104", Config::dogs104()),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub(super) module: Module,
    /// For glass that is not the module's.
    pub(super) glass: Option<(u8, Lines)>,
    pub(super) limit: Option<Millivolts>,
    /// Against the module's own view.
    pub(super) flips: Flips,
    pub(super) level: Level,
    pub(super) rom: Rom,
    pub(super) lacks_dummy_read: bool,
    pub(super) address: Option<I2cAddress>,
}

impl Settings {
    pub(super) fn lines(self) -> Lines {
        self.glass.map_or(Lines::Four, |(_, lines)| lines)
    }

    pub(super) fn reversed_scans(self) -> Flips {
        let view = if self.module == Module::Midas {
            TOP_VIEW
        } else {
            BOTTOM_VIEW
        };
        [0, 1].map(|axis| view[axis] != self.flips[axis])
    }

    /// The driver's setting can raise a preset's limit too, which the check must not.
    fn lower_limit(self) -> Option<Millivolts> {
        self.limit
            .filter(|limit| limit.0 < 10_000 || self.module == Module::Dogm204 && limit.0 < 10_150)
    }

    fn with_drive(self, (gain, contrast): (Gain, u8)) -> Config {
        let config = self
            .module
            .preset()
            .1
            .with_gain(gain)
            .with_contrast(Contrast::saturating(contrast));
        self.lower_limit()
            .map_or(config, |limit| config.with_voltage_limit(limit))
    }

    pub(super) fn drive(self) -> (Gain, u8) {
        use Gain::*;
        // Eight commons for each line, and one for the icons.
        let multiplex = |lines: Lines| Multiplex {
            bias: 6,
            lines: 8 * lines as u8 + 1,
        };
        let usual = self
            .module
            .preset()
            .1
            .drive_voltage()
            .map_or(0, |voltage| voltage.0);
        let target =
            multiplex(self.lines()).millivolts(self.level, (usual, multiplex(Lines::Four)));
        drive::setting_for(
            target,
            [X1_9, X2_2, X2_6, X3_0, X3_6, X4_4, X5_3, X6_5],
            |setting| {
                let config = self.with_drive(setting);
                config.validate().ok().and(config.drive_voltage())
            },
        )
    }

    pub(super) fn config(self) -> Config {
        let [segments, commons] = self.reversed_scans().map(scan);
        let config = self
            .with_drive(self.drive())
            .with_scan(segments, commons)
            .with_rom(self.rom);
        self.glass
            .map_or(config, |(columns, lines)| config.with_glass(columns, lines))
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ((preset, _), (gain, contrast), rom) = (self.module.preset(), self.drive(), self.rom);
        if let Some(address) = self.address {
            writeln!(
                f,
                "// For `Ssd1803a::with_bus`: I2cBus::new(i2c).with_address(I2cAddress::{address:?})"
            )?;
        }
        write!(
            f,
            "const PANEL: ssd1803a_i2c::Config = ssd1803a_i2c::Config::{preset}()"
        )?;
        if let Some((columns, lines)) = self.glass {
            write!(
                f,
                "\n    .with_glass({columns}, ssd1803a_i2c::command::Lines::{lines:?})"
            )?;
        }
        if self.flips != [false; 2] {
            let [segments, commons] = self.reversed_scans().map(scan);
            write!(
                f,
                "\n    .with_scan(ssd1803a_i2c::ScanDirection::{segments:?}, ssd1803a_i2c::ScanDirection::{commons:?})"
            )?;
        }
        write!(
            f,
            "\n    .with_rom(ssd1803a_i2c::command::Rom::{rom:?})\
             \n    .with_gain(ssd1803a_i2c::command::Gain::{gain:?})\
             \n    .with_contrast(ssd1803a_i2c::Contrast::of::<{contrast}>())"
        )?;
        if self.lacks_dummy_read {
            f.write_str("\n    .with_dummy_read(ssd1803a_i2c::Switch::Off)")?;
        }
        write_limit_and_settling(f, "ssd1803a_i2c", self.lower_limit(), false)
    }
}
