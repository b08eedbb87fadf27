//! One row of pixels, packed as on the wire with the first pixel in the highest bits.

use core::ops::Range;

use super::marks::RowMarks;
use crate::Color;

#[inline]
pub(crate) fn bytes<C: Color>(row: &C::Words) -> &[u8] {
    bytemuck::must_cast_slice(row.as_ref())
}

pub(crate) fn complement<C: Color>(row: &mut C::Words) {
    row.as_mut().iter_mut().for_each(|word| *word = !*word);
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

/// The words that hold a run of pixels, and the run's bits in the first and last of them.
pub(crate) struct Span {
    first: usize,
    last: usize,
    first_mask: u32,
    last_mask: u32,
}

impl Span {
    /// From column `left` up to, and without, `right`.
    pub(crate) fn new<C: Color>(left: usize, right: usize) -> Self {
        let (start, end) = (left * C::BITS, right * C::BITS - 1);
        Self {
            first: start / 32,
            last: end / 32,
            first_mask: (u32::MAX >> (start % 32)).to_be(),
            last_mask: (u32::MAX << (31 - end % 32)).to_be(),
        }
    }

    /// The run's bits in word number `index`, which is one of its words.
    #[inline(always)]
    fn mask(&self, index: usize) -> u32 {
        let edge = |word, mask| if index == word { mask } else { u32::MAX };
        edge(self.first, self.first_mask) & edge(self.last, self.last_mask)
    }

    /// Ends within the row, so that a plain `for` loop over it has no bounds check to link.
    fn words<C: Color>(&self) -> Range<usize> {
        self.first..(size_of::<C::Words>() / 4).min(self.last + 1)
    }

    /// Whether two rows hold the same pixels here.
    pub(crate) fn agrees<C: Color>(&self, one: &C::Words, other: &C::Words) -> bool {
        let (one, other) = (one.as_ref(), other.as_ref());
        for index in self.words::<C>() {
            if one[index] != other[index] && (one[index] ^ other[index]) & self.mask(index) != 0 {
                return false;
            }
        }
        true
    }

    /// Like `copy`, and marks the pairs that change. Says whether the row has any marks.
    #[inline(never)]
    pub(crate) fn copy_and_mark<C: Color>(
        &self,
        source: &C::Words,
        row: &mut C::Words,
        marks: &mut RowMarks,
    ) -> bool {
        let (source, row) = (source.as_ref(), row.as_mut());
        for index in self.words::<C>() {
            if source[index] != row[index] {
                let difference = (source[index] ^ row[index]) & self.mask(index);
                row[index] ^= difference;
                mark_word::<C>(marks, index, difference);
            }
        }
        !marks.is_empty()
    }

    /// Makes `row` equal to `source` here.
    pub(crate) fn copy<C: Color>(&self, source: &C::Words, row: &mut C::Words) {
        let (source, row) = (source.as_ref(), row.as_mut());
        let (Some(&old_first), Some(&old_last)) = (row.get(self.first), row.get(self.last)) else {
            return;
        };
        for index in self.words::<C>() {
            row[index] = source[index];
        }
        row[self.first] ^= (row[self.first] ^ old_first) & !self.first_mask;
        row[self.last] ^= (row[self.last] ^ old_last) & !self.last_mask;
    }
}

/// A row of one colour.
pub(crate) fn solid<C: Color>(color: C) -> C::Words {
    let bits = u32::from(color.bits());
    let mut pattern = if C::BITS == 8 {
        bits * 0x0101_0101
    } else {
        bits << 20 | bits << 8 | bits >> 4
    };
    let mut row = C::BLACK_ROW;
    for word in row.as_mut() {
        *word = pattern.to_be();
        // The stream repeats every three bytes, so each word is the one before, a byte further on.
        pattern = pattern << 8 | (pattern >> 16) & 0xFF;
    }
    row
}

/// Marks the pairs that have a bit in `difference`, the changed bits of word number `index`.
fn mark_word<C: Color>(marks: &mut RowMarks, index: usize, difference: u32) {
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

/// A bit for each of four pairs that has a bit in `differences`, the changed bits of their words.
#[inline(always)]
pub(crate) fn group_marks<C: Color>([a, b, c, _]: [u32; 4]) -> u32 {
    let (a, b, c) = (a.to_le(), b.to_le(), c.to_le());
    let [w, x, y, z] = if C::BITS == 8 {
        [a << 16, a >> 16, b << 16, b >> 16]
    } else {
        [a << 8, a >> 24 | b << 16, b >> 16 | c << 24, c >> 8]
    };
    u32::from(w != 0) | u32::from(x != 0) << 1 | u32::from(y != 0) << 2 | u32::from(z != 0) << 3
}
