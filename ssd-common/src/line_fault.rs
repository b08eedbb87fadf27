//! What a driver's `self_test` can find.

use core::fmt;

/// A fault in the data lines, which are numbered as on the chip, D0 to D7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LineFault {
    /// This line is always low.
    StuckLow(u8),
    /// This line is always high.
    StuckHigh(u8),
    /// These two lines are crossed. The lower comes first.
    Swapped(u8, u8),
    /// The test failed in a way that no single fault explains: there are several, a control line
    /// is wrong, the chip is missing, or the fault garbles the instructions that reading needs.
    Unidentified,
}

impl LineFault {
    /// From what reads back where zeros and where ones should be.
    #[doc(hidden)]
    pub fn stuck(zeros: u8, ones: u8, four_bit: bool) -> Option<Self> {
        // On four lines a fault shows in both nibbles.
        let lines = if four_bit { 0xF0 } else { 0xFF };
        let line = |mask: u8| mask.trailing_zeros() as u8;
        match (zeros & lines, !ones & lines) {
            (0, 0) if (zeros, ones) == (0, 0xFF) => None,
            (high, 0) if high.is_power_of_two() => Some(Self::StuckHigh(line(high))),
            (0, low) if low.is_power_of_two() => Some(Self::StuckLow(line(low))),
            _ => Some(Self::Unidentified),
        }
    }

    /// From two bits of a byte that changed places.
    #[doc(hidden)]
    pub fn swapped(a: u8, b: u8, four_bit: bool) -> Self {
        let [a, b] = [a, b].map(|bit| if four_bit { bit | 4 } else { bit });
        Self::Swapped(a.min(b), a.max(b))
    }
}

impl fmt::Display for LineFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::StuckLow(line) => write!(f, "D{line} is stuck low"),
            Self::StuckHigh(line) => write!(f, "D{line} is stuck high"),
            Self::Swapped(a, b) => write!(f, "D{a} and D{b} are swapped"),
            Self::Unidentified => {
                f.write_str("RAM does not read back, and no single data line explains it")
            }
        }
    }
}
