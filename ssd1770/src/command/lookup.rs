use crate::{OutOfRange, Rgb332, Rgb444};

/// The level from 0 to 15 that the chip stores for each level of an [`Rgb332`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LookupTable([u8; 10]);

impl LookupTable {
    /// Evenly spaced levels from none to full, two to a byte.
    pub const EVEN: Self = Self([0x20, 0x64, 0xB9, 0xFD, 0x20, 0x64, 0xB9, 0xFD, 0x50, 0xFA]);

    /// Checks that every level is at most 15.
    pub const fn new(red: [u8; 8], green: [u8; 8], blue: [u8; 4]) -> Result<Self, OutOfRange> {
        let mut packed = [0; 10];
        let mut entry = 0;
        while entry < 20 {
            let level = match entry {
                0..8 => red[entry],
                8..16 => green[entry - 8],
                _ => blue[entry % 4],
            };
            if let Err(error) = OutOfRange::check(level as i32, 0, 15) {
                return Err(error);
            }
            packed[entry / 2] |= level << (entry % 2 * 4);
            entry += 1;
        }
        Ok(Self(packed))
    }

    /// What the chip stores for `color`.
    pub const fn convert(&self, color: Rgb332) -> Rgb444 {
        let [r, g, b] = color.levels();
        Rgb444::new(
            self.level(r as usize),
            self.level(8 + g as usize),
            self.level(16 + b as usize),
        )
    }

    pub(super) const fn level(&self, entry: usize) -> u8 {
        if entry < 20 {
            self.0[entry / 2] >> (entry % 2 * 4) & 15
        } else {
            0
        }
    }
}
