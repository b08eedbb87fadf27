//! Keeping track of what a flush must send.

use core::ops::Range;

/// A bit for each of `32 * WORDS` columns. Positions beyond them wrap around.
#[derive(Clone, Copy, Debug)]
pub struct Bits<const WORDS: usize>([u32; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    pub const NONE: Self = Self([0; WORDS]);
    pub const ALL: Self = Self([u32::MAX; WORDS]);

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    #[inline(always)]
    pub fn set(&mut self, position: usize) {
        self.merge(position, 1);
    }

    /// Sets `bits` from `position` up. They must not cross into the next word.
    #[inline(always)]
    pub fn merge(&mut self, position: usize, bits: u32) {
        self.0[position / 32 % WORDS] |= bits << (position % 32);
    }

    pub fn clear(&mut self, positions: Range<usize>) {
        let from = |bit: usize| if bit < 32 { u32::MAX << bit } else { 0 };
        let mut first = 0;
        for word in &mut self.0 {
            *word &= !from(positions.start.saturating_sub(first))
                | from(positions.end.saturating_sub(first));
            first += 32;
        }
    }

    /// The first set bit at or after `from`, or the number of bits.
    pub fn next_set(&self, from: usize) -> usize {
        self.next(from, 0)
    }

    /// The first clear bit at or after `from`, or the number of bits.
    pub fn next_clear(&self, from: usize) -> usize {
        self.next(from, u32::MAX)
    }

    fn next(&self, mut from: usize, flip: u32) -> usize {
        while let Some(word) = self.0.get(from / 32) {
            let ahead = (word ^ flip) >> (from % 32);
            if ahead != 0 {
                return from + ahead.trailing_zeros() as usize;
            }
            from = (from | 31) + 1;
        }
        32 * WORDS
    }
}

/// Makes `copy` equal to `words`, telling `changed` the index and the changed bits of each word
/// that differed.
#[inline(always)]
pub fn catch_up(words: &[u32], copy: &mut [u32], mut changed: impl FnMut(usize, u32)) {
    for (index, (&word, old)) in words.iter().zip(copy).enumerate() {
        if word != *old {
            changed(index, word ^ *old);
            *old = word;
        }
    }
}
