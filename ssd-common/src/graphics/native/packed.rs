//! A [`Typeface`](super::Typeface) as `ssd-assets` writes it. That crate's releases count on this.

/// Rows count from the top of the line.
#[derive(Clone, Copy, Debug)]
pub struct Face<'a> {
    /// The rows of a line.
    pub height: u8,
    /// The row that letters stand on.
    pub baseline: u8,
    /// The first row of the underline.
    pub underline: u8,
    /// The first row of the strikethrough.
    pub strikethrough: u8,
    /// The rows of either.
    pub thickness: u8,
    /// The first row that has ink in any glyph.
    pub ink_top: u8,
    /// How many rows are kept from there on, in tiers of 16.
    pub ink_rows: u8,
    /// Whether a pixel has two bits, for how many thirds of it are ink.
    pub is_smooth: bool,
    /// The glyph for a character that no run has.
    pub missing: u16,
    /// In ascending order.
    pub runs: &'a [Run],
    /// One for each character of the runs.
    pub glyphs: &'a [Glyph],
    /// For each glyph and each of its tiers, the low bits of its columns and then any high bits.
    /// The top row is bit 0.
    pub columns: &'a [u16],
}

/// Consecutive characters.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The lowest.
    pub first: char,
    /// How many.
    pub len: u16,
    /// The glyph of the first.
    pub glyph: u16,
}

/// Where a glyph's ink is kept, and where it goes.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    /// Its first index in the face's `columns`.
    pub start: u32,
    /// From its origin to its first column.
    pub left: i8,
    /// How many columns it has.
    pub width: u8,
    /// From its origin to the next glyph's.
    pub advance: u8,
}
