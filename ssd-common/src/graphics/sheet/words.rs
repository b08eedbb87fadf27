//! Work on a band, four bytes at a time.

use core::mem::take;

use crate::graphics::geometry::Block;
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

/// The words that hold a run of columns, and the run's bits in the first and last of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub(super) first: usize,
    pub(super) last: usize,
    pub(super) first_mask: u32,
    pub(super) last_mask: u32,
}

impl Span {
    /// The columns of `block`.
    pub(super) fn new<P: Packing>(block: &Block) -> Self {
        Self::of_bits(
            block.left * P::COLUMN_BITS,
            block.right * P::COLUMN_BITS - 1,
        )
    }

    fn of_bits(start: usize, end: usize) -> Self {
        Self {
            first: start / 32,
            last: end / 32,
            first_mask: (u32::MAX >> (start % 32)).to_be(),
            last_mask: (u32::MAX << (31 - end % 32)).to_be(),
        }
    }
}

/// The bits of a word that belong to `rows`.
pub(super) fn row_bits<P: Packing>(rows: u32) -> u32 {
    match P::BAND_ROWS {
        1 => u32::MAX,
        _ => rows * 0x0101_0101,
    }
}

/// Gives word number `index` of a band the bits of `value` that are in `mask`.
pub fn blend<P: Packing, R: Record>(
    word: &mut u32,
    value: u32,
    mask: u32,
    (record, index): (&mut R, usize),
) {
    let difference = (*word ^ value) & mask;
    *word ^= difference;
    if R::EXACT && difference != 0 {
        let (first, two) = changed_cells(P::CELL_BYTES, index, difference);
        if P::CELL_BYTES == 2 {
            return record.mark(first, two);
        }
        record.mark(first, two & 1);
        record.mark(first + 1, two >> 1);
    }
}

/// A word touches exactly two cells. For word number `index`, gives the first of them, and a bit for
/// each that has a bit in `difference`.
pub(super) fn changed_cells(cell_bytes: usize, index: usize, difference: u32) -> (usize, u32) {
    let first = index + if cell_bytes == 2 { index } else { third(index) };
    let (bits_in_first, difference) = (
        8 * (cell_bytes * (first + 1) - 4 * index) % 32,
        difference.to_le(),
    );
    let (in_first, in_second) = (
        difference << ((32 - bits_in_first) % 32),
        difference >> bits_in_first,
    );
    (
        first,
        u32::from(in_first != 0) | u32::from(in_second != 0) << 1,
    )
}

/// A third of a number below 256. A Cortex-M0 cannot divide.
pub const fn third(number: usize) -> usize {
    (number * 171) >> 9
}

/// The word after `word` in a band of one colour.
pub(super) fn following(cell_bytes: usize, word: u32) -> u32 {
    if cell_bytes == 2 {
        return word;
    }
    // The bytes repeat after three, so it is the same word a byte further on.
    let later = word.to_le() >> 8;
    u32::from_le(later | later << 24)
}

/// Word number `index` of a band of one colour, whose first is `word`.
pub(super) fn in_word(cell_bytes: usize, word: u32, index: usize) -> u32 {
    if cell_bytes == 2 {
        return word;
    }
    let (three, shift) = (
        word.to_le() & 0xFF_FFFF,
        8 * ((index - 3 * third(index)) % 4),
    );
    u32::from_le(three >> shift | three << (24 - shift))
}

/// Fills `words` with one colour, starting with `first`.
pub(super) fn fill<P: Packing>(mut words: &mut [u32], mut first: u32) {
    let (a, b) = (first, following(P::CELL_BYTES, first));
    let c = following(P::CELL_BYTES, b);
    while words.len() >= 12 {
        let Some((chunk, rest)) = take(&mut words).split_first_chunk_mut() else {
            break;
        };
        (*chunk, words) = ([a, b, c, a, b, c, a, b, c, a, b, c], rest);
    }
    for word in words {
        *word = first;
        first = following(P::CELL_BYTES, first);
    }
}

/// Copies as many words as both have. `black_box` keeps this from becoming a `memcpy`, with which a
/// Cortex-M0 takes twice as long over a full-screen image.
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

/// Words are shown as their bytes go out. With 4096 colours a cell is a pair of pixels:
///
/// ```text
/// word   0           1           2
/// bytes  RG BR GB RG BR GB RG BR GB RG BR GB
/// cell   0        1        2        3
/// ```
#[cfg(test)]
mod tests {
    use super::{Span, changed_cells, following, in_word, third};

    #[test]
    fn a_span_masks_its_first_and_last_word() {
        // Pixels 1 to 3 of twelve bits each.
        let span = Span::of_bits(12, 47);
        assert_eq!(
            (span.first, span.first_mask.to_ne_bytes()),
            (0, [0x00, 0x0F, 0xFF, 0xFF])
        );
        assert_eq!(
            (span.last, span.last_mask.to_ne_bytes()),
            (1, [0xFF, 0xFF, 0x00, 0x00])
        );
    }

    #[test]
    fn a_changed_byte_belongs_to_one_of_two_cells() {
        let changed =
            |cell_bytes, word, bytes| changed_cells(cell_bytes, word, u32::from_ne_bytes(bytes));
        assert_eq!(changed(3, 0, [0, 0, 1, 0]), (0, 0b01));
        assert_eq!(changed(3, 1, [0, 0, 1, 0]), (1, 0b10));
        assert_eq!(changed(3, 2, [1, 0, 0, 1]), (2, 0b11));
        assert_eq!(changed(2, 2, [0, 0, 1, 0]), (4, 0b10));
    }

    #[test]
    fn a_solid_colour_repeats_after_three_words() {
        let words = [
            [0xAB, 0xCA, 0xBC, 0xAB],
            [0xCA, 0xBC, 0xAB, 0xCA],
            [0xBC, 0xAB, 0xCA, 0xBC],
        ]
        .map(u32::from_ne_bytes);
        for index in 0..39 {
            assert_eq!(in_word(3, words[0], index), words[index % 3]);
            assert_eq!(following(3, words[index % 3]), words[(index + 1) % 3]);
        }
        assert!((0..256).all(|number| third(number) == number / 3));
    }
}
