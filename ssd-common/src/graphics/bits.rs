//! Sets of cells within one band.

use core::ops::Range;

/// A bit for each of `32 * WORDS` cells.
#[derive(Clone, Copy, Debug)]
pub struct Bits<const WORDS: usize>([u32; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    /// The empty set.
    pub const NONE: Self = Self([0; WORDS]);

    /// The set of these positions.
    #[inline(never)] // A known result links a second `memset`: 3 % of the SSD1850 driver's flash.
    pub fn range(positions: Range<usize>) -> Self {
        let mut bits = Self::NONE;
        bits.edit(positions, |word, mask| *word = mask);
        bits
    }

    /// Clears these positions.
    pub fn clear(&mut self, positions: Range<usize>) {
        self.edit(positions, |word, mask| *word &= !mask);
    }

    fn edit(&mut self, Range { start, end }: Range<usize>, edit: impl Fn(&mut u32, u32)) {
        let (mut mask, mut index) = (u32::MAX << (start % 32), start / 32);
        while let Some(word) = self.0.get_mut(index) {
            if index >= end / 32 {
                return edit(word, mask & !(u32::MAX << (end % 32)));
            }
            edit(word, mask);
            (mask, index) = (u32::MAX, index + 1);
        }
    }

    /// Whether every bit of `other` is set.
    pub fn contains(&self, other: &Self) -> bool {
        (0..WORDS).all(|index| other.0[index] & !self.0[index] == 0)
    }

    /// Whether no bit is set.
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    /// Sets `bits` from `position` up. They must not cross into the next word.
    pub fn merge(&mut self, position: usize, bits: u32) {
        self.0[position / 32 % WORDS] |= bits << (position % 32);
    }

    /// The bits that are in both.
    #[must_use]
    pub fn and(mut self, other: &Self) -> Self {
        (0..WORDS).for_each(|index| self.0[index] &= other.0[index]);
        self
    }

    /// The bits that are in either.
    #[must_use]
    pub fn or(mut self, other: &Self) -> Self {
        (0..WORDS).for_each(|index| self.0[index] |= other.0[index]);
        self
    }

    /// Clears the bits of `other`.
    pub fn remove(&mut self, other: &Self) {
        (0..WORDS).for_each(|index| self.0[index] &= !other.0[index]);
    }

    /// The set bits from `from` on. They count as far as `until` and the gap after it, and
    /// beyond that for as long as no gap is longer than `gap`.
    pub fn runs(&self, from: usize, until: usize, gap: usize) -> Option<Runs> {
        let start = self.first_unlike(0, from)?;
        let mut runs = Runs {
            start,
            end: start,
            skipped: 0,
        };
        let mut next = Some(start);
        while let Some(at) = next.filter(|&at| at <= runs.end.max(until) + gap) {
            runs.skipped += (at - runs.end).saturating_sub(gap);
            runs.end = self.first_unlike(u32::MAX, at).unwrap_or(32 * WORDS);
            next = self.first_unlike(0, runs.end);
        }
        Some(runs)
    }

    /// The first position from `from` on whose bit is not as in `others`, all zeros or all ones.
    fn first_unlike(&self, others: u32, mut from: usize) -> Option<usize> {
        loop {
            match (self.0.get(from / 32)? ^ others) >> (from % 32) {
                0 => from = (from | 31) + 1,
                ahead => return Some(from + ahead.trailing_zeros() as usize),
            }
        }
    }
}

/// Runs of set bits.
#[derive(Clone, Copy, Debug)]
pub struct Runs {
    /// The first bit.
    pub start: usize,
    /// Just after the last.
    pub end: usize,
    /// By how much the gaps between them are longer than the gap that was named, in all.
    pub skipped: usize,
}

#[cfg(test)]
mod tests {
    use super::Bits;

    impl<const WORDS: usize> Bits<WORDS> {
        /// A bit for each `#`.
        pub(crate) fn picture(cells: &str) -> Self {
            let mut bits = Self::NONE;
            cells
                .match_indices('#')
                .for_each(|(at, _)| bits.merge(at, 1));
            bits
        }
    }

    const WIDE: &str = "..............................####..#";

    #[test]
    fn a_range_crosses_from_one_word_to_the_next() {
        let mut bits = Bits::<2>::range(30..37);
        bits.clear(34..36);
        assert_eq!(bits.0, Bits::<2>::picture(WIDE).0);
    }

    #[test]
    fn runs_join_across_short_gaps() {
        let runs = |cells, from, until, gap| {
            let runs = Bits::<2>::picture(cells).runs(from, until, gap)?;
            Some((runs.start..runs.end, runs.skipped))
        };
        //               0123456789
        assert_eq!(runs(".##.#...#.", 0, 0, 0), Some((1..3, 0)));
        assert_eq!(runs(".##.#...#.", 0, 0, 1), Some((1..5, 0)));
        assert_eq!(runs(".##.#...#.", 3, 0, 3), Some((4..9, 0)));
        // Up to `until` any gap is crossed. This one is two longer than was allowed.
        assert_eq!(runs(".##.#...#.", 0, 8, 1), Some((1..9, 2)));
        assert_eq!(runs(".##.#...#.", 9, 0, 1), None);
        assert_eq!(runs(WIDE, 0, 0, 2), Some((30..37, 0)));
    }
}
