//! One row of pixels, packed as on the wire with the first pixel in the highest bits.

use core::marker::PhantomData;

use ssd_common::plumbing::{Bits, Channels, Packing, Record, Stamp};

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

pub(crate) fn get<C: Color>(row: &C::Words, column: usize) -> C {
    Rows::<C>::get(row.as_ref(), column, 0)
}

/// Says whether the pixel changed.
#[inline(always)]
pub(crate) fn set<C: Color>(row: &mut C::Words, column: usize, color: C) -> bool {
    let bytes: &mut [u8] = bytemuck::must_cast_slice_mut(row.as_mut());
    let (bits, at) = (color.bits(), first_byte::<C>(column));
    let put = |byte: &mut u8, value: u16, mask: u8| {
        let old = *byte;
        *byte = old & !mask | value as u8 & mask;
        old != *byte
    };
    match bytes.get_mut(at..).unwrap_or_default() {
        [byte, ..] if C::BITS == 8 => put(byte, bits, 0xFF),
        [high, low, ..] if column.is_multiple_of(2) => {
            put(high, bits >> 4, 0xFF) | put(low, bits << 4, 0xF0)
        }
        [high, low, ..] => put(high, bits >> 8, 0x0F) | put(low, bits, 0xFF),
        _ => false,
    }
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
    fn paint(band: &mut C::Words, record: &mut impl Record, left: usize, _: usize, colors: &[C]) {
        let (before, colors) = colors.split_at_checked(left % 2).unwrap_or_default();
        let (pairs, after) = colors.as_chunks::<2>();
        let first = left.div_ceil(2);
        for (alone, column) in [(before, left), (after, 2 * (first + pairs.len()))] {
            if let [color] = *alone
                && set(band, column, color)
            {
                record.mark(column / 2, 1);
            }
        }
        match C::BITS {
            8 => paint_pairs(band, record, first, pairs, |a, b| [a as u8, b as u8]),
            _ => paint_pairs(band, record, first, pairs, |a, b| {
                [(a >> 4) as u8, (a << 4 | b >> 8) as u8, b as u8]
            }),
        }
    }

    #[inline(always)]
    fn stamp(band: &mut C::Words, record: &mut impl Record, stamp: &Stamp<'_>, color: C) {
        for (column, rows) in (stamp.left..).zip(stamp.rows()) {
            if rows != 0 && set(band, column, color) {
                record.mark(column / 2, 1);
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

/// Sets whole pairs from pair number `first` on.
#[inline(always)]
fn paint_pairs<C: Color, const BYTES: usize>(
    row: &mut C::Words,
    record: &mut impl Record,
    first: usize,
    pairs: &[[C; 2]],
    pack: impl Fn(u16, u16) -> [u8; BYTES],
) {
    let bytes: &mut [u8] = bytemuck::must_cast_slice_mut(row.as_mut());
    let cells = bytes
        .as_chunks_mut::<BYTES>()
        .0
        .get_mut(first..)
        .unwrap_or_default();
    for (index, (cell, [a, b])) in cells.iter_mut().zip(pairs).enumerate() {
        let new = pack(a.bits(), b.bits());
        let differs = |byte: usize| cell[byte % BYTES] != new[byte % BYTES];
        if differs(0) || differs(1) || differs(2) {
            record.mark(first + index, 1);
        }
        *cell = new;
    }
}
