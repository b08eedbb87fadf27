//! Who holds the eight custom characters.

use core::num::NonZeroU8;

use super::Slot;

/// Tells one of a charset's glyphs from the others.
pub(crate) type GlyphNumber = NonZeroU8;

/// The masks have a bit for each slot.
#[derive(Clone, Debug)]
pub(super) struct Slots {
    pub(super) user_defined: u8,
    /// Lent, with a picture that the chip or the frame has yet to get.
    pub(super) unsent: u8,
    /// The glyph that each slot is lent to.
    holds: [Option<GlyphNumber>; 8],
}

/// Codes 08 to 0F repeat the custom characters on most modules.
#[inline(never)]
pub(crate) const fn mask_of(code: u8) -> u8 {
    if code < 0x10 { 1 << (code & 7) } else { 0 }
}

impl Slots {
    pub(super) const FREE: Self = Self {
        user_defined: 0,
        unsent: 0,
        holds: [None; 8],
    };

    /// The code of the slot that holds a glyph.
    #[inline(never)]
    pub(super) fn code_of(&self, number: u8) -> Option<u8> {
        (0..8).find(|&slot| self.holds[usize::from(slot)].map_or(0, GlyphNumber::get) == number)
    }

    /// Lends a slot that is not `shown`, from the top, as users tend to define theirs from 0.
    pub(super) fn lend(&mut self, number: u8, shown: u8) -> Option<u8> {
        let taken = self.user_defined | shown;
        let slot = (0..8).rev().find(|&slot| taken >> slot & 1 == 0)?;
        self.holds[usize::from(slot & 7)] = GlyphNumber::new(number);
        self.unsent |= 1 << (slot & 7);
        Some(slot)
    }

    pub(super) fn next_unsent(&self) -> Option<(Slot, GlyphNumber)> {
        (0..8).find_map(|slot| {
            let number = self.holds[usize::from(slot)].filter(|_| self.unsent >> slot & 1 == 1)?;
            Some((Slot::saturating(slot), number))
        })
    }

    /// Makes a slot the user's, and gives the glyph that loses it.
    pub(super) fn reserve(&mut self, slot: Slot) -> Option<GlyphNumber> {
        self.user_defined |= mask_of(slot.get());
        self.holds[usize::from(slot.get() & 7)].take()
    }
}
