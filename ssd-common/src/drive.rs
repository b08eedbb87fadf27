//! How hard a graphic chip drives its glass.

/// A contrast setting, and the number of rows that share the frame.
#[derive(Clone, Copy, Debug)]
pub struct Drive {
    /// From 0 to 63. On both graphic chips the voltage is in proportion to 147 + contrast.
    pub contrast: u8,
    /// The rows driven.
    pub rows: u8,
}

impl Drive {
    /// Whether a fully driven pixel gets more RMS volts than under `other`, at the same gain and
    /// a bias of 1 / `bias`.
    pub const fn exceeds(self, other: Self, bias: u8) -> bool {
        self.square_times_rows(bias).wrapping_mul(other.rows as u32)
            > other.square_times_rows(bias).wrapping_mul(self.rows as u32)
    }

    /// The pixel has the whole voltage for one row's time, and 1 / `bias` of it for each other.
    const fn square_times_rows(self, bias: u8) -> u32 {
        let (voltage, bias) = (147 + (self.contrast & 63) as u32, (bias & 15) as u32);
        voltage * voltage * (bias * bias + self.rows as u32).saturating_sub(1)
    }
}
