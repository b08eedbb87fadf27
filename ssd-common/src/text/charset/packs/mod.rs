//! Model-drawn glyphs for whole scripts, for [`Charset::with_packs`](crate::text::Charset::with_packs).
//!
//! Eight glyphs can show at a time. Further letters get their stand-ins until a slot comes free.

mod central;
mod cyrillic;
mod greek;
mod western;

pub use central::CENTRAL_EUROPEAN;
pub use cyrillic::CYRILLIC;
pub use greek::GREEK;
pub use western::WESTERN_EUROPEAN;

use crate::text::glyph::Glyph;

/// Glyphs for characters that a ROM may lack. Each takes 12 bytes of flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pack(&'static [(char, Glyph)]);

impl Pack {
    /// A pack of your own.
    pub const fn new(glyphs: &'static [(char, Glyph)]) -> Self {
        Self(glyphs)
    }

    /// Its characters and their pictures.
    pub const fn glyphs(&self) -> &'static [(char, Glyph)] {
        self.0
    }
}
