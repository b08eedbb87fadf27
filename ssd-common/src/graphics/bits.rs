//! Keeping track of what a flush must send.

use core::ops::Range;

/// A bit for each of `32 * WORDS` columns, at most 128. Positions beyond them wrap around.
#[derive(Clone, Copy, Debug)]
pub struct Bits<const WORDS: usize>([u32; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    pub const NONE: Self = Self([0; WORDS]);
    pub const ALL: Self = Self([u32::MAX; WORDS]);

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        // Spelled out, as a build for size leaves even short loops rolled.
        let word = |index: usize| self.0[index % WORDS];
        word(0) | word(1) | word(2) | word(3) == 0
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
        let mut from = positions.start;
        while from < positions.end {
            let end = positions.end.min((from | 31) + 1);
            self.0[from / 32 % WORDS] &= !(u32::MAX >> ((32 + from - end) % 32) << (from % 32));
            from = end;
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

/// Makes `copy` equal to `words` in groups of `N`, at most four. For each group that differed,
/// `changed` gets its index and the changed bits.
#[inline(always)]
pub fn catch_up<const N: usize>(
    words: &[u32],
    copy: &mut [u32],
    mut changed: impl FnMut(usize, [u32; 4]),
) {
    // Out of line, so that the search for a difference keeps its values in registers.
    #[inline(never)]
    fn take_over<const N: usize>(
        group: usize,
        new: &[u32; N],
        old: &mut [u32; N],
        changed: &mut impl FnMut(usize, [u32; 4]),
    ) {
        let mut take = |index: usize| {
            if index < N {
                core::mem::replace(&mut old[index % N], new[index % N]) ^ new[index % N]
            } else {
                0
            }
        };
        changed(group, [take(0), take(1), take(2), take(3)]);
    }

    for (group, (new, old)) in words
        .as_chunks::<N>()
        .0
        .iter()
        .zip(copy.as_chunks_mut::<N>().0)
        .enumerate()
    {
        let same = |index: usize| index >= N || new[index % N] == old[index % N];
        if !(same(0) && same(1) && same(2) && same(3)) {
            take_over(group, new, old, &mut changed);
        }
    }
}
