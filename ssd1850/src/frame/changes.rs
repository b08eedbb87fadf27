//! Which columns of a page wait to be sent.

use core::ops::Range;

const COLUMNS: usize = crate::config::COLUMNS as usize;

/// A bit for each column.
#[derive(Clone, Copy, Debug)]
pub struct Changes([u32; COLUMNS / 32]);

impl Changes {
    pub(crate) const NONE: Self = Self([0; COLUMNS / 32]);
    pub(crate) const ALL: Self = Self([u32::MAX; COLUMNS / 32]);

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        let [a, b, c, d] = self.0;
        a | b | c | d == 0
    }

    #[inline]
    pub(crate) fn mark(&mut self, column: usize) {
        self.0[column % COLUMNS / 32] |= 1 << (column % 32);
    }

    /// Marks those of columns `2 * pair` and `2 * pair + 1` that have a bit in `difference`.
    #[inline]
    pub(crate) fn mark_pair(&mut self, pair: usize, difference: u32) {
        let [left, right]: [u16; 2] = bytemuck::must_cast(difference);
        let marks = u32::from(left != 0) | u32::from(right != 0) << 1;
        self.0[pair % (COLUMNS / 2) / 16] |= marks << (pair % 16 * 2);
    }

    pub(crate) fn unmark(&mut self, columns: Range<usize>) {
        let mut first = 0;
        for word in &mut self.0 {
            *word &= !(from_bit(columns.start.saturating_sub(first))
                & !from_bit(columns.end.saturating_sub(first)));
            first += 32;
        }
    }

    /// The first marked column at or after `from`, or 128.
    pub(crate) fn next_marked(&self, from: usize) -> usize {
        self.next_set(from, 0)
    }

    /// The first unmarked column at or after `from`, or 128.
    pub(crate) fn next_unmarked(&self, from: usize) -> usize {
        self.next_set(from, u32::MAX)
    }

    fn next_set(&self, mut from: usize, flip: u32) -> usize {
        while let Some(word) = self.0.get(from / 32) {
            let ahead = (word ^ flip) >> (from % 32);
            if ahead != 0 {
                return from + ahead.trailing_zeros() as usize;
            }
            from = (from | 31) + 1;
        }
        COLUMNS
    }
}

/// Bit `first` and all above it.
fn from_bit(first: usize) -> u32 {
    if first < 32 { u32::MAX << first } else { 0 }
}
