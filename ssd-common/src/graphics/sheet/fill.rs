//! Rectangles of one colour.

use super::words::{self, Span, blend, following, row_bits, third};
use super::{Count, Sheet};
use crate::graphics::geometry::Rect;
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

/// Fewer words than this are not worth a call.
const LONG_RUN: usize = 8;
/// Up to so many pixels are quicker to set than to clip.
const SPECK: u32 = 3;

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// Fills the whole picture.
    pub fn clear(&mut self, color: P::Color) {
        self.fill(&Rect::EVERYWHERE, color);
    }

    /// Fills the part of a rectangle that is on screen.
    pub fn fill_rectangle(&mut self, x: i32, y: i32, width: u32, height: u32, color: P::Color) {
        self.fill(&Rect::new(x, y, width, height), color);
    }

    #[inline(never)]
    pub(in crate::graphics) fn fill(&mut self, rect: &Rect, color: P::Color) {
        // Outlines come as many such specks.
        if rect.height == 1 && rect.width <= SPECK && !Self::KEEPS_EXTENT {
            self.note_all();
            for x in 0..rect.width as i32 {
                self.put(rect.x.wrapping_add(x), rect.y, color);
            }
            return;
        }
        let Some(placed) = &self.viewport.place(rect) else {
            return;
        };
        let block = &placed.block;
        self.note(block);
        if P::SELF_FILLING {
            self.solid = self.drawn == *block;
        }

        let mut first = u32::from_ne_bytes(P::solid(color));
        if Self::KEEPS_EXTENT
            && let Some(words) = self.whole_bands(block)
        {
            words::fill::<P>(words, first);
            return;
        }
        let span = Span::new::<P>(block);
        if P::CELL_BYTES == 3 {
            for _ in 3 * third(span.first)..span.first {
                first = following::<P>(first);
            }
        }
        self.edit(block, |band, record, _, rows| {
            fill_band::<P, R>(band, &span, first, row_bits::<P>(rows), record);
        });
    }
}

#[inline(never)]
fn fill_band<P: Packing, R: Record>(
    band: &mut P::Band,
    span: &Span,
    mut value: u32,
    rows: u32,
    record: &mut R,
) {
    let Some((last, body)) = span.words(band.as_mut()) else {
        return;
    };
    let mut mask = span.first_mask & rows;
    match body {
        [word, middle @ ..] if !R::EXACT && middle.len() >= LONG_RUN && rows == u32::MAX => {
            blend::<P, R>(word, value, mask, (record, span.first));
            (value, mask) = (words::fill::<P>(middle, following::<P>(value)), rows);
        }
        _ => {
            for (index, word) in (span.first..).zip(body) {
                blend::<P, R>(word, value, mask, (record, index));
                (value, mask) = (following::<P>(value), rows);
            }
        }
    }
    blend::<P, R>(last, value, mask & span.last_mask, (record, span.last));
}
