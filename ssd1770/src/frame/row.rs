//! One row of pixels, packed as on the wire with the first pixel in the highest bits.

use core::marker::PhantomData;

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

const fn first_byte<C: Color>(column: usize) -> usize {
    if C::BITS == 8 {
        column
    } else {
        column + column / 2
    }
}

pub(crate) fn get<C: Color>(row: &C::Words, column: usize) -> C {
    Rows::<C>::get(row.as_ref(), column, 0)
}

/// Gives `byte` the bits of `value` that are in `mask`, and says whether it changed.
fn blend(byte: &mut u8, value: u16, mask: u8) -> bool {
    let old = *byte;
    *byte = old & !mask | value as u8 & mask;
    old != *byte
}

/// Says whether the pixel changed.
#[inline(always)] // 7 % of native text.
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
pub(crate) fn run_end<C: Color>(row: &C::Words, left: usize, right: usize) -> usize {
    let (first, mut end) = (get::<C>(row, left), left + 1);
    while end < right && get::<C>(row, end) == first {
        end += 1;
    }
    end
}

/// How the SSD1770 packs its pixels: in rows of colour `C`.
#[derive(Debug)]
pub struct Rows<C>(PhantomData<C>);

impl<C: Color> Packing for Rows<C> {
    type Color = C;
    type Pixel = C;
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

    fn get(band: &[u32], column: usize, _: usize) -> C {
        let (bytes, at): (&[u8], _) = (bytemuck::must_cast_slice(band), first_byte::<C>(column));
        let byte = |at: usize| bytes.get(at).map_or(0, |&byte| u16::from(byte));
        C::from_bits(match C::BITS {
            8 => byte(at),
            _ => (byte(at) << 8 | byte(at + 1)) >> (!column % 2 * 4),
        })
    }

    #[inline(always)] // 7 % of native text.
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

    fn set_pair(
        band: &mut C::Words,
        record: &mut impl Record,
        pair: usize,
        _: usize,
        colors: [C; 2],
    ) {
        let bytes: &mut [u8] = bytemuck::must_cast_slice_mut(band.as_mut());
        let (left, right, at) = (colors[0].bits(), colors[1].bits(), pair * (C::BITS / 4));
        if at > bytes.len() - C::BITS / 4 {
            return;
        }
        let mut put = |offset: usize, value| blend(&mut bytes[at + offset], value, 0xFF);
        let changed = match C::BITS {
            8 => put(0, left) | put(1, right),
            _ => put(0, left >> 4) | put(1, left << 4 | right >> 8) | put(2, right),
        };
        if changed {
            record.mark(pair, 1);
        }
    }

    fn stamp(
        bands: &mut [C::Words],
        records: &mut [impl Record],
        first: usize,
        _: usize,
        pairs: &[u32],
        color: C,
    ) {
        for (index, &pair) in (first..).zip(pairs) {
            if pair != 0 {
                stamp_pair(bands, records, index, pair, color);
            }
        }
    }
}

fn stamp_pair<C: Color>(
    bands: &mut [C::Words],
    records: &mut [impl Record],
    index: usize,
    pair: u32,
    color: C,
) {
    let [left, right]: [u16; 2] = bytemuck::must_cast(pair);
    let mut rows = u32::from(left) | u32::from(right) << 16;
    let column = 2 * index.min(Rows::<C>::COLUMNS / 2 - 1);
    for (row, record) in bands.iter_mut().zip(records) {
        if (rows & 1 == 1 && set(row, column, color))
            | (rows >> 16 & 1 == 1 && set(row, column + 1, color))
        {
            record.mark(index, 1);
        }
        rows = rows >> 1 & !(1 << 15);
        if rows == 0 {
            return;
        }
    }
}
