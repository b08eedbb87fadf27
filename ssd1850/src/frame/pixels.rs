//! One page of pixels, laid out as on the wire.
//!
//! A column is two bytes: the high bits of its eight shades, then the low bits, with the top row
//! in bit 0. Pages are stored as words, so that fills and comparisons take two columns at a time.

use core::ops::Range;

use ssd_common::plumbing::{Bits, catch_up};

use crate::Shade;

const COLUMNS: usize = crate::config::COLUMNS as usize;

/// A bit for each column that waits to be sent.
pub(crate) type Changes = Bits<{ COLUMNS / 32 }>;

pub(crate) type Words = [u32; COLUMNS / 2];

pub(crate) const WHITE_WORDS: Words = [0; COLUMNS / 2];

/// Whether drawing marks the columns it changes, or a later comparison finds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    WhileDrawing,
    Later,
}

#[derive(Debug)]
#[repr(C)] // `changes` first, within reach of a Cortex-M0's short load offsets.
pub struct PageBuffer {
    pub(crate) changes: Changes,
    words: Words,
}

/// A column of eight pixels in `shade`.
#[inline]
pub(crate) const fn solid_column(shade: Shade) -> [u8; 2] {
    let bits = shade as u8;
    [(bits >> 1) * 0xFF, (bits & 1) * 0xFF]
}

impl PageBuffer {
    pub(crate) const WHITE: Self = Self {
        changes: Changes::NONE,
        words: WHITE_WORDS,
    };

    pub(crate) fn bytes(&self, columns: Range<usize>) -> &[u8] {
        let bytes: &[u8] = bytemuck::must_cast_slice(&self.words);
        bytes
            .get(2 * columns.start..2 * columns.end)
            .unwrap_or_default()
    }

    pub(crate) fn shade(&self, column: usize, row: usize) -> Shade {
        let columns: &[[u8; 2]; COLUMNS] = bytemuck::must_cast_ref(&self.words);
        let [high, low] = columns[column % COLUMNS].map(|bits| bits >> (row % 8) & 1);
        Shade::from_bits(high << 1 | low)
    }

    /// Paints the rows of one column that have their bit set in `rows`.
    #[inline(always)]
    pub(crate) fn paint(&mut self, column: usize, rows: u8, shade: Shade, marking: Marking) {
        let columns: &mut [u16; COLUMNS] = bytemuck::must_cast_mut(&mut self.words);
        let pixels = &mut columns[column % COLUMNS];
        let difference =
            (*pixels ^ u16::from_ne_bytes(solid_column(shade))) & (u16::from(rows) * 0x0101);
        *pixels ^= difference;
        if marking == Marking::WhileDrawing && difference != 0 {
            self.changes.set(column);
        }
    }

    /// Paints the same rows of every column from `left` to `right`, both included.
    #[inline(always)]
    pub(crate) fn fill(
        &mut self,
        left: usize,
        right: usize,
        rows: u8,
        shade: Shade,
        marking: Marking,
    ) {
        if left % 2 == 1 {
            self.paint(left, rows, shade, marking);
        }
        if right.is_multiple_of(2) {
            self.paint(right, rows, shade, marking);
        }
        let pattern: u32 = bytemuck::must_cast([solid_column(shade); 2]);
        let mask = u32::from(rows) * 0x0101_0101;
        let pairs = left.div_ceil(2)..right.div_ceil(2);
        let words = self.words.get_mut(pairs.clone()).unwrap_or_default();
        if marking == Marking::Later && rows == u8::MAX {
            return words.fill(pattern);
        }
        for (pair, word) in (pairs.start..).zip(words) {
            let difference = (*word ^ pattern) & mask;
            *word ^= difference;
            if marking == Marking::WhileDrawing && difference != 0 {
                self.changes.merge(2 * pair, marks(difference));
            }
        }
    }

    /// Marks the columns that differ from `queued`, and brings `queued` up to date. The marks stay
    /// until their columns have gone out, so a failed transfer loses nothing.
    pub(crate) fn mark_differences(&mut self, queued: &mut Words) {
        catch_up::<4>(&self.words, queued, |group, [a, b, c, d]| {
            self.changes.merge(
                8 * group,
                marks(a) | marks(b) << 2 | marks(c) << 4 | marks(d) << 6,
            );
        });
    }
}

/// A bit for each of a word's two columns that has a bit in `difference`.
#[inline(always)]
fn marks(difference: u32) -> u32 {
    let [left, right]: [u16; 2] = bytemuck::must_cast(difference);
    u32::from(left != 0) | u32::from(right != 0) << 1
}
