//! What a chip supplies to the drawing surface: how its pixels lie in RAM.
//!
//! | Word | Meaning | SSD1850 | SSD1770 |
//! |---|---|---|---|
//! | band | rows that share their bytes | a page of eight rows | a row |
//! | cell | the least of a band that can be sent | a column, two bytes | a pair of pixels, two or three bytes |
//!
//! A band is kept as on the wire, in words, so that fills and comparisons take four bytes at a
//! time. Its columns follow each other from the highest bit of the first byte on. A column is the
//! highest bit of each of its pixels, with the last row first, then the next bit of each.

use super::record::{Marks, Record};

/// What a pixel's bits mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    /// So many bits of gray, with zero for white.
    Darkness(u8),
    /// So many bits of red, of green and of blue.
    Rgb([u8; 3]),
}

/// The part of a glyph that lies on one band.
#[derive(Debug)]
pub struct Stamp<'a> {
    /// The band's column for the first of `columns`.
    pub left: usize,
    pub(super) columns: &'a [u16],
    /// The glyph's row at the band's first, plus eight.
    pub(super) shift: u32,
    /// All ones to paint the glyph's background.
    pub(super) flip: u32,
    pub(super) rows: u32,
}

impl Stamp<'_> {
    /// For each column, a bit for each of the band's rows to paint.
    #[inline(always)]
    pub fn rows(&self) -> impl Iterator<Item = u32> {
        let Self {
            shift, flip, rows, ..
        } = *self;
        let columns = self.columns.iter();
        columns.map(move |&column| ((u32::from(column) << 8 >> (shift % 32)) ^ flip) & rows)
    }
}

/// How a chip's pixels lie in its RAM.
pub trait Packing: Sized + 'static {
    /// What a pixel holds.
    type Color: Copy + Eq;
    /// The words of a band.
    type Band: bytemuck::Pod + AsRef<[u32]> + AsMut<[u32]>;
    /// A bit for each cell of a band.
    type Marks: Marks;
    /// What a frame keeps of the icon line.
    type Icons;

    /// The colour whose bits are zeros.
    const ZERO: Self::Color;
    /// All zeros.
    const BLANK: Self::Band;
    /// All zeros.
    const NO_ICONS: Self::Icons;
    /// The width of RAM: a multiple of eight, and at most 128.
    const COLUMNS: usize;
    /// One or eight.
    const BAND_ROWS: usize;
    /// One or two.
    const CELL_COLUMNS: usize;
    /// What the bits of a pixel mean.
    const CHANNELS: Channels;
    /// Whether the chip can fill an area by itself, for much less than it costs to send.
    const SELF_FILLING: bool;

    /// The bits of a pixel.
    const BITS: usize = match Self::CHANNELS {
        Channels::Darkness(bits) => bits as usize,
        Channels::Rgb([red, green, blue]) => (red + green + blue) as usize,
    };
    /// The bits of a band's column.
    const COLUMN_BITS: usize = Self::BITS * Self::BAND_ROWS;
    /// Two or three.
    const CELL_BYTES: usize = Self::COLUMN_BITS * Self::CELL_COLUMNS / 8;

    /// Reads a pixel from a band of any width. `row` counts within the band.
    fn get(band: &[u32], column: usize, row: usize) -> Self::Color;

    /// Sets a pixel, and says whether it changed.
    fn set(band: &mut Self::Band, column: usize, row: usize, color: Self::Color) -> bool;

    /// The first four bytes of a band of one colour.
    fn solid(color: Self::Color) -> [u8; 4];

    /// Sets the pixels of a row from column `left` on, and marks the cells that change.
    fn paint(
        band: &mut Self::Band,
        record: &mut impl Record,
        left: usize,
        row: usize,
        colors: &[Self::Color],
    );

    /// Gives one colour to the pixels of `stamp`, and marks the cells that change.
    fn stamp(
        band: &mut Self::Band,
        record: &mut impl Record,
        stamp: &Stamp<'_>,
        color: Self::Color,
    );
}

/// A packing whose colours embedded-graphics knows.
#[cfg(feature = "graphics")]
pub trait PixelPacking: Packing {
    /// The colour type of its draw targets.
    type Pixel: embedded_graphics_core::prelude::PixelColor + From<Self::Color> + Into<Self::Color>;
}
