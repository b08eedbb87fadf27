//! The drive of the presets, and the drive for a configuration that names none.

use ssd_common::plumbing::{Chosen, Drive};

use super::{Config, Regulator, Variant};
use crate::Millivolts;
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
    pub(super) const fn restore_default_gain(&mut self) {
        if matches!(self.chosen, Chosen::Nothing) {
            self.regulator = Regulator::Internal(self.variant.preset().1);
        }
    }

    /// Lowers what the user has not named, until a pixel is driven no harder than by the preset.
    /// A voltage limit lowers the contrast too, but not so far that the glass would be blank.
    pub(super) const fn with_default_drive(mut self) -> Self {
        if matches!(self.chosen, Chosen::Contrast) {
            return self;
        }
        self.restore_default_gain();
        let (bias, mut gain, contrast) = self.variant.preset();
        let same_gain =
            matches!(self.regulator, Regulator::Internal(own) if own as u8 == gain as u8);
        let same_bias = self.bias as u8 == bias as u8;
        self.contrast = if same_gain && same_bias {
            contrast
        } else {
            PLAIN_CONTRAST
        };
        if !same_gain || (!same_bias && self.glass.height() >= self.variant.rows()) {
            return self;
        }
        let preset = Self::defaults(self.variant).drive();
        while self.drive().exceeds(preset)
            || (self.contrast.get() > PLAIN_CONTRAST.get()
                && self.check_contrast(self.contrast).is_err())
        {
            match (self.contrast.get(), self.chosen, gain as u8) {
                (step @ 1.., ..) => self.contrast = Contrast::saturating(step - 1),
                (0, Chosen::Nothing, step @ 1..) => {
                    gain = Gain::from_bits(step - 1);
                    (self.regulator, self.contrast) = (Regulator::Internal(gain), Contrast::MAX);
                }
                _ => break,
            }
        }
        self
    }

    const fn drive(&self) -> Drive {
        Drive {
            voltage: match self.drive_voltage() {
                Some(voltage) => voltage,
                None => Millivolts(0),
            },
            bias: 4 + self.bias as u8,
            rows: self.glass.height(),
        }
    }
}
