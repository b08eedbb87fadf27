//! Sets of cells within one band.

use core::ops::Range;

/// A bit for each of `32 * WORDS` cells, at most 128. Positions beyond them wrap around.
#[derive(Clone, Copy, Debug)]
pub struct Bits<const WORDS: usize>([u32; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    /// The empty set.
    pub const NONE: Self = Self([0; WORDS]);

    /// Spelled out, as a build for size leaves even short loops rolled.
    #[inline(always)]
    fn each_word(mut visit: impl FnMut(usize)) {
        let mut visit = |index| {
            if index < WORDS {
                visit(index);
            }
        };
        visit(0);
        visit(1);
        visit(2);
        visit(3);
    }

    /// The set of these positions.
    pub fn range(positions: Range<usize>) -> Self {
        let below = |end: usize| match end {
            0..32 => (1 << end) - 1,
            _ => u32::MAX,
        };
        let (mut bits, Range { mut start, mut end }) = (Self::NONE, positions);
        for word in &mut bits.0 {
            *word = below(end) & !below(start);
            (start, end) = (start.saturating_sub(32), end.saturating_sub(32));
        }
        bits
    }

    /// Whether no bit is set.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        let mut any = 0;
        Self::each_word(|index| any |= self.0[index]);
        any == 0
    }

    /// Sets `bits` from `position` up. They must not cross into the next word.
    #[inline(always)]
    pub fn merge(&mut self, position: usize, bits: u32) {
        self.0[position / 32 % WORDS] |= bits << (position % 32);
    }

    /// The bits that are in both.
    #[inline(always)]
    #[must_use]
    pub fn and(mut self, other: &Self) -> Self {
        Self::each_word(|index| self.0[index] &= other.0[index]);
        self
    }

    /// Sets the bits of `other`.
    #[inline(always)]
    pub fn add(&mut self, other: &Self) {
        Self::each_word(|index| self.0[index] |= other.0[index]);
    }

    /// Clears the bits of `other`.
    #[inline(always)]
    pub fn remove(&mut self, other: &Self) {
        Self::each_word(|index| self.0[index] &= !other.0[index]);
    }

    /// How many bits are set.
    pub fn count(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Also sets the `gap` bits below each bit. So the first clear bit after a set one is where a
    /// run ends, if runs go on across gaps of up to `gap`.
    #[must_use]
    pub fn spread(mut self, gap: usize) -> Self {
        let mut done = 0;
        while done < gap {
            let step = (gap - done).min(done + 1).min(16);
            Self::each_word(|index| {
                let above = self.0.get(index + 1).map_or(0, |word| word << (32 - step));
                self.0[index] |= self.0[index] >> step | above;
            });
            done += step;
        }
        self
    }

    /// The first set bit at or after `from`, or the number of bits.
    pub fn next_set(&self, from: usize) -> usize {
        self.next(from, 0)
    }

    /// The first clear bit at or after `from`, or the number of bits.
    pub fn next_clear(&self, from: usize) -> usize {
        self.next(from, u32::MAX)
    }

    /// From the first set bit at or after `from`, on across gaps of up to `gap`.
    pub fn run(&self, from: usize, gap: usize) -> Option<Range<usize>> {
        let start = self.next_set(from);
        (start < 32 * WORDS).then(|| start..self.spread(gap).next_clear(start))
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
