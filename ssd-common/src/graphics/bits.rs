//! Sets of cells within one band.

use core::ops::Range;

/// A bit for each of `32 * WORDS` cells.
#[derive(Clone, Copy, Debug)]
pub struct Bits<const WORDS: usize>([u32; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    /// The empty set.
    pub const NONE: Self = Self([0; WORDS]);

    /// The set of these positions.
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

    /// Clears the bits of `other`.
    pub fn remove(&mut self, other: &Self) {
        (0..WORDS).for_each(|index| self.0[index] &= !other.0[index]);
    }

    /// The set bits from `from` on. They count as far as `until` and the gap after it, and
    /// beyond that for as long as no gap is longer than `gap`.
    pub fn runs(&self, from: usize, until: usize, gap: usize) -> Option<Runs> {
        let mut at = from;
        let mut ahead = loop {
            match self.0.get(at / 32)? >> (at % 32) {
                0 => at = (at | 31) + 1,
                ahead => break ahead,
            }
        };
        while ahead & 0xFF == 0 {
            (at, ahead) = (at + 8, ahead >> 8);
        }
        while ahead & 1 == 0 {
            (at, ahead) = (at + 1, ahead >> 1);
        }
        let mut runs = Runs {
            start: at,
            end: at,
            skipped: 0,
        };
        loop {
            let word_end = (at | 31) + 1;
            while ahead != 0 {
                while ahead & 1 == 0 {
                    (at, ahead) = (at + 1, ahead >> 1);
                }
                if at > runs.end.max(until) + gap {
                    return Some(runs);
                }
                runs.skipped += (at - runs.end).saturating_sub(gap);
                if ahead == u32::MAX >> (at % 32) {
                    (at, ahead) = (word_end, 0);
                }
                while ahead & 1 == 1 {
                    (at, ahead) = (at + 1, ahead >> 1);
                }
                runs.end = at;
            }
            let Some(&word) = self.0.get(word_end / 32) else {
                return Some(runs);
            };
            (at, ahead) = (word_end, word);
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
