//! Pages of pixels, laid out as on the wire.
//!
//! A column is two bytes: the high bits of its eight shades, then the low bits, with the top row
//! in bit 0.

use core::ops::Range;

use ssd_common::plumbing::{Bits, Channels, Packing, Record, blend_word};

use super::icons::Icons;
use crate::Shade;

const COLUMNS: usize = crate::config::COLUMNS as usize;

/// Times this, a shade has its high bit in bit 1 and its low bit in bit 9.
const BOTH_PLANES: u32 = 0x0201;

/// A bit for each column of a page.
pub(crate) type Marks = Bits<{ COLUMNS / 32 }>;

pub(crate) type Page = [u32; COLUMNS / 2];

/// How the SSD1850/51 packs its pixels: in pages of eight rows.
#[derive(Debug)]
pub enum Pages {}

/// A column of eight pixels in `shade`.
#[inline]
pub(crate) const fn solid_column(shade: Shade) -> [u8; 2] {
    let bits = shade as u8;
    [(bits >> 1) * 0xFF, (bits & 1) * 0xFF]
}

/// Some columns of a page, as on the wire.
pub(crate) fn bytes(page: &Page, columns: Range<usize>) -> &[u8] {
    let bytes: &[u8] = bytemuck::must_cast_slice(page);
    bytes
        .get(2 * columns.start..2 * columns.end)
        .unwrap_or_default()
}

fn columns(page: &mut Page) -> &mut [u16; COLUMNS] {
    bytemuck::must_cast_mut(page)
}

/// Gives `column` the bits of `value` that are in `mask`, and says whether it changed. Both have
/// the first byte in their low bits.
fn blend(column: &mut u16, value: u32, mask: u32) -> bool {
    let old = u32::from(column.to_le());
    let difference = (old ^ value) & mask;
    *column = u16::from_le((old ^ difference) as u16);
    difference != 0
}

/// The bits of `shade` in `row` of both bytes, among bits that mean nothing.
fn in_row(shade: Shade, row: usize) -> u32 {
    (shade as u32 * (BOTH_PLANES << (row % 8))) >> 1
}

impl Packing for Pages {
    type Color = Shade;
    #[cfg(feature = "graphics")]
    type Pixel = embedded_graphics_core::pixelcolor::Gray2;
    #[cfg(not(feature = "graphics"))]
    type Pixel = Shade;
    type Band = Page;
    type Marks = Marks;
    type Icons = Icons;

    const ZERO: Shade = Shade::White;
    const BLANK: Page = [0; COLUMNS / 2];
    const NO_ICONS: Icons = Icons::WHITE;
    const COLUMNS: usize = COLUMNS;
    const BAND_ROWS: usize = 8;
    const CELL_COLUMNS: usize = 1;
    const CHANNELS: Channels = Channels::Darkness(2);
    const SELF_FILLING: bool = false;

    fn get(band: &[u32], column: usize, row: usize) -> Shade {
        let columns: &[[u8; 2]] = bytemuck::must_cast_slice(band);
        let [high, low] = columns.get(column).copied().unwrap_or_default();
        Shade::from_bits((high >> (row % 8)) << 1 | low >> (row % 8) & 1)
    }

    fn set(band: &mut Page, column: usize, row: usize, shade: Shade) -> bool {
        let column = &mut columns(band)[column % COLUMNS];
        blend(column, in_row(shade, row), 0x0101 << (row % 8))
    }

    #[inline]
    fn solid(shade: Shade) -> [u8; 4] {
        bytemuck::must_cast([solid_column(shade); 2])
    }

    fn set_pair(
        band: &mut Page,
        record: &mut impl Record,
        pair: usize,
        row: usize,
        [left, right]: [Shade; 2],
    ) {
        let Some(word) = band.get_mut(pair) else {
            return;
        };
        let (mask, turn) = (0x0101_0101 << (row % 8), 1u32.wrapping_sub(row as u32) % 32);
        let value = ((left as u32 | (right as u32) << 16) * BOTH_PLANES).rotate_right(turn);
        blend_word::<Self, _>(word, u32::from_le(value), mask, (record, pair));
    }

    fn stamp(
        bands: &mut [Page],
        records: &mut [impl Record],
        first: usize,
        row: usize,
        pairs: &[u32],
        shade: Shade,
    ) {
        let value = u32::from_ne_bytes(Self::solid(shade));
        let (mut rows, mut turn) = (0xFFFF << (row % 8), (row as u32).wrapping_neg());
        for (page, record) in bands.iter_mut().zip(records) {
            let words = page.get_mut(first..).unwrap_or_default();
            stamp_page(
                words,
                pairs,
                [turn % 32, (rows & 0xFF) * 0x0001_0001, value],
                (record, first),
            );
            (rows, turn) = (rows >> 8, turn.wrapping_add(8));
        }
    }
}

/// Turned right by `turn`, the bits of a pair that are in `rows` fall on this page.
fn stamp_page(
    words: &mut [u32],
    pairs: &[u32],
    [turn, rows, value]: [u32; 3],
    (record, first): (&mut impl Record, usize),
) {
    for (index, (word, pair)) in words.iter_mut().zip(pairs).enumerate() {
        let ink = pair.rotate_right(turn) & rows;
        blend_word::<Pages, _>(word, value, ink | ink << 8, (record, first + index));
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::pixelcolor::Gray2;
    use embedded_graphics_core::prelude::GrayColor;

    use super::Shade;

    // RAM counts darkness and `Gray2` counts light.
    impl From<Gray2> for Shade {
        #[inline]
        fn from(color: Gray2) -> Self {
            Self::from_bits(!color.luma())
        }
    }

    impl From<Shade> for Gray2 {
        fn from(shade: Shade) -> Self {
            Self::new(3 - shade as u8)
        }
    }
}
