//! How hard a multiplexed pixel is driven.

/// The settings that decide a pixel's RMS voltage.
#[derive(Clone, Copy)]
pub(crate) struct Drive {
    pub(crate) millivolts: u32,
    /// The `a` of 1/a bias.
    pub(crate) bias: u8,
    pub(crate) lines: usize,
}

impl Drive {
    /// For a pixel that gets `steps` of the bias ladder while its line is selected.
    fn rms(self, steps: u8) -> f64 {
        let (steps, lines) = (f64::from(steps), self.lines as f64);
        let step = f64::from(self.millivolts) / f64::from(self.bias);
        step * ((steps * steps + lines - 1.0) / lines).sqrt()
    }

    pub(crate) fn on(self) -> f64 {
        self.rms(self.bias)
    }

    pub(crate) fn off(self) -> f64 {
        self.rms(self.bias - 2)
    }
}

/// The drive that a chip gives, and the one that suits its glass.
#[derive(Clone, Copy)]
pub(crate) struct Excitation {
    pub(crate) given: Drive,
    pub(crate) usual: Drive,
}
