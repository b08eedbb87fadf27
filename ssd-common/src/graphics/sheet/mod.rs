//! The drawing surface of every frame, canvas and strip: pixels as on the wire, where the picture
//! lies in them, and what was drawn.
//!
//! A Cortex-M0 has seven registers for a loop, and only three outlive a call. That is why the inner
//! loops here are small functions that are never inlined.

mod changes;
mod fill;
mod glyph;
#[cfg(feature = "graphics")]
mod paint;
mod picture;
mod rows;
mod words;

use core::fmt;
use core::ops::Range;

pub(super) use glyph::{Layer, Pitch};
pub(super) use picture::Picture;
pub use words::{blend as blend_word, third};

use super::geometry::{Block, Dot};
use super::packing::Packing;
use super::record::Record;
use super::viewport::Viewport;

/// A number of bands as a type, which unlike a constant can be a trait's to choose.
pub trait Count: 'static {
    /// The number.
    const BANDS: usize;
    /// So many of `T`.
    type Array<T>: AsRef<[T]> + AsMut<[T]>;
}

/// `N` bands.
#[derive(Debug)]
pub enum Bands<const N: usize> {}

impl<const N: usize> Count for Bands<N> {
    const BANDS: usize = N;
    type Array<T> = [T; N];
}

/// `N` bands of packing `P`, with a record `R` for each. A new one is all zeros, and has no picture
/// until it gets a viewport.
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub struct Sheet<P: Packing, R, N: Count> {
    viewport: Viewport,
    /// The last thing drawn was a fill of all of `drawn`.
    solid: bool,
    records: N::Array<R>,
    /// Holds every pixel that was drawn and not yet passed on. Its `bottom` is zero if there is
    /// none. With a few large bands, nothing else of it is worth keeping.
    drawn: Block,
    bands: N::Array<P::Band>,
}

impl<P: Packing, R: Record, const N: usize> Sheet<P, R, Bands<N>> {
    /// A sheet with nothing drawn.
    pub const BLANK: Self = Self {
        viewport: Viewport::EMPTY,
        solid: false,
        drawn: Block {
            left: 0,
            top: 0,
            right: 0,
            bottom: 0,
        },
        records: [R::NOTHING; N],
        bands: [P::BLANK; N],
    };
}

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    const KEEPS_EXTENT: bool = P::BAND_ROWS == 1;
    const ALL: Block = Block {
        left: 0,
        top: 0,
        right: P::COLUMNS,
        bottom: N::BANDS * P::BAND_ROWS,
    };

    /// Where the picture lies.
    #[inline(always)]
    pub fn viewport(&self) -> &Viewport {
        &self.viewport
    }

    /// Moves the picture for what is drawn from now on.
    pub fn set_viewport(&mut self, viewport: Viewport) {
        self.viewport = viewport;
    }

    /// The pixels.
    #[inline(always)]
    pub fn bands(&self) -> &[P::Band] {
        self.bands.as_ref()
    }

    /// Reads a pixel, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<P::Color> {
        self.color_at(self.viewport.dot(x, y)?)
    }

    /// Sets a pixel. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, color: P::Color) {
        self.note_all();
        self.put(x, y, color);
    }

    #[inline(always)]
    fn color_at(&self, dot: Dot) -> Option<P::Color> {
        let band = self.bands().get(dot.row() / P::BAND_ROWS)?;
        Some(P::get(
            band.as_ref(),
            dot.column(),
            dot.row() % P::BAND_ROWS,
        ))
    }

    /// Comes before any drawing within `block`.
    #[inline(always)]
    fn note(&mut self, block: &Block) {
        #[inline(never)]
        fn widen(drawn: &mut Block, block: &Block) {
            drawn.left = drawn.left.min(block.left);
            drawn.top = drawn.top.min(block.top);
            drawn.right = drawn.right.max(block.right);
            drawn.bottom = drawn.bottom.max(block.bottom);
        }
        if Self::KEEPS_EXTENT {
            widen(&mut self.drawn, block);
            self.solid = false;
        } else {
            self.note_all();
        }
    }

    /// Comes before any drawing whose extent is not worth finding.
    #[inline(always)]
    pub(super) fn note_all(&mut self) {
        if Self::KEEPS_EXTENT {
            (self.drawn, self.solid) = (Self::ALL, false);
        } else {
            self.drawn.bottom = Self::ALL.bottom;
        }
    }

    /// Holds every pixel that was drawn and not yet passed on: for a frame, to the chip.
    #[inline(always)]
    pub fn drawn(&self) -> Option<Block> {
        (self.drawn.bottom != 0).then_some(if Self::KEEPS_EXTENT {
            self.drawn
        } else {
            Self::ALL
        })
    }

    /// Says that all of it was passed on.
    #[inline(always)]
    pub fn forget_drawn(&mut self) {
        self.drawn.bottom = 0;
        if Self::KEEPS_EXTENT {
            (self.drawn.left, self.drawn.top, self.drawn.right) = (usize::MAX, usize::MAX, 0);
        }
    }

    /// A band that is about to be drawn on.
    #[inline(always)]
    fn touch(&mut self, index: usize) -> Option<(&mut P::Band, &mut R)> {
        let record = self.records.as_mut().get_mut(index)?;
        record.touch();
        Some((self.bands.as_mut().get_mut(index)?, record))
    }

    /// As `touch`, for several.
    #[inline(always)]
    fn touch_bands(&mut self, indices: Range<usize>) -> Option<(&mut [P::Band], &mut [R])> {
        let records = self.records.as_mut().get_mut(indices.clone())?;
        records.iter_mut().for_each(R::touch);
        Some((self.bands.as_mut().get_mut(indices)?, records))
    }

    #[inline(never)]
    pub(super) fn put(&mut self, x: i32, y: i32, color: P::Color) {
        let (column, row) = if self.viewport.is_in_place(x, y) {
            (x as usize, y as usize)
        } else if let Some(dot) = self.viewport.dot(x, y) {
            (dot.column(), dot.row())
        } else {
            return;
        };
        self.plot_at(column, row, color);
    }

    #[inline(always)]
    fn plot(&mut self, dot: Dot, color: P::Color) {
        self.plot_at(dot.column(), dot.row(), color);
    }

    #[inline(always)]
    fn plot_at(&mut self, column: usize, row: usize, color: P::Color) {
        if let Some((band, record)) = self.touch(row / P::BAND_ROWS)
            && P::set(band, column, row % P::BAND_ROWS, color)
        {
            record.mark(column / P::CELL_COLUMNS, 1);
        }
    }

    /// Hands `edit` each band of `block`: its first row, and a bit for each row within `block`.
    #[inline(always)]
    fn edit(&mut self, block: &Block, mut edit: impl FnMut(&mut P::Band, &mut R, usize, u32)) {
        let mut row = block.top;
        while row < block.bottom {
            let top = row - row % P::BAND_ROWS;
            let end = block.bottom.min(top + P::BAND_ROWS);
            let Some((band, record)) = self.touch(row / P::BAND_ROWS) else {
                return;
            };
            edit(band, record, top, (1 << (end - top)) - (1 << (row - top)));
            row = top + P::BAND_ROWS;
        }
    }

    /// The words of `block`, if that is whole bands and nobody asks which cells change.
    #[inline(always)]
    fn whole_bands(&mut self, block: &Block) -> Option<&mut [u32]> {
        let Block {
            left,
            top,
            right,
            bottom,
        } = *block;
        if R::EXACT || right - left != P::COLUMNS || !(top | bottom).is_multiple_of(P::BAND_ROWS) {
            return None;
        }
        let (bands, _) = self.touch_bands(top / P::BAND_ROWS..bottom / P::BAND_ROWS)?;
        Some(bytemuck::must_cast_slice_mut(bands))
    }
}

impl<P: Packing, R, N: Count> fmt::Debug for Sheet<P, R, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sheet").finish_non_exhaustive()
    }
}
