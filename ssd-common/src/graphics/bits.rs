//! Sets of cells within one band.

use core::ops::Range;

/// A bit for each of `32 * WORDS` cells, at most 128.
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
    #[inline(never)]
    pub fn range(positions: Range<usize>) -> Self {
        let mut bits = Self::NONE;
        bits.edit(positions, |word, mask| *word = mask);
        bits
    }

    /// Clears these positions.
    #[inline(always)]
    pub fn clear(&mut self, positions: Range<usize>) {
        self.edit(positions, |word, mask| *word &= !mask);
    }

    #[inline(always)]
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

    /// Clears the bits of `other`.
    #[inline(always)]
    pub fn remove(&mut self, other: &Self) {
        Self::each_word(|index| self.0[index] &= !other.0[index]);
    }

    /// The set bits from `from` on. They count as far as `until` and the gap after it, and
    /// beyond that for as long as no gap is longer than `gap`.
    #[inline(never)]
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
