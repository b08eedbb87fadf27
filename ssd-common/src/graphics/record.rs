//! What drawing notes about each band, so that a flush need not search the others.

use super::bits::Bits;

/// That a band was touched, or marks on its cells.
pub trait Record: Copy + core::fmt::Debug + 'static {
    /// Nothing was drawn.
    const NOTHING: Self;
    /// Whether it knows the cells that changed.
    const EXACT: bool;

    /// Any of a band's `cells` may have changed.
    fn all(cells: usize) -> Self;

    /// Drawing reached the band.
    fn touch(&mut self) {}

    /// The `cells`, a bit each from `first` up and all in one group of 32, changed.
    fn mark(&mut self, _first: usize, _cells: u32) {}
}

/// Whether anything was drawn on a band. A later comparison finds what changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Touched(bool);

impl Record for Touched {
    const NOTHING: Self = Self(false);
    const EXACT: bool = false;

    fn all(_: usize) -> Self {
        Self(true)
    }

    fn touch(&mut self) {
        self.0 = true;
    }
}

/// The cells of a band that the chip has yet to get.
impl<const WORDS: usize> Record for Bits<WORDS> {
    const NOTHING: Self = Self::NONE;
    const EXACT: bool = true;

    fn all(cells: usize) -> Self {
        Self::range(0..cells)
    }

    fn mark(&mut self, first: usize, cells: u32) {
        self.merge(first, cells);
    }
}
