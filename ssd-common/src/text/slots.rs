//! Who holds the eight custom characters.

use super::{Charset, Glyph, Slot};

/// Shown for a character that has no ROM code and gets no slot. It is the same in every ROM.
const REPLACEMENT: u8 = b'?';

#[derive(Clone, Copy)]
pub(crate) enum Symbol {
    Character(char),
    Code(u8),
}

/// A glyph that must be in its slot before its code is shown.
pub(crate) struct Upload {
    pub(crate) slot: Slot,
    pub(crate) glyph: &'static Glyph,
    number: u8,
}

/// The masks have a bit for each slot.
#[derive(Debug)]
pub(crate) struct Slots {
    /// The number that `Charset::glyph` gave to what each slot holds, or 0.
    holds: [u8; 8],
    user_defined: u8,
    /// May be on the glass, or in the frame on its way there.
    pub(crate) shown: u8,
    /// The same, for the SSD1800's other page.
    pub(crate) shown_elsewhere: u8,
}

/// Codes 08 to 0F repeat the custom characters on most modules.
#[inline(never)]
pub(crate) const fn mask_of(code: u8) -> u8 {
    if code < 0x10 { 1 << (code & 7) } else { 0 }
}

impl Slots {
    pub(crate) const FREE: Self = Self {
        holds: [0; 8],
        user_defined: 0,
        shown: 0,
        shown_elsewhere: 0,
    };

    /// The code that shows `symbol`.
    pub(crate) fn encode(
        &mut self,
        symbol: Symbol,
        charset: &'static Charset,
    ) -> (u8, Option<Upload>) {
        let (code, upload) = match symbol {
            Symbol::Code(code) => (code, None),
            Symbol::Character(character) => match charset.code(character) {
                Some(code) => (code, None),
                None => self.lend(character, charset).unwrap_or((REPLACEMENT, None)),
            },
        };
        if upload.is_none() {
            self.shown |= mask_of(code);
        }
        (code, upload)
    }

    fn lend(&mut self, character: char, charset: &'static Charset) -> Option<(u8, Option<Upload>)> {
        let (number, glyph) = charset.glyph(character)?;
        if let Some(slot) = self.holds.iter().position(|&held| held == number) {
            return Some((slot as u8, None));
        }
        let taken = self.user_defined | self.shown | self.shown_elsewhere;
        // From the top, as users tend to define theirs from 0.
        let slot = Slot::saturating((0..8).rev().find(|&slot| taken & mask_of(slot) == 0)?);
        self.holds[usize::from(slot.get() & 7)] = 0;
        Some((
            slot.get(),
            Some(Upload {
                slot,
                glyph,
                number,
            }),
        ))
    }

    /// The glyph is in its slot.
    pub(crate) fn confirm(&mut self, upload: &Upload) {
        self.holds[usize::from(upload.slot.get() & 7)] = upload.number;
        self.shown |= mask_of(upload.slot.get());
    }

    pub(crate) fn reserve(&mut self, slot: Slot) {
        self.holds[usize::from(slot.get() & 7)] = 0;
        self.user_defined |= mask_of(slot.get());
    }

    pub(crate) fn release(&mut self, slot: Slot) {
        self.user_defined &= !mask_of(slot.get());
    }

    /// The chip's RAM is gone. Slots that the user defined stay theirs.
    pub(crate) fn forget_contents(&mut self) {
        *self = Self {
            user_defined: self.user_defined,
            ..Self::FREE
        };
    }
}
