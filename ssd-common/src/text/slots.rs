//! Who holds the eight custom characters.

use core::num::NonZeroU8;

use super::Slot;

/// Tells one of a charset's glyphs from the others. The highest is not used.
pub(crate) type GlyphNumber = NonZeroU8;

/// The masks have a bit for each slot.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Slots {
    /// The number of the glyph that each slot is lent to, or zero.
    pub(super) holds: [u8; 8],
    pub(super) user_defined: u8,
    /// The driver can give its picture: it is lent, or a frame has the user's.
    pub(super) known: u8,
    /// The chip has yet to get its picture.
    pub(super) unsent: u8,
    /// Cells that the driver does not know may show it.
    pub(super) pinned: u8,
    /// The code that each lent slot's glyph goes back to if it loses the slot.
    pub(super) stand_ins: [u8; 8],
}

/// Codes 08 to 0F repeat the custom characters on most modules.
#[inline(always)]
pub(crate) const fn mask_of(code: u8) -> u8 {
    if code < 0x10 { 1 << (code & 7) } else { 0 }
}

impl Slots {
    pub(super) const FREE: Self = Self {
        holds: [0; 8],
        user_defined: 0,
        known: 0,
        unsent: 0,
        pinned: 0,
        stand_ins: [0; 8],
    };

    /// The code of the slot that holds a glyph, or else `stand_in`.
    #[inline(never)]
    pub(super) fn code_of(&self, stand_in: u8, number: u8) -> u8 {
        let slot = self
            .holds
            .iter()
            .position(|&held| held == number && number != 0);
        slot.map_or(stand_in, |slot| slot as u8)
    }

    /// Lends a slot that is not `taken`, from the top, as users tend to define theirs from 0. Gives
    /// its number, or a higher one if there is none.
    #[inline(always)]
    pub(super) fn lend(&mut self, stand_in: u8, number: u8, taken: &mut usize) -> usize {
        let (mut slot, mut mask) = (7usize, 0x80);
        while *taken & mask != 0 {
            (slot, mask) = (slot.wrapping_sub(1), mask >> 1);
        }
        if slot < 8 {
            (self.holds[slot], self.stand_ins[slot]) = (number, stand_in);
            *taken |= mask;
            self.known |= mask as u8;
            self.unsent |= mask as u8;
        }
        slot
    }

    pub(crate) fn next_unsent(&self) -> Option<Slot> {
        let (mut slot, mut unsent) = (0, NonZeroU8::new(self.unsent)?.get());
        while unsent & 1 == 0 {
            (slot, unsent) = (slot + 1, unsent >> 1);
        }
        Some(Slot::saturating(slot & 7))
    }

    pub(crate) fn confirm(&mut self, slot: Slot) {
        self.unsent &= !mask_of(slot.get());
    }

    pub(crate) fn resend(&mut self) {
        self.unsent = self.known;
    }

    pub(crate) fn release(&mut self, slot: Slot) {
        self.user_defined &= !mask_of(slot.get());
    }

    /// Forgets what a slot holds, and gives the glyph that it was lent to.
    pub(super) fn end_loan(&mut self, slot: u8) -> Option<GlyphNumber> {
        let number = GlyphNumber::new(core::mem::take(&mut self.holds[usize::from(slot & 7)]))?;
        self.known &= !mask_of(slot);
        self.unsent &= !mask_of(slot);
        Some(number)
    }
}
