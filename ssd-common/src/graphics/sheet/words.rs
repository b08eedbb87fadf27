//! Work on a band, four bytes at a time.

use core::mem::take;

use crate::graphics::packing::Packing;
use crate::graphics::record::Record;
use crate::graphics::viewport::Area;

/// The words that hold a run of columns, and the run's bits in the first and last of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub(super) first: usize,
    pub(super) last: usize,
    pub(super) first_mask: u32,
    pub(super) last_mask: u32,
}

impl Span {
    /// The columns of `area`.
    #[inline(always)]
    pub(super) fn new<P: Packing>(area: Area) -> Self {
        let start = usize::from(area.left) * P::COLUMN_BITS;
        let end = (usize::from(area.right) + 1) * P::COLUMN_BITS - 1;
        Self {
            first: start / 32,
            last: end / 32,
            first_mask: (u32::MAX >> (start % 32)).to_be(),
            last_mask: (u32::MAX << (31 - end % 32)).to_be(),
        }
    }

    /// Its last word in `band`, and those before it.
    #[inline(always)]
    pub(super) fn words<'a>(&self, band: &'a mut [u32]) -> Option<(&'a mut u32, &'a mut [u32])> {
        band.get_mut(self.first..self.last + 1)?.split_last_mut()
    }
}

/// Whether two bands hold the same pixels in the columns of `area`.
#[inline]
pub fn columns_agree<P: Packing>(one: &P::Band, other: &P::Band, area: Area) -> bool {
    let span = Span::new::<P>(area);
    let words = span.first..span.last + 1;
    let (Some([one @ .., one_last]), Some([other @ .., other_last])) =
        (one.as_ref().get(words.clone()), other.as_ref().get(words))
    else {
        return false;
    };
    let mut mask = span.first_mask;
    let mut same =
        |(one, other): (&u32, &u32)| (one ^ other) & core::mem::replace(&mut mask, !0) == 0;
    one.iter().zip(other).all(&mut same) && (one_last ^ other_last) & mask & span.last_mask == 0
}

/// The bits of a word that belong to `rows`.
#[inline(always)]
pub(super) fn row_bits<P: Packing>(rows: u8) -> u32 {
    match P::BAND_ROWS {
        1 => u32::MAX,
        _ => u32::from(rows) * 0x0101_0101,
    }
}

/// Gives word number `index` of a band the bits of `value` that are in `mask`.
#[inline(always)]
pub(super) fn blend<P: Packing, R: Record>(
    word: &mut u32,
    value: u32,
    mask: u32,
    (record, index): (&mut R, usize),
) {
    let difference = (*word ^ value) & mask;
    *word ^= difference;
    if R::EXACT && difference != 0 {
        mark_word::<P>(record, index, difference.to_le());
    }
}

/// A word touches exactly two cells.
#[inline(always)]
fn mark_word<P: Packing>(record: &mut impl Record, index: usize, difference: u32) {
    if P::CELL_BYTES == 2 {
        return record.mark(2 * index, two_cells(difference));
    }
    let cell = index + third(index);
    let second = u32::MAX << (8 * ((3 * cell + 3 - 4 * index) % 4));
    record.mark(cell, u32::from(difference & !second != 0));
    record.mark(cell + 1, u32::from(difference & second != 0));
}

/// A bit for each half of a word that is not zero.
#[inline(always)]
pub(super) fn two_cells(difference: u32) -> u32 {
    u32::from(difference << 16 != 0) | u32::from(difference >> 16 != 0) << 1
}

/// A third of a number below 128. A Cortex-M0 cannot divide.
#[inline(always)]
pub(super) const fn third(number: usize) -> usize {
    (number * 171) >> 9
}

/// The word after `word` in a band of one colour.
#[inline(always)]
pub(super) fn following<P: Packing>(word: u32) -> u32 {
    if P::CELL_BYTES == 2 {
        return word;
    }
    // The bytes repeat after three, so it is the same word a byte further on.
    let later = word.to_le() >> 8;
    u32::from_le(later | later << 24)
}

/// Fills `words` with one colour, starting with `first`, and gives the word that comes next.
#[inline(never)]
pub(super) fn fill<P: Packing>(mut words: &mut [u32], mut first: u32) -> u32 {
    let (a, b) = (first, following::<P>(first));
    let c = following::<P>(b);
    while words.len() >= 12 {
        let Some((chunk, rest)) = take(&mut words).split_first_chunk_mut() else {
            break;
        };
        (*chunk, words) = ([a, b, c, a, b, c, a, b, c, a, b, c], rest);
    }
    for word in words {
        *word = first;
        first = following::<P>(first);
    }
    first
}

/// Copies as many words as both have. A Cortex-M0's `memcpy` takes twice as long.
#[inline(never)]
pub(super) fn copy(mut source: &[u32], mut words: &mut [u32]) {
    while let Some((from, source_rest)) = source.split_first_chunk::<16>()
        && words.len() >= 16
    {
        let Some((to, rest)) = take(&mut words).split_first_chunk_mut() else {
            break;
        };
        *core::hint::black_box(to) = *from;
        (source, words) = (source_rest, rest);
    }
    for (word, from) in words.iter_mut().zip(source) {
        *word = *from;
    }
}
