//! One row of pixels, packed as on the wire with the first pixel in the highest bits.

use super::marks::RowMarks;
use crate::Color;

#[inline]
pub(crate) fn bytes<C: Color>(row: &C::Words) -> &[u8] {
    bytemuck::must_cast_slice(row.as_ref())
}

pub(crate) fn get<C: Color>(row: &C::Words, column: usize) -> C {
    C::from_bits(
        match *bytes::<C>(row)
            .get(column * C::BITS / 8..)
            .unwrap_or_default()
        {
            [byte, ..] if C::BITS == 8 => byte.into(),
            [high, low, ..] => u16::from_be_bytes([high, low]) >> (!column % 2 * 4),
            _ => 0,
        },
    )
}

/// Says whether the pixel changed.
#[inline(always)]
pub(crate) fn set<C: Color>(row: &mut C::Words, column: usize, color: C) -> bool {
    let bytes: &mut [u8] = bytemuck::must_cast_slice_mut(row.as_mut());
    match bytes.get_mut(column * C::BITS / 8..).unwrap_or_default() {
        [byte, ..] if C::BITS == 8 => {
            core::mem::replace(byte, color.bits() as u8) != color.bits() as u8
        }
        [high, low, ..] => {
            let shift = !column % 2 * 4;
            let old = u32::from(*high) << 8 | u32::from(*low);
            let difference = (old ^ u32::from(color.bits()) << shift) & 0xFFF << shift;
            let new = old ^ difference;
            (*high, *low) = ((new >> 8) as u8, new as u8);
            difference != 0
        }
        _ => false,
    }
}

/// A run of one colour, prepared once for all the rows of a rectangle.
pub(crate) struct Stroke {
    /// Three words hold a whole number of pixels in both depths. Rotated to suit `first`.
    pattern: [u32; 3],
    first: usize,
    last: usize,
    first_mask: u32,
    last_mask: u32,
}

impl Stroke {
    /// From column `left` to `right`, both included.
    pub(crate) fn new<C: Color>(left: usize, right: usize, color: C) -> Self {
        let mut sample = C::BLACK_ROW;
        let (start, end) = (left * C::BITS, (right + 1) * C::BITS - 1);
        for column in 0..20 {
            set(&mut sample, column, color);
        }
        let first = start / 32;
        // `first % 3`, without linking a division.
        let phase = first - ((first * 43) >> 7) * 3;
        Self {
            pattern: core::array::from_fn(|index| {
                sample.as_ref().get(phase + index).copied().unwrap_or(0)
            }),
            first,
            last: end / 32,
            first_mask: (u32::MAX >> (start % 32)).to_be(),
            last_mask: (u32::MAX << (31 - end % 32)).to_be(),
        }
    }

    /// Tells `changed` the index and the changed bits of each word that changes.
    #[inline(always)]
    pub(crate) fn paint(&self, words: &mut [u32], mut changed: impl FnMut(usize, u32)) {
        let Some([inner @ .., last]) = words.get_mut(self.first..self.last + 1) else {
            return;
        };
        let [mut a, mut b, mut c] = self.pattern;
        let (mut index, mut mask) = (self.first, self.first_mask);
        let mut apply = |word: &mut u32, pattern: u32, mask: u32| {
            let difference = (*word ^ pattern) & mask;
            *word ^= difference;
            changed(index, difference);
            index += 1;
        };
        for word in inner {
            apply(word, a, mask);
            (a, b, c, mask) = (b, c, a, u32::MAX);
        }
        apply(last, a, mask & self.last_mask);
    }
}

/// Marks the pairs that have a bit in `difference`, the changed bits of word number `index`.
pub(crate) fn mark_word<C: Color>(marks: &mut RowMarks, index: usize, difference: u32) {
    // A word touches exactly two pairs. The multiplication divides by three.
    let byte = 4 * index;
    let pair = if C::BITS == 8 {
        byte / 2
    } else {
        (byte * 171) >> 9
    };
    let bytes_in_first = (pair + 1) * (C::BITS / 4) - byte;
    let second = u32::MAX << (8 * (bytes_in_first % 4));
    let difference = difference.to_le();
    if difference & !second != 0 {
        marks.set(pair);
    }
    if difference & second != 0 {
        marks.set(pair + 1);
    }
}
