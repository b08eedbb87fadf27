//! The rules that tie one setting to another.

use super::{COLUMNS, Config, Supply, Variant};
use crate::command::{Bias, Boost, Contrast, Multiplex};
use crate::{ConfigError, Millivolts};

impl Config {
    /// Checks the settings against each other and the chip, as `init` does.
    pub const fn validate(&self) -> Result<(), ConfigError> {
        let smaller_chip = matches!(self.variant, Variant::Ssd1850);
        if !self.glass.fits(COLUMNS, self.variant.rows())
            || self.glass.height() < Multiplex::MIN.get()
        {
            Err(ConfigError::Glass)
        } else if smaller_chip && matches!(self.bias, Bias::OneTenth) {
            Err(ConfigError::Bias)
        } else if smaller_chip && matches!(self.supply, Supply::Booster(Boost::X6, _)) {
            Err(ConfigError::Booster)
        } else if self.icon_page.get() < self.variant.pages() {
            Err(ConfigError::IconPage)
        } else if !self.palette.fits_pwm() {
            Err(ConfigError::Palette)
        } else if self.inversion_divides(self.glass.height()) {
            Err(ConfigError::LineInversion)
        } else {
            self.check_contrast(self.contrast)
        }
    }

    pub(crate) const fn check_contrast(&self, contrast: Contrast) -> Result<(), ConfigError> {
        let limit = match self.supply.ceiling() {
            Ok(ceiling) if ceiling.0 < self.voltage_limit.0 => ceiling,
            Ok(_) => self.voltage_limit,
            Err(error) => return Err(error),
        };
        match self.regulator.output(contrast) {
            Some(requested @ Millivolts(vl6)) if vl6 > limit.0 => {
                Err(ConfigError::Overvoltage { requested, limit })
            }
            _ => Ok(()),
        }
    }

    pub(crate) const fn inversion_divides(&self, rows: u8) -> bool {
        match self.line_inversion {
            Some(count) => {
                ssd_common::plumbing::divides(count.get(), rows.saturating_add(self.icons as u8))
            }
            None => false,
        }
    }
}
