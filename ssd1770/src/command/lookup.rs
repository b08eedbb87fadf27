use crate::{OutOfRange, Rgb332, Rgb444};

/// The level from 0 to 15 that the chip stores for each level of an [`Rgb332`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LookupTable([u8; 10]);

impl LookupTable {
    /// Levels from none to full, as evenly spaced as lets red and green match each level of blue,
    /// so that there are four true grays: 0, 2, 5, 7, 8, 10, 13, 15 and 0, 5, 10, 15.
    pub const EVEN: Self = Self([0x20, 0x75, 0xA8, 0xFD, 0x20, 0x75, 0xA8, 0xFD, 0x50, 0xFA]);

    /// Checks that every level is at most 15.
    pub const fn new(red: [u8; 8], green: [u8; 8], blue: [u8; 4]) -> Result<Self, OutOfRange> {
        let mut levels = [0; 20];
        let mut entry = 0;
        while entry < 20 {
            levels[entry] = match entry {
                0..8 => red[entry],
                8..16 => green[entry - 8],
                _ => blue[entry % 4],
            };
            entry += 1;
        }
        Self::from_levels(levels)
    }

    pub(crate) const fn from_levels(levels: [u8; 20]) -> Result<Self, OutOfRange> {
        let mut packed = [0; 10];
        let mut entry = 0;
        while entry < 20 {
            if let Err(error) = OutOfRange::check(levels[entry] as i32, 0, 15) {
                return Err(error);
            }
            packed[entry / 2] |= levels[entry] << (entry % 2 * 4);
            entry += 1;
        }
        Ok(Self(packed))
    }

    /// Stores `color` whatever the data is.
    pub(crate) const fn uniform(color: Rgb444) -> Self {
        let [r, g, b] = color.levels();
        let (r, g, b) = (r << 4 | r, g << 4 | g, b << 4 | b);
        Self([r, r, r, r, g, g, g, g, b, b])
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

    pub(crate) const fn level(&self, entry: usize) -> u8 {
        if entry < 20 {
            self.0[entry / 2] >> (entry % 2 * 4) & 15
        } else {
            0
        }
    }
}
