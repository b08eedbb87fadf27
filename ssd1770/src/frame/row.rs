//! One row of pixels, packed as on the wire with the first pixel in the highest bits.

use core::marker::PhantomData;
use core::ops::Range;

use ssd_common::plumbing::{Bits, Channels, Packing, Record};

use crate::Color;

/// A bit for each pair in a row.
pub(crate) type Marks = Bits<2>;

#[inline]
pub(crate) fn bytes<C: Color>(row: &C::Words) -> &[u8] {
    bytemuck::must_cast_slice(row.as_ref())
}

pub(crate) fn complement<C: Color>(row: &mut C::Words) {
    row.as_mut().iter_mut().for_each(|word| *word = !*word);
}

#[inline(always)]
const fn first_byte<C: Color>(column: usize) -> usize {
    if C::BITS == 8 {
        column
    } else {
        column + column / 2
    }
}

#[cfg(feature = "graphics")]
pub(crate) fn get<C: Color>(row: &C::Words, column: usize) -> C {
    Rows::<C>::get(row.as_ref(), column, 0)
}

/// Gives `byte` the bits of `value` that are in `mask`, and says whether it changed.
#[inline(always)]
fn blend(byte: &mut u8, value: u16, mask: u8) -> bool {
    let old = *byte;
    *byte = old & !mask | value as u8 & mask;
    old != *byte
}

/// Says whether the pixel changed.
#[inline(always)]
pub(crate) fn set<C: Color>(row: &mut C::Words, column: usize, color: C) -> bool {
    let bytes: &mut [u8] = bytemuck::must_cast_slice_mut(row.as_mut());
    let (bits, at) = (color.bits(), first_byte::<C>(column));
    if C::BITS == 8 {
        bytes
            .get_mut(at)
            .is_some_and(|byte| blend(byte, bits, 0xFF))
    } else if at >= bytes.len() - 1 {
        false
    } else if column.is_multiple_of(2) {
        blend(&mut bytes[at], bits >> 4, 0xFF) | blend(&mut bytes[at + 1], bits << 4, 0xF0)
    } else {
        blend(&mut bytes[at], bits >> 8, 0x0F) | blend(&mut bytes[at + 1], bits, 0xFF)
    }
}

/// Where the run of one colour that starts at column `left` ends, at the latest at `right`.
#[inline(never)]
pub(crate) fn run_end<C: Color>(row: &[u32], left: usize, right: usize) -> (C, usize) {
    let (bytes, pair): (&[u8], _) = (bytemuck::must_cast_slice(row), C::BITS / 4);
    let (mut end, mut color) = (left, None);
    while end < right {
        let next = Rows::<C>::get(row, end, 0);
        if *color.get_or_insert(next) != next {
            break;
        }
        end += 1;
        // After a whole pair of it, bytes repeat for as long as the colour does.
        while end.is_multiple_of(2)
            && (left + 2..right).contains(&end)
            && let Some(two) =
                bytes.get(first_byte::<C>(end - 2)..first_byte::<C>(end - 2) + 2 * pair)
            && two[0] == two[pair]
            && two[1] == two[pair + 1]
            && two[pair - 1] == two[2 * pair - 1]
        {
            end += 2;
        }
    }
    (color.unwrap_or_default(), end.min(right))
}

/// How the SSD1770 packs its pixels: in rows of colour `C`.
#[derive(Debug)]
pub struct Rows<C>(PhantomData<C>);

impl<C: Color> Packing for Rows<C> {
    type Color = C;
    type Band = C::Words;
    type Marks = Marks;
    /// How hard each is driven, so that they are all off in a new frame.
    type Icons = C::Words;

    const ZERO: C = C::NO_LIGHT;
    const BLANK: C::Words = C::BLACK_ROW;
    const NO_ICONS: C::Words = C::BLACK_ROW;
    const COLUMNS: usize = crate::config::WIDTH as usize;
    const BAND_ROWS: usize = 1;
    const CELL_COLUMNS: usize = 2;
    const CHANNELS: Channels = Channels::Rgb(if C::BITS == 8 { [3, 3, 2] } else { [4; 3] });
    const SELF_FILLING: bool = true;

    #[inline(always)]
    fn get(band: &[u32], column: usize, _: usize) -> C {
        C::from_bits(
            match *bytemuck::must_cast_slice::<_, u8>(band)
                .get(first_byte::<C>(column)..)
                .unwrap_or_default()
            {
                [byte, ..] if C::BITS == 8 => byte.into(),
                [high, low, ..] => u16::from_be_bytes([high, low]) >> (!column % 2 * 4),
                _ => 0,
            },
        )
    }

    #[inline(always)]
    fn set(band: &mut C::Words, column: usize, _: usize, color: C) -> bool {
        set(band, column, color)
    }

    #[inline]
    fn solid(color: C) -> [u8; 4] {
        let bits = u32::from(color.bits());
        match C::BITS {
            8 => [bits as u8; 4],
            _ => (bits << 20 | bits << 8 | bits >> 4).to_be_bytes(),
        }
    }

    #[inline(always)]
    fn paint(
        band: &mut C::Words,
        record: &mut impl Record,
        cells: Range<usize>,
        _: usize,
        mut next: impl FnMut() -> Option<C>,
    ) -> Option<()> {
        let bytes: &mut [u8] = bytemuck::must_cast_slice_mut(band.as_mut());
        let mut next = || next().map(C::bits);
        let mut put = |index, byte: &mut u8, value: u16, mask| {
            if blend(byte, value, mask) {
                record.mark(index, 1);
            }
        };
        for index in cells.start..cells.end.min(Self::COLUMNS / 2) {
            let at = index * (C::BITS / 4);
            let left = next()?;
            if C::BITS == 8 {
                put(index, &mut bytes[at], left, 0xFF);
                put(index, &mut bytes[at + 1], next()?, 0xFF);
                continue;
            }
            put(index, &mut bytes[at], left >> 4, 0xFF);
            let Some(right) = next() else {
                put(index, &mut bytes[at + 1], left << 4, 0xF0);
                return None;
            };
            put(index, &mut bytes[at + 1], left << 4 | right >> 8, 0xFF);
            put(index, &mut bytes[at + 2], right, 0xFF);
        }
        Some(())
    }

    #[inline(always)]
    fn stamp(
        bands: &mut [C::Words],
        records: &mut [impl Record],
        column: usize,
        _: usize,
        mut rows: u32,
        color: C,
    ) {
        for (row, record) in bands.iter_mut().zip(records) {
            if rows & 1 == 1 && set(row, column, color) {
                record.mark(column / 2, 1);
            }
            rows >>= 1;
            if rows == 0 {
                return;
            }
        }
    }
}

#[cfg(feature = "graphics")]
impl<C: Color + embedded_graphics_core::prelude::PixelColor> ssd_common::plumbing::PixelPacking
    for Rows<C>
{
    type Pixel = C;
}
