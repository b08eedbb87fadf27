//! Settings for a module. `init` checks them before any traffic.

use crate::command::{Bias, Contrast, Gain, Lines, Oscillator, Rom, TemperatureCoefficient};
use crate::text::{Charset, FontWidth, ROM_A, ROM_B, ROM_C};
use crate::{ConfigError, Millivolts, ScanDirection, Switch};

pub(crate) const MOST_COLUMNS: u8 = 20;

/// Which way up a module is mounted, in EA's terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum View {
    /// Scan byte 06.
    Bottom,
    /// Scan byte 05: turned by 180 degrees.
    Top,
}

/// Everything about a module. Start from the nearest preset.
///
/// ```
/// use ssd1803a_i2c::{Config, Millivolts, command::Rom, config::View};
///
/// const PANEL: Config = Config::dogs164().with_view(View::Top).with_rom(Rom::B);
/// assert_eq!(PANEL.drive_voltage(), Some(Millivolts(6_696)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Config {
    pub(crate) columns: u8,
    pub(crate) lines: Lines,
    pub(crate) whole_lines: Switch,
    pub(crate) font: FontWidth,
    pub(crate) segment_scan: ScanDirection,
    pub(crate) common_scan: ScanDirection,
    pub(crate) charset: &'static Charset,
    pub(crate) icons: Switch,
    pub(crate) bias: Bias,
    pub(crate) oscillator: Oscillator,
    pub(crate) booster: Switch,
    pub(crate) divider: Switch,
    pub(crate) gain: Gain,
    pub(crate) contrast: Contrast,
    pub(crate) voltage_limit: Millivolts,
    pub(crate) temperature_coefficient: TemperatureCoefficient,
    pub(crate) dummy_read: Option<Switch>,
}

impl Config {
    /// The EA DOGM204-A: 20 x 4, bottom view. Its usual setting computes to 10.14 V, just over the
    /// chip's 10 V, so that is this preset's limit.
    pub const fn dogm204() -> Self {
        Self::ea(20, Gain::X5_3, Contrast::of::<50>()).with_voltage_limit(Millivolts(10_150))
    }

    /// The EA DOGS164-A: 16 x 4, bottom view.
    pub const fn dogs164() -> Self {
        Self::ea(16, Gain::X3_6, Contrast::of::<42>())
    }

    /// The EA DOGS104-A: 10 x 4, bottom view.
    pub const fn dogs104() -> Self {
        Self::ea(10, Gain::X5_3, Contrast::of::<42>())
    }

    /// The Midas MCCOG42005A6W (not the -V2, which has an IST3602): 20 x 4 with icons on. Midas
    /// does not say which view is upright; this takes [`View::Top`].
    pub const fn midas_42005() -> Self {
        Self::ea(20, Gain::X4_4, Contrast::of::<25>())
            .with_oscillator(Oscillator::Khz580)
            .with_icons(Switch::On)
            .with_view(View::Top)
    }

    const fn ea(columns: u8, gain: Gain, contrast: Contrast) -> Self {
        Self {
            columns,
            lines: Lines::Four,
            whole_lines: Switch::Off,
            font: FontWidth::FiveDots,
            segment_scan: ScanDirection::Reversed,
            common_scan: ScanDirection::Normal,
            charset: &ROM_A,
            icons: Switch::Off,
            bias: Bias::OneSixth,
            oscillator: Oscillator::Khz540,
            booster: Switch::On,
            divider: Switch::On,
            gain,
            contrast,
            voltage_limit: Millivolts(10_000),
            temperature_coefficient: TemperatureCoefficient::Minus0_05,
            dummy_read: None,
        }
    }

    /// Glass with up to 20 five-dot cells in a row, and how many lines to drive.
    pub const fn with_glass(mut self, columns: u8, lines: Lines) -> Self {
        self.columns = columns;
        self.lines = lines;
        self
    }

    /// Lets text into the cells beyond the glass, which a shift or a scroll brings into view. A row
    /// is then as long as a line of RAM: 80 cells with one line, 40 with two, and otherwise 20.
    pub const fn with_whole_lines(mut self, whole: Switch) -> Self {
        self.whole_lines = whole;
        self
    }

    /// The width of a cell. Six dots leave four fifths of the columns.
    pub const fn with_font_width(mut self, font: FontWidth) -> Self {
        self.font = font;
        self
    }

    /// Which way up the module is. The address offset of narrow glass follows by itself.
    pub const fn with_view(self, view: View) -> Self {
        match view {
            View::Bottom => self.with_scan(ScanDirection::Reversed, ScanDirection::Normal),
            View::Top => self.with_scan(ScanDirection::Normal, ScanDirection::Reversed),
        }
    }

    /// The two scan directions, for glass that shows both views mirrored.
    pub const fn with_scan(mut self, segments: ScanDirection, commons: ScanDirection) -> Self {
        self.segment_scan = segments;
        self.common_scan = commons;
        self
    }

    /// The character ROM, A by default, and its map. Only the map in use is linked.
    #[inline(always)] // A constant ROM then links no other map: two are 9 % more flash.
    pub const fn with_rom(self, rom: Rom) -> Self {
        self.with_charset(match rom {
            Rom::A => &ROM_A,
            Rom::B => &ROM_B,
            Rom::C => &ROM_C,
        })
    }

    /// One of the three ROMs' maps with your glyphs added. This chooses that ROM too.
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.charset = charset;
        self
    }

    /// Drives the icon line as well.
    pub const fn with_icons(mut self, icons: Switch) -> Self {
        self.icons = icons;
        self
    }

    /// The bias ratio.
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self
    }

    /// The oscillator's frequency.
    pub const fn with_oscillator(mut self, oscillator: Oscillator) -> Self {
        self.oscillator = oscillator;
        self
    }

    /// Switch the booster and regulator off if the board supplies the drive voltage.
    pub const fn with_booster(mut self, booster: Switch) -> Self {
        self.booster = booster;
        self
    }

    /// Switch the bias divider off if the board supplies the bias voltages.
    pub const fn with_divider(mut self, divider: Switch) -> Self {
        self.divider = divider;
        self
    }

    /// The regulator's gain.
    pub const fn with_gain(mut self, gain: Gain) -> Self {
        self.gain = gain;
        self
    }

    /// The contrast to start with.
    pub const fn with_contrast(mut self, contrast: Contrast) -> Self {
        self.contrast = contrast;
        self
    }

    /// Refuses drive voltages above this. It cannot be raised past 10.5 V, where the booster ends.
    pub const fn with_voltage_limit(mut self, limit: Millivolts) -> Self {
        self.voltage_limit = if limit.0 < 10_500 {
            limit
        } else {
            Millivolts(10_500)
        };
        self
    }

    /// How the drive voltage follows temperature. The default is -0.05 %/°C.
    pub const fn with_temperature_coefficient(
        mut self,
        coefficient: TemperatureCoefficient,
    ) -> Self {
        self.temperature_coefficient = coefficient;
        self
    }

    /// Whether the first byte read from RAM is a dummy, which the datasheet leaves in doubt. Unless
    /// you say, the driver takes it for one until a read of text that it has sent shows otherwise.
    pub const fn with_dummy_read(mut self, dummy: Switch) -> Self {
        self.dummy_read = Some(dummy);
        self
    }

    /// The contrast.
    pub const fn contrast(&self) -> Contrast {
        self.contrast
    }

    /// V0 by the datasheet's formula, gain x 2 V x (1 - (63 - contrast) / 300), or `None` if the
    /// board supplies it.
    pub const fn drive_voltage(&self) -> Option<Millivolts> {
        if !self.booster.is_on() {
            return None;
        }
        let tenths = [19u8, 22, 26, 30, 36, 44, 53, 65][self.gain as usize] as u32;
        // Times two thirds, without linking a division.
        Some(Millivolts(
            ((tenths * (237 + self.contrast.get() as u32) * 43_691) >> 16) as u16,
        ))
    }

    /// Checks the settings against each other and the chip, as `init` does.
    pub const fn validate(&self) -> Result<(), ConfigError> {
        let limit = self.voltage_limit;
        match self.drive_voltage() {
            _ if self.font.cells(self.columns) == 0 || self.columns > MOST_COLUMNS => {
                Err(ConfigError::Glass)
            }
            Some(requested) if requested.0 > limit.0 => {
                Err(ConfigError::Overvoltage { requested, limit })
            }
            _ => Ok(()),
        }
    }
}
