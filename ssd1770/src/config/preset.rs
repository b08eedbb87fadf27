//! The drive of the presets, and the drive for a configuration that names none.

use ssd_common::plumbing::{Chosen, Drive};

use super::{Config, HEIGHT, Panel};
use crate::command::{Bias, Contrast, Gain};

/// Of the datasheet's example, which is for 68 rows at 1/7 bias.
pub(super) const GAIN: Gain = Gain::X7_16;
const EXAMPLE_CONTRAST: Contrast = Contrast::of::<20>();

/// With 80 rows, these give a pixel about the same RMS volts as the example does.
pub(super) const fn for_strap(rows: u8) -> (Bias, Contrast) {
    match rows {
        HEIGHT => (Bias::OneEighth, Contrast::of::<39>()),
        _ => (Bias::OneSeventh, EXAMPLE_CONTRAST),
    }
}

impl Panel {
    pub(super) const fn restore_default_gain(&mut self) {
        if matches!(self.chosen, Chosen::Nothing) {
            self.gain = GAIN;
        }
    }

    /// Lowers what the user has not named, until a pixel is driven no harder than by the preset.
    /// A voltage limit lowers the contrast too, but not so far that the glass would be blank.
    pub(super) const fn fit_drive(&mut self) {
        if matches!(self.chosen, Chosen::Contrast) {
            return;
        }
        self.restore_default_gain();
        let preset = Config::defaults(self.strapped_rows).panel;
        let (same_gain, same_bias) = (
            self.gain as u8 == GAIN as u8,
            self.bias as u8 == preset.bias as u8,
        );
        self.contrast = if same_gain && same_bias {
            preset.contrast
        } else {
            EXAMPLE_CONTRAST
        };
        if !same_gain || (!same_bias && self.duty().rows() >= self.strapped_rows) {
            return;
        }
        while self.drive().exceeds(preset.drive())
            || (self.contrast.get() > EXAMPLE_CONTRAST.get() && self.check_voltage().is_err())
        {
            match (self.contrast.get(), self.chosen, self.gain as u8) {
                (step @ 1.., ..) => self.contrast = Contrast::saturating(step - 1),
                (0, Chosen::Nothing, step @ 1..) => {
                    (self.gain, self.contrast) = (Gain::from_bits(step - 1), Contrast::MAX);
                }
                _ => break,
            }
        }
    }

    const fn drive(&self) -> Drive {
        Drive {
            voltage: self.regulator_output(),
            bias: 4 + self.bias as u8,
            rows: self.duty().rows(),
        }
    }
}
