//! Rectangles of one colour.

use super::words::{self, Span, blend, following, row_bits, third};
use super::{Count, Sheet};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

/// Fewer words than this are not worth a call.
const LONG_RUN: usize = 8;

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// Fills the whole picture.
    pub fn clear(&mut self, color: P::Color) {
        self.fill_rectangle(0, 0, u32::MAX, u32::MAX, color);
    }

    /// Fills the part of a rectangle that is on screen.
    #[inline(never)]
    pub fn fill_rectangle(&mut self, x: i32, y: i32, width: u32, height: u32, color: P::Color) {
        let Some(area) = self.viewport().area(x, y, width, height) else {
            return;
        };
        self.note(area);
        self.solid = P::SELF_FILLING && self.drawn == Some(area);

        let mut first = u32::from_ne_bytes(P::solid(color));
        if let Some(words) = self.whole_bands(area) {
            words::fill::<P>(words, first);
            return;
        }
        let span = Span::new::<P>(area);
        if P::CELL_BYTES == 3 {
            for _ in 3 * third(span.first)..span.first {
                first = following::<P>(first);
            }
        }
        self.edit(area, |band, record, _, rows| {
            let Some((last, body)) = span.words(band.as_mut()) else {
                return;
            };
            let rows = row_bits::<P>(rows);
            let (mut value, mut mask) = (first, span.first_mask & rows);
            match body {
                [word, middle @ ..] if !R::EXACT && middle.len() >= LONG_RUN && rows == !0 => {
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
        });
    }
}
