//! How hard a graphic chip drives its glass.

use crate::Millivolts;

/// What decides the RMS voltage across a pixel.
#[derive(Clone, Copy, Debug)]
pub struct Drive {
    /// The highest of the drive's levels.
    pub voltage: Millivolts,
    /// The bias is one over this.
    pub bias: u8,
    /// The rows that share the frame.
    pub rows: u8,
}

impl Drive {
    /// Whether a fully driven pixel gets more RMS volts than under `other`.
    pub const fn exceeds(self, other: Self) -> bool {
        let ((ours, our_divisor), (theirs, their_divisor)) =
            (self.mean_square(), other.mean_square());
        ours.wrapping_mul(their_divisor) > theirs.wrapping_mul(our_divisor)
    }

    /// As a fraction. The pixel has the whole voltage for one row's time, and 1 / `bias` of it for
    /// each other.
    const fn mean_square(self) -> (u64, u64) {
        let (voltage, rows) = (self.voltage.0 as u32, self.rows as u32);
        let bias_squared = self.bias as u32 * self.bias as u32;
        let turns = (bias_squared + rows).saturating_sub(1);
        (
            (voltage * voltage) as u64 * turns as u64,
            (bias_squared * rows) as u64,
        )
    }
}

/// How much of the drive the user has named. The rest follows the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Chosen {
    /// The contrast, which means nothing unless the gain stays too.
    Contrast,
    /// The gain only.
    Gain,
    /// Neither.
    Nothing,
}

impl Chosen {
    /// Once the gain is named as well.
    #[must_use]
    pub const fn and_gain(self) -> Self {
        match self {
            Self::Contrast => Self::Contrast,
            _ => Self::Gain,
        }
    }
}
