//! Rectangles of one colour.

use super::Sheet;
use super::words::{self, Span, blend, following, in_word, row_bits};
use crate::graphics::geometry::Rect;
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

/// Up to so many pixels are quicker to set than to clip.
const SPECK: u32 = 3;

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Fills the whole picture.
    pub fn clear(&mut self, color: P::Color) {
        self.fill(&Rect::EVERYWHERE, color);
    }

    /// Fills the part of a rectangle that is on screen.
    pub fn fill_rectangle(&mut self, x: i32, y: i32, width: u32, height: u32, color: P::Color) {
        self.fill(&Rect::new(x, y, width, height), color);
    }

    pub(in crate::graphics) fn fill(&mut self, rect: &Rect, color: P::Color) {
        // Outlines come as many such specks: this is 13 % of the `gauge` scene.
        if rect.height == 1 && rect.width <= SPECK && !P::SELF_FILLING {
            self.note_all();
            for x in 0..rect.width as i32 {
                self.put(rect.x.wrapping_add(x), rect.y, color);
            }
            return;
        }
        let Some(placed) = &self.viewport().place(rect) else {
            return;
        };
        let block = &placed.block;
        self.note(block);
        self.note_fill(block);

        let solid = u32::from_ne_bytes(P::solid(color));
        if let Some(words) = self.whole_bands(block) {
            words::fill::<P>(words, solid);
            return;
        }
        let span = Span::new::<P>(block);
        let (first_value, last_value) = (
            in_word(P::CELL_BYTES, solid, span.first),
            in_word(P::CELL_BYTES, solid, span.last),
        );
        let is_narrow = span.first >= span.last;
        let last_mask = span.last_mask & if is_narrow { span.first_mask } else { u32::MAX };
        self.edit(block, |band, record, _, rows| {
            let (words, rows) = (band.as_mut(), row_bits::<P>(rows));
            let last = span.last.min(words.len() - 1);
            blend::<P, R>(
                &mut words[last],
                last_value,
                last_mask & rows,
                (record, last),
            );
            if !is_narrow {
                fill_before_last::<P, R>(band, &span, first_value, rows, record);
            }
        });
    }
}

fn fill_before_last<P: Packing, R: Record>(
    band: &mut P::Band,
    span: &Span,
    mut value: u32,
    rows: u32,
    record: &mut R,
) {
    let Some([first, rest @ ..]) = band.as_mut().get_mut(span.first..span.last) else {
        return;
    };
    blend::<P, R>(first, value, span.first_mask & rows, (record, span.first));
    if !R::EXACT && rows == u32::MAX {
        words::fill::<P>(rest, following(P::CELL_BYTES, value));
        return;
    }
    for (index, word) in (span.first + 1..).zip(rest) {
        value = following(P::CELL_BYTES, value);
        blend::<P, R>(word, value, rows, (record, index));
    }
}
