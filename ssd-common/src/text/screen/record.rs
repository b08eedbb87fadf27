//! The one record of what the chip holds.
//!
//! Each cell, custom character and group of icons is a *spot* of the chip's RAM, and has two marks:
//!
//! | stale | foreign | The chip holds |
//! |---|---|---|
//! | no | no | what the driver wants there |
//! | yes | no | perhaps an older version of that |
//! | yes | yes | something else, which is to be replaced |
//! | no | yes | something that the driver does not keep, and leaves alone |

use core::ops::Range;

use crate::text::values::{IconGroup, Slot};

/// The cells go row after row. On the SSD1800 the other page follows the one being written.
pub(crate) const CELLS: usize = 80;
pub(crate) const SLOTS: Range<usize> = CELLS..CELLS + 8;
pub(crate) const ICONS: Range<usize> = SLOTS.end..SLOTS.end + 16;
pub(crate) const SPOTS: usize = ICONS.end;

pub(crate) fn slot_spot(slot: Slot) -> usize {
    SLOTS.start + usize::from(slot.get() & 7)
}

pub(crate) fn icon_spot(group: IconGroup) -> usize {
    ICONS.start + usize::from(group.get())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Marks {
    stale: bool,
    foreign: bool,
}

impl Marks {
    pub(crate) const HELD: Self = Self::new(false, false);
    pub(crate) const STALE: Self = Self::new(true, false);
    pub(crate) const TO_REPLACE: Self = Self::new(true, true);
    pub(crate) const LEFT_ALONE: Self = Self::new(false, true);

    const fn new(stale: bool, foreign: bool) -> Self {
        Self { stale, foreign }
    }
}

/// A bit for each spot.
#[derive(Clone, Debug)]
pub(crate) struct Record {
    stale: [u8; SPOTS / 8],
    foreign: [u8; SPOTS / 8],
}

fn bit(bits: &[u8; SPOTS / 8], spot: usize) -> bool {
    bits.get(spot / 8)
        .is_some_and(|byte| byte >> (spot % 8) & 1 == 1)
}

fn set_bit(bits: &mut [u8; SPOTS / 8], spot: usize, on: bool) {
    if let Some(byte) = bits.get_mut(spot / 8) {
        *byte = *byte & !(1 << (spot % 8)) | u8::from(on) << (spot % 8);
    }
}

impl Record {
    /// For a blank screen, which has no custom characters.
    pub(crate) const fn new() -> Self {
        let mut foreign = [0; SPOTS / 8];
        foreign[SLOTS.start / 8] = u8::MAX;
        Self {
            stale: [0; SPOTS / 8],
            foreign,
        }
    }

    pub(crate) fn is_stale(&self, spot: usize) -> bool {
        bit(&self.stale, spot)
    }

    pub(crate) fn is_foreign(&self, spot: usize) -> bool {
        bit(&self.foreign, spot)
    }

    pub(crate) fn marks(&self, spot: usize) -> Marks {
        Marks::new(self.is_stale(spot), self.is_foreign(spot))
    }

    pub(crate) fn set_stale(&mut self, spot: usize) {
        set_bit(&mut self.stale, spot, true);
    }

    pub(crate) fn clear_stale(&mut self, spot: usize) {
        set_bit(&mut self.stale, spot, false);
    }

    pub(crate) fn mark(&mut self, spot: usize, marks: Marks) {
        set_bit(&mut self.stale, spot, marks.stale);
        set_bit(&mut self.foreign, spot, marks.foreign);
    }

    pub(crate) fn mark_all(&mut self, spots: Range<usize>, marks: Marks) {
        spots.for_each(|spot| self.mark(spot, marks));
    }

    /// Makes all stale that is the driver's.
    pub(crate) fn doubt(&mut self) {
        for (stale, foreign) in self.stale.iter_mut().zip(&self.foreign) {
            *stale |= !foreign;
        }
    }

    /// The same, once every cell and icon is the driver's.
    pub(crate) fn claim_all_but_slots(&mut self) {
        for index in 0..SPOTS / 8 {
            if index != SLOTS.start / 8 {
                self.foreign[index] = 0;
            }
            self.stale[index] |= !self.foreign[index];
        }
    }

    pub(crate) fn first_stale(&self, spots: Range<usize>) -> Option<usize> {
        let mut spot = spots.start;
        while spot < spots.end {
            match self.stale.get(spot / 8)? >> (spot % 8) {
                0 => spot = (spot | 7) + 1,
                bits if bits & 1 == 1 => return Some(spot),
                _ => spot += 1,
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubt_passes_over_what_is_left_alone() {
        let mut record = Record::new();
        record.mark_all(0..10, Marks::LEFT_ALONE);
        assert_eq!(record.first_stale(0..SPOTS), None);
        record.doubt();
        assert_eq!(record.first_stale(0..SPOTS), Some(10));
        assert_eq!(record.first_stale(0..10), None);
        assert_eq!(record.first_stale(SLOTS.start..SPOTS), Some(ICONS.start));
    }

    #[test]
    fn a_foreign_spot_that_is_written_is_to_be_replaced() {
        let mut record = Record::new();
        record.set_stale(SLOTS.start);
        assert_eq!(record.marks(SLOTS.start), Marks::TO_REPLACE);
    }
}
