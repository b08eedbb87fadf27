//! What one cell shows.

use core::num::NonZeroU8;

/// Tells one of a charset's glyphs from the others.
pub(crate) type GlyphNumber = NonZeroU8;

/// Lower codes show the custom characters: 08 to 0F repeat them on most modules.
pub(crate) const FIRST_ROM_CODE: u8 = 0x10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell {
    /// For a glyph, its slot, or its stand-in while it has none.
    pub(crate) code: u8,
    /// The glyph that belongs here.
    pub(crate) glyph: Option<GlyphNumber>,
}

impl Cell {
    pub(crate) const BLANK: Self = Self::code(b' ');
    /// For a character that has no code, glyph or stand-in. It is the same in every ROM.
    pub(crate) const REPLACEMENT: Self = Self::code(b'?');

    pub(crate) const fn code(code: u8) -> Self {
        Self { code, glyph: None }
    }

    /// A block of a widget. A custom code as its stand-in asks for the nearest block with a slot.
    pub(crate) const fn block(number: GlyphNumber) -> Self {
        Self {
            code: FIRST_ROM_CODE - 1,
            glyph: Some(number),
        }
    }
}
