//! The drawing surface of every frame, canvas and strip: pixels as on the wire, where the picture
//! lies in them, and what was drawn.

mod changes;
mod fill;
mod glyph;
mod picture;
mod words;

use core::fmt;

pub(super) use glyph::Pen;
pub(super) use picture::Picture;
pub use words::columns_agree;

use super::packing::Packing;
use super::record::Record;
use super::viewport::{Area, Dot, Viewport};
use super::{Orientation, Rotation};

/// The widest line of any picture.
pub(super) const LONGEST_LINE: usize = 128;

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

/// `N` bands of packing `P`, with a record `R` for each. A new one is all zeros.
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub struct Sheet<P: Packing, R, N: Count> {
    /// Holds every pixel that was drawn and not yet passed on.
    drawn: Option<Area>,
    /// The last thing drawn was a fill of all of `drawn`.
    solid: bool,
    viewport: Option<Viewport>,
    records: N::Array<R>,
    bands: N::Array<P::Band>,
}

impl<P: Packing, R: Record, const N: usize> Sheet<P, R, Bands<N>> {
    /// A sheet with nothing drawn.
    pub const BLANK: Self = Self {
        drawn: None,
        solid: false,
        viewport: None,
        records: [R::NOTHING; N],
        bands: [P::BLANK; N],
    };
}

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    const ROWS: u8 = if N::BANDS < 128 / P::BAND_ROWS {
        (N::BANDS * P::BAND_ROWS) as u8
    } else {
        128
    };
    const ALL: Area = Area {
        left: 0,
        top: 0,
        right: P::COLUMNS as u8 - 1,
        bottom: Self::ROWS.saturating_sub(1),
    };
    const UPRIGHT: Viewport = Viewport::new(
        0,
        P::COLUMNS as u8,
        Self::ROWS,
        Orientation::new(Rotation::Deg0),
    );

    /// Where the picture lies: until one is set, upright on the whole sheet.
    #[inline(always)]
    pub fn viewport(&self) -> &Viewport {
        self.viewport.as_ref().unwrap_or(&Self::UPRIGHT)
    }

    /// Moves the picture for what is drawn from now on.
    pub fn set_viewport(&mut self, viewport: Viewport) {
        self.viewport = Some(viewport);
    }

    /// The pixels.
    #[inline(always)]
    pub fn bands(&self) -> &[P::Band] {
        self.bands.as_ref()
    }

    /// Reads a pixel, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<P::Color> {
        let dot = self.viewport().dot(x, y)?;
        let band = self.bands().get(dot.row() / P::BAND_ROWS)?;
        Some(P::get(
            band.as_ref(),
            dot.column(),
            dot.row() % P::BAND_ROWS,
        ))
    }

    /// Sets a pixel. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, color: P::Color) {
        if let Some(dot) = self.viewport().dot(x, y) {
            self.note_all();
            self.plot(dot, color);
        }
    }

    /// Moves the picture up by `rows`. Its last `rows` rows stay as they were.
    pub fn move_up(&mut self, rows: u8) {
        let viewport = *self.viewport();
        self.note_all();
        let mut line = [P::ZERO; LONGEST_LINE];
        let line = line.get_mut(..viewport.width().into()).unwrap_or_default();
        for y in 0..viewport.height().saturating_sub(rows) {
            for (x, color) in (0..).zip(&mut *line) {
                *color = self.get_pixel(x, i32::from(y + rows)).unwrap_or(P::ZERO);
            }
            self.put_line(viewport.dot_on_screen(0, y), line);
        }
    }

    /// Comes before any drawing within `area`.
    pub(super) fn note(&mut self, area: Area) {
        self.drawn = Some(self.drawn.map_or(area, |drawn| drawn.union(area)));
        self.solid = false;
    }

    /// Comes before any drawing whose extent is not worth finding.
    #[inline(always)]
    pub(super) fn note_all(&mut self) {
        self.drawn = Some(Self::ALL);
        self.solid = false;
    }

    /// A band that is about to be drawn on.
    #[inline(always)]
    fn touch(&mut self, index: usize) -> Option<(&mut P::Band, &mut R)> {
        let record = self.records.as_mut().get_mut(index)?;
        record.touch();
        Some((self.bands.as_mut().get_mut(index)?, record))
    }

    #[inline(always)]
    pub(super) fn plot(&mut self, dot: Dot, color: P::Color) {
        if let Some((band, record)) = self.touch(dot.row() / P::BAND_ROWS)
            && P::set(band, dot.column(), dot.row() % P::BAND_ROWS, color)
        {
            record.mark(dot.column() / P::CELL_COLUMNS, 1);
        }
    }

    /// Sets pixels along a row of the picture, and may leave `colors` in another order.
    #[inline(never)]
    pub(super) fn put_line(&mut self, first: Dot, colors: &mut [P::Color]) {
        let step = self.viewport().step_x;
        let mut left = first.column();
        if step == -1 {
            colors.reverse();
            left = (left + 1).wrapping_sub(colors.len());
        } else if step != 1 {
            let mut dot = first;
            for &color in &*colors {
                self.plot(dot, color);
                dot = dot.moved(step.into());
            }
            return;
        }
        if let Some((band, record)) = self.touch(first.row() / P::BAND_ROWS) {
            P::paint(band, record, left, first.row() % P::BAND_ROWS, colors);
        }
    }

    /// Hands `edit` each band of `area`: its first row, and a bit for each row within `area`.
    #[inline(always)]
    fn edit(&mut self, area: Area, mut edit: impl FnMut(&mut P::Band, &mut R, usize, u8)) {
        let (top, bottom) = (usize::from(area.top), usize::from(area.bottom));
        let last = bottom / P::BAND_ROWS;
        let mut rows = u8::MAX << (top % P::BAND_ROWS);
        for index in top / P::BAND_ROWS..last + 1 {
            if index == last {
                rows &= u8::MAX >> (P::BAND_ROWS - 1 - bottom % P::BAND_ROWS);
            }
            let Some((band, record)) = self.touch(index) else {
                return;
            };
            edit(band, record, index * P::BAND_ROWS, rows);
            rows = u8::MAX;
        }
    }

    /// The words of `area`, if that is whole bands and nobody asks which cells change.
    fn whole_bands(&mut self, area: Area) -> Option<&mut [u32]> {
        let (top, end) = (usize::from(area.top), usize::from(area.bottom) + 1);
        if R::EXACT || !Self::is_full_width(area) || !(top | end).is_multiple_of(P::BAND_ROWS) {
            return None;
        }
        let indices = top / P::BAND_ROWS..end / P::BAND_ROWS;
        let records = self.records.as_mut().get_mut(indices.clone())?;
        records.iter_mut().for_each(R::touch);
        let bands = self.bands.as_mut().get_mut(indices)?;
        Some(bytemuck::must_cast_slice_mut(bands))
    }

    fn is_full_width(area: Area) -> bool {
        area.left == 0 && area.right == Self::ALL.right
    }
}

impl<P: Packing, R, N: Count> fmt::Debug for Sheet<P, R, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sheet").finish_non_exhaustive()
    }
}
