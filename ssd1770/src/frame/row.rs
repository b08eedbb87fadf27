//! One row of pixels, packed as on the wire with the first pixel in the highest bits.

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

    /// Whether two rows hold the same pixels here.
    pub(crate) fn agrees(&self, one: &[u32], other: &[u32]) -> bool {
        let (mut difference, mut mask) = (0, self.first_mask);
        for (a, b) in one
            .get(self.first..self.last + 1)
            .unwrap_or_default()
            .iter()
            .zip(other.get(self.first..).unwrap_or_default())
        {
            if difference != 0 {
                return false;
            }
            (difference, mask) = ((a ^ b) & mask, u32::MAX);
        }
        difference & self.last_mask == 0
    }
}

/// A run of one colour, prepared once for all the rows of a rectangle.
pub(crate) struct Stroke {
    span: Span,
    /// Three words hold a whole number of pixels in both depths. They start at the span's first.
    pattern: [u32; 3],
}

impl Stroke {
    pub(crate) fn new<C: Color>(span: Span, color: C) -> Self {
        let bits = u32::from(color.bits());
        let first = if C::BITS == 8 {
            bits * 0x0101_0101
        } else {
            bits << 20 | bits << 8 | bits >> 4
        };
        // The stream repeats every three bytes, so each word is the one before, a byte further on.
        let following = |word: u32| word << 8 | (word >> 16) & 0xFF;
        let mut pattern = [first, following(first), following(following(first))];
        for _ in 0..span.first {
            let [a, b, c] = pattern;
            pattern = [b, c, a];
        }
        let [a, b, c] = pattern;
        Self {
            span,
            pattern: [a.to_be(), b.to_be(), c.to_be()],
        }
    }

    /// Tells `changed` the index and the changed bits of each word that changes.
    #[inline(always)]
    pub(crate) fn paint(&self, words: &mut [u32], mut changed: impl FnMut(usize, u32)) {
        let Some([inner @ .., last]) = words.get_mut(self.span.first..self.span.last + 1) else {
            return;
        };
        let [mut a, mut b, mut c] = self.pattern;
        let (mut index, mut mask) = (self.span.first, self.span.first_mask);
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
        apply(last, a, mask & self.span.last_mask);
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
