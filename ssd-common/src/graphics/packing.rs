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

use super::record::Record;

/// What a pixel's bits mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    /// So many bits of gray, with zero for white.
    Darkness(u8),
    /// So many bits of red, of green and of blue.
    Rgb([u8; 3]),
}

/// How a chip's pixels lie in its RAM.
pub trait Packing: Sized + 'static {
    /// What a pixel holds.
    type Color: Copy + Eq;
    /// The colour type of its embedded-graphics targets.
    type Pixel: From<Self::Color> + Into<Self::Color>;
    /// The words of a band.
    type Band: bytemuck::Pod + AsRef<[u32]> + AsMut<[u32]>;
    /// A bit for each cell of a band.
    type Marks: Record;
    /// What a frame keeps of the icon line.
    type Icons: core::fmt::Debug;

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

    /// Sets the two pixels of pair number `pair` in a row, and marks the cells that change.
    fn set_pair(
        band: &mut Self::Band,
        record: &mut impl Record,
        pair: usize,
        row: usize,
        colors: [Self::Color; 2],
    );

    /// Gives one colour to the pixels that have a bit in `pairs`, and marks the cells that change.
    /// Each is two columns of 16 rows, from pair `first` on and from `row` of the first band down.
    fn stamp(
        bands: &mut [Self::Band],
        records: &mut [impl Record],
        first: usize,
        row: usize,
        pairs: &[u32],
        color: Self::Color,
    );
}
