//! The drive of the presets, and the contrast for a configuration that names none.

use ssd_common::plumbing::Drive;

use super::{Config, Regulator, Variant};
use crate::command::{Bias, Contrast, Gain};

/// What the chip has after a reset.
const PLAIN_CONTRAST: Contrast = Contrast::of::<32>();

impl Variant {
    /// The SSD1850's is the datasheet's example. The SSD1851's gives a pixel about the same RMS volts.
    pub(super) const fn preset(self) -> (Bias, Gain, Contrast) {
        match self {
            Self::Ssd1850 => (Bias::OneNinth, Gain::X5_1, Contrast::of::<45>()),
            Self::Ssd1851 => (Bias::OneTenth, Gain::X5_8, Contrast::of::<40>()),
        }
    }
}

impl Config {
    pub(super) const fn with_default_contrast(mut self) -> Self {
        if !self.contrast_chosen {
            self.contrast = self.default_contrast();
        }
        self
    }

    /// The highest that is within the voltage limits and drives no harder than the preset.
    const fn default_contrast(&self) -> Contrast {
        let (bias, gain, mut contrast) = self.variant.preset();
        if self.bias as u8 != bias as u8
            || !matches!(self.regulator, Regulator::Internal(own) if own as u8 == gain as u8)
        {
            return PLAIN_CONTRAST;
        }
        let preset = Drive {
            contrast: contrast.get(),
            rows: self.variant.rows(),
        };
        while contrast.get() > PLAIN_CONTRAST.get() {
            let drive = Drive {
                contrast: contrast.get(),
                rows: self.glass.height(),
            };
            if self.check_contrast(contrast).is_ok() && !drive.exceeds(preset, 4 + bias as u8) {
                break;
            }
            contrast = Contrast::saturating(contrast.get() - 1);
        }
        contrast
    }
}
