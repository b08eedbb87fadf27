//! Settings for a module. `init` checks them before any traffic.

use crate::command::{Bias, Contrast};
use crate::text::{Charset, ROM_ASCII};
use crate::{ClockSource, ConfigError, Millivolts, ScanDirection, Switch};

const HIGHEST_DRIVE: Millivolts = Millivolts(5_800);

/// Everything about a module.
///
/// ```
/// use ssd1800::{Config, Millivolts, text::ROM_SSD1801};
///
/// // R2/R1 = 1.8, so the regulator's top voltage is 2.8 x 2 V.
/// const PANEL: Config = Config::ssd1800().with_full_drive(Millivolts(5_600)).with_charset(&ROM_SSD1801);
/// assert_eq!(PANEL.drive_voltage(), Some(Millivolts(5_040)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Config {
    pub(crate) charset: &'static Charset,
    pub(crate) common_scan: ScanDirection,
    pub(crate) bias: Bias,
    pub(crate) clock_source: ClockSource,
    pub(crate) booster: Switch,
    pub(crate) divider: Switch,
    pub(crate) contrast: Contrast,
    full_drive: Option<Millivolts>,
    voltage_limit: Millivolts,
    pub(crate) settle_ms: u16,
}

impl Config {
    /// 16 x 2 glass with 1/5 bias, the internal oscillator and power circuits, and contrast 16.
    pub const fn ssd1800() -> Self {
        Self {
            charset: &ROM_ASCII,
            common_scan: ScanDirection::Normal,
            bias: Bias::OneFifth,
            clock_source: ClockSource::Internal,
            booster: Switch::On,
            divider: Switch::On,
            contrast: Contrast::of::<16>(),
            full_drive: None,
            voltage_limit: HIGHEST_DRIVE,
            settle_ms: 21,
        }
    }

    /// The map of your chip's ROM. The datasheet's is illegible, so the default is [`ROM_ASCII`].
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.charset = charset;
        self
    }

    /// The order in which the rows are driven. The DIRS pin sets that of the segments.
    pub const fn with_common_scan(mut self, commons: ScanDirection) -> Self {
        self.common_scan = commons;
        self
    }

    /// The bias ratio.
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self
    }

    /// Where the clock comes from. The default is the internal oscillator.
    pub const fn with_clock_source(mut self, source: ClockSource) -> Self {
        self.clock_source = source;
        self
    }

    /// Switch the booster and regulator off if the board supplies VL6.
    pub const fn with_booster(mut self, booster: Switch) -> Self {
        self.booster = booster;
        self
    }

    /// Switch the bias divider off if the board supplies VL2 to VL5.
    pub const fn with_divider(mut self, divider: Switch) -> Self {
        self.divider = divider;
        self
    }

    /// The contrast to start with.
    pub const fn with_contrast(mut self, contrast: Contrast) -> Self {
        self.contrast = contrast;
        self
    }

    /// What the board's resistors make of the top contrast: (1 + R2/R1) x 2 V. Without it the
    /// drive voltage is unknown and cannot be checked.
    pub const fn with_full_drive(mut self, voltage: Millivolts) -> Self {
        self.full_drive = Some(voltage);
        self
    }

    /// Refuses drive voltages above what the glass is rated for. The chip's 5.8 V always applies.
    pub const fn with_voltage_limit(mut self, limit: Millivolts) -> Self {
        self.voltage_limit = if limit.0 < HIGHEST_DRIVE.0 {
            limit
        } else {
            HIGHEST_DRIVE
        };
        self
    }

    /// How long `init` lets the drive voltage rise. The datasheet gives no figure; the default is 21 ms.
    pub const fn with_settle_ms(mut self, milliseconds: u16) -> Self {
        self.settle_ms = milliseconds;
        self
    }

    /// The contrast.
    pub const fn contrast(&self) -> Contrast {
        self.contrast
    }

    /// VL6 by the datasheet's formula, if [`with_full_drive`](Self::with_full_drive) was given and
    /// the booster is on.
    pub const fn drive_voltage(&self) -> Option<Millivolts> {
        let (Some(Millivolts(full)), Switch::On) = (self.full_drive, self.booster) else {
            return None;
        };
        // Less a 150th for each step, without linking a division.
        let steps = (!self.contrast.get() & 0x1F) as u32;
        Some(Millivolts(
            full - ((full as u32 * steps * 437) >> 16) as u16,
        ))
    }

    /// Checks the settings against each other and the chip, as `init` does.
    pub const fn validate(&self) -> Result<(), ConfigError> {
        let limit = self.voltage_limit;
        match self.drive_voltage() {
            Some(requested) if requested.0 > limit.0 => {
                Err(ConfigError::Overvoltage { requested, limit })
            }
            _ => Ok(()),
        }
    }
}
