//! The drawing surface of every frame, canvas and strip: pixels as on the wire, where the picture
//! lies in them, and what was drawn.

mod changes;
mod extent;
mod fill;
mod glyph;
#[cfg(feature = "graphics")]
mod paint;
mod picture;
mod rows;
mod turn;
mod words;

use core::fmt;
use core::ops::Range;

use extent::Extent;
pub(super) use picture::Picture;
pub(super) use turn::Turn;
pub use words::{blend as blend_word, third};

use super::geometry::{Block, Dot};
use super::packing::Packing;
use super::record::Record;
use super::viewport::Viewport;

/// The memory of a sheet: `N` bands of packing `P`, with a record `R` for each. A new one is all
/// zeros, and has no picture until it gets a viewport.
pub struct Bands<P: Packing, R, const N: usize> {
    head: Head,
    records: [R; N],
    bands: [P::Band; N],
}

struct Head {
    viewport: Viewport,
    drawn: Extent,
}

impl<P: Packing, R: Record, const N: usize> Bands<P, R, N> {
    /// With nothing drawn.
    pub const BLANK: Self = Self {
        head: Head {
            viewport: Viewport::EMPTY,
            drawn: Extent::Nothing,
        },
        records: [R::NOTHING; N],
        bands: [P::BLANK; N],
    };

    /// Lends them for drawing or sending.
    pub fn sheet(&mut self) -> Sheet<'_, P, R> {
        Sheet {
            head: &mut self.head,
            records: &mut self.records,
            bands: &mut self.bands,
        }
    }

    /// Lends them for reading.
    pub fn view(&self) -> View<'_, P> {
        View {
            viewport: &self.head.viewport,
            bands: &self.bands,
        }
    }
}

/// Bands of any number, lent for reading.
pub struct View<'a, P: Packing> {
    /// Where the picture lies.
    pub viewport: &'a Viewport,
    /// The pixels.
    pub bands: &'a [P::Band],
}

impl<P: Packing> View<'_, P> {
    /// Reads a pixel, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<P::Color> {
        self.color_at(self.viewport.dot(x, y)?)
    }

    fn color_at(&self, dot: Dot) -> Option<P::Color> {
        let band = self.bands.get(dot.row() / P::BAND_ROWS)?;
        Some(P::get(
            band.as_ref(),
            dot.column(),
            dot.row() % P::BAND_ROWS,
        ))
    }
}

/// Bands of any number, lent for drawing or sending.
pub struct Sheet<'a, P: Packing, R> {
    head: &'a mut Head,
    records: &'a mut [R],
    bands: &'a mut [P::Band],
}

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Where the picture lies.
    pub fn viewport(&self) -> &Viewport {
        &self.head.viewport
    }

    /// Moves the picture for what is drawn from now on.
    pub fn set_viewport(&mut self, viewport: Viewport) {
        self.head.viewport = viewport;
    }

    fn view(&self) -> View<'_, P> {
        View {
            viewport: &self.head.viewport,
            bands: self.bands,
        }
    }

    /// Sets a pixel. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, color: P::Color) {
        self.note_all();
        self.put(x, y, color);
    }

    /// Comes before any drawing within `block`. Only a chip that fills areas has a use for it.
    fn note(&mut self, block: &Block) {
        if P::SELF_FILLING {
            self.head.drawn.widen(block);
        } else {
            self.note_all();
        }
    }

    /// Comes after `note`, if all of `block` gets one colour.
    fn note_fill(&mut self, block: &Block) {
        if P::SELF_FILLING && self.drawn() == Some(*block) {
            self.head.drawn = Extent::Filled(*block);
        }
    }

    /// Comes before any drawing whose extent is not worth finding.
    pub(super) fn note_all(&mut self) {
        self.head.drawn = Extent::Anywhere;
    }

    /// Holds every pixel that was drawn and not yet passed on: for a frame, to the chip.
    pub fn drawn(&self) -> Option<Block> {
        self.head.drawn.block(Block {
            left: 0,
            top: 0,
            right: P::COLUMNS,
            bottom: self.bands.len() * P::BAND_ROWS,
        })
    }

    /// Whether all that was [`drawn`](Self::drawn) is known to have one colour.
    pub fn is_solid(&self) -> bool {
        P::SELF_FILLING && matches!(self.head.drawn, Extent::Filled(_))
    }

    /// Says that all of it was passed on.
    pub fn forget_drawn(&mut self) {
        self.head.drawn = Extent::Nothing;
    }

    /// Has every pixel of these rows count as changed.
    pub fn mark_rows(&mut self, rows: Range<usize>) {
        self.note_all();
        let bands = rows.start / P::BAND_ROWS..rows.end.div_ceil(P::BAND_ROWS);
        let records = self.records.get_mut(bands).unwrap_or_default();
        records.fill(R::all(P::COLUMNS / P::CELL_COLUMNS));
    }

    /// All the pixels, for a change that may reach any of them.
    pub(super) fn rewrite(&mut self) -> &mut [u32] {
        self.mark_all();
        bytemuck::must_cast_slice_mut(self.bands)
    }

    /// Has every pixel count as changed, as for a chip whose RAM is unknown.
    pub fn mark_all(&mut self) {
        self.note_all();
        self.records.fill(R::all(P::COLUMNS / P::CELL_COLUMNS));
    }

    /// A band that is about to be drawn on.
    fn touch(&mut self, index: usize) -> Option<(&mut P::Band, &mut R)> {
        let record = self.records.get_mut(index)?;
        record.touch();
        Some((self.bands.get_mut(index)?, record))
    }

    /// As `touch`, for several.
    fn touch_bands(&mut self, indices: Range<usize>) -> Option<(&mut [P::Band], &mut [R])> {
        let records = self.records.get_mut(indices.clone())?;
        records.iter_mut().for_each(R::touch);
        Some((self.bands.get_mut(indices)?, records))
    }

    #[inline(always)] // With `plot` and `plot_at`, 5 % of the time of text and lines.
    pub(super) fn put(&mut self, x: i32, y: i32, color: P::Color) {
        let (column, row) = if self.viewport().is_in_place(x, y) {
            (x as usize, y as usize)
        } else if let Some(dot) = self.viewport().dot(x, y) {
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

macro_rules! debug_by_name {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<P: Packing, $($generics)*> fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct("Sheet").finish_non_exhaustive()
            }
        }
    )*};
}

debug_by_name! {
    [R, const N: usize] Bands<P, R, N>;
    [] View<'_, P>;
    [R] Sheet<'_, P, R>;
}
