//! Rectangles of RAM, in the pairs of pixels that 4096-colour data comes in.

use core::ops::Range;

use super::row::Marks;
use crate::Color;
use crate::command::{self, Command};

/// `right` and `bottom` are just outside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Window {
    pub(crate) left: usize,
    pub(crate) right: usize,
    pub(crate) top: usize,
    pub(crate) bottom: usize,
}

impl Window {
    pub(crate) const PAIRS: usize = crate::config::WIDTH as usize / 2;

    pub(crate) const fn row(row: usize, left: usize, right: usize) -> Self {
        Self {
            left,
            right,
            top: row,
            bottom: row + 1,
        }
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            right: self.right.max(other.right),
            top: self.top.min(other.top),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// The least window around this one that has two addresses each way, as the chip wants, and
    /// that ends by row `end`. Filled completely, it is right whatever a chip makes of one that is not.
    pub(crate) fn padded<C: Color>(mut self, end: usize) -> Self {
        if self.bottom - self.top == 1 {
            self.top = self.top.min(end.wrapping_sub(2));
            self.bottom = self.top + 2;
        }
        // With 256 colours a pair already has two column addresses.
        if C::BITS == 12 && self.right - self.left == 1 {
            self.left = self.left.min(Self::PAIRS - 2);
            self.right = self.left + 2;
        }
        self
    }

    /// For one row: whether it can be sent into a window that reaches further down and right.
    #[cfg(feature = "graphics")]
    pub(crate) fn can_start<C: Color>(self) -> bool {
        let padded = self.padded::<C>(super::ROWS);
        (padded.left, padded.top) == (self.left, self.top)
    }

    /// So many rows further down.
    pub(crate) const fn lowered(mut self, rows: usize) -> Self {
        (self.top, self.bottom) = (self.top + rows, self.bottom + rows);
        self
    }

    /// The instructions that set the columns and the rows of a window that is padded, or can start.
    pub(crate) fn commands<C: Color>(self) -> [Command<2>; 2] {
        let per_pair = if C::BITS == 8 { 2 } else { 1 };
        let (left, right) = (self.left * per_pair, self.right * per_pair);
        let at_least_two = |first: usize, end: usize| [first as u8, (end.max(first + 2) - 1) as u8];
        command::window(
            at_least_two(left, right),
            at_least_two(self.top, self.bottom),
        )
    }

    /// Its pairs within one row.
    pub(crate) fn pairs(self) -> Marks {
        Marks::range(self.left..self.right)
    }

    /// Its bytes within one row.
    pub(crate) const fn bytes<C: Color>(self) -> Range<usize> {
        self.left * (C::BITS / 4)..self.right * (C::BITS / 4)
    }

    /// Its bytes within a frame, for one write each: its rows, or all of them at once.
    pub(crate) fn pieces<C: Color>(self) -> impl Iterator<Item = Range<usize>> {
        let (row_len, Range { start, end }) = (size_of::<C::Words>(), self.bytes::<C>());
        let mut row = self.top;
        core::iter::from_fn(move || {
            let first = Some(row).filter(|&row| row < self.bottom)?;
            row = if self.is_full_width() {
                self.bottom
            } else {
                row + 1
            };
            Some(first * row_len + start..(row - 1) * row_len + end)
        })
    }

    /// Its part of `row`, as on the wire.
    #[cfg(feature = "graphics")]
    pub(crate) fn part_of<C: Color>(self, row: &C::Words) -> &[u8] {
        super::row::bytes::<C>(row)
            .get(self.bytes::<C>())
            .unwrap_or_default()
    }

    /// Its rows follow each other in memory.
    pub(crate) const fn is_full_width(self) -> bool {
        self.right - self.left == Self::PAIRS
    }
}
