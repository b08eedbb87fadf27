//! Who holds the eight custom characters.

use crate::text::charset::cell::{FIRST_ROM_CODE, GlyphNumber};
use crate::text::values::Slot;

/// Some of the slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SlotSet(u8);

impl SlotSet {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const ALL: Self = Self(u8::MAX);
    /// One strap of the SSD1803A gives slots 6 and 7 to the ROM.
    pub(crate) const UNSURE: Self = Self(0b1100_0000);

    pub(crate) fn insert(&mut self, slot: Slot) {
        self.0 |= 1 << index(slot);
    }

    pub(crate) fn remove(&mut self, slot: Slot) {
        self.0 &= !(1 << index(slot));
    }

    pub(crate) fn contains(self, slot: Slot) -> bool {
        self.0 >> index(slot) & 1 == 1
    }

    pub(crate) fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

pub(crate) fn every_slot() -> impl Iterator<Item = Slot> {
    (0..8).map(Slot::saturating)
}

pub(crate) fn index(slot: Slot) -> usize {
    usize::from(slot.get() & 7)
}

/// The slot that a code shows.
pub(crate) fn slot_of(code: u8) -> Option<Slot> {
    (code < FIRST_ROM_CODE).then(|| Slot::saturating(code & 7))
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Loan {
    pub(crate) glyph: GlyphNumber,
    /// The code that the glyph goes back to if it loses the slot.
    pub(crate) stand_in: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Slots {
    loans: [Option<Loan>; 8],
    /// The user's, which are never lent.
    pub(crate) reserved: SlotSet,
}

impl Slots {
    pub(crate) const FREE: Self = Self {
        loans: [None; 8],
        reserved: SlotSet::NONE,
    };

    pub(crate) fn loan(&self, slot: Slot) -> Option<Loan> {
        self.loans[index(slot)]
    }

    pub(crate) fn lent_to(&self, glyph: GlyphNumber) -> Option<Slot> {
        every_slot().find(|&slot| self.loan(slot).is_some_and(|loan| loan.glyph == glyph))
    }

    /// Lends a slot that is not `taken`: from 5 down, as users tend to define theirs from 0, and
    /// the unsure ones last.
    pub(crate) fn lend(&mut self, loan: Loan, taken: SlotSet) -> Option<Slot> {
        let mut order = (0..8).map(|turn: u8| Slot::saturating(5u8.wrapping_sub(turn) & 7));
        let slot = order.find(|&slot| !taken.contains(slot))?;
        self.loans[index(slot)] = Some(loan);
        Some(slot)
    }

    pub(crate) fn end_loan(&mut self, slot: Slot) -> Option<Loan> {
        self.loans[index(slot)].take()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LOAN: Loan = Loan {
        glyph: GlyphNumber::MIN,
        stand_in: b'#',
    };

    #[test]
    fn the_two_slots_that_a_strap_can_take_away_are_lent_last() {
        let (mut slots, mut taken) = (Slots::FREE, SlotSet::NONE);
        let order = core::iter::from_fn(|| {
            let slot = slots.lend(LOAN, taken)?;
            taken.insert(slot);
            Some(slot.get())
        });
        assert!(order.eq([5, 4, 3, 2, 1, 0, 7, 6]));
    }
}
