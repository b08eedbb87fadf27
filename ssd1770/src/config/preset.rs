//! The drive of the presets, and the contrast for a configuration that names none.

use ssd_common::plumbing::Drive;

use super::{HEIGHT, Panel};
use crate::command::{Bias, Contrast, Gain};

/// The datasheet's example, which is for 68 rows at 1/7 bias.
pub(super) const EXAMPLE: (Gain, Contrast) = (Gain::X7_16, Contrast::of::<20>());
/// Gives a pixel about the same RMS volts with 80 rows at 1/8 bias.
pub(super) const CONTRAST_FOR_80_ROWS: Contrast = Contrast::of::<39>();

impl Panel {
    /// Unless one was chosen: the highest that is within the voltage limits, and drives no harder
    /// than the preset.
    pub(super) const fn fit_contrast(&mut self) {
        if self.contrast_chosen {
            return;
        }
        let (gain, lowest) = EXAMPLE;
        let as_preset = self.strapped_rows == HEIGHT
            && matches!(self.bias, Bias::OneEighth)
            && self.gain as u8 == gain as u8;
        self.contrast = if as_preset {
            CONTRAST_FOR_80_ROWS
        } else {
            lowest
        };
        let preset = Drive {
            contrast: CONTRAST_FOR_80_ROWS.get(),
            rows: HEIGHT,
        };
        while self.contrast.get() > lowest.get() {
            let drive = Drive {
                contrast: self.contrast.get(),
                rows: self.duty().rows(),
            };
            if self.check_voltage().is_ok() && !drive.exceeds(preset, 8) {
                break;
            }
            self.contrast = Contrast::saturating(self.contrast.get() - 1);
        }
    }
}
