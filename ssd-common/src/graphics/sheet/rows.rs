//! Rows of the picture whose colours are at hand.

use super::Sheet;
use crate::graphics::geometry::{Dot, ROW};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Colours rows of the picture, `width` pixels of each, from `start` on.
    #[inline(never)]
    pub(super) fn paint_lines(&mut self, mut start: Dot, width: usize, mut colors: &[P::Color]) {
        while !colors.is_empty() {
            let (mut line, later) = colors.split_at(width.min(colors.len()));
            let mut dot = start;
            if self.viewport().x.step == 1 {
                if let (1, [_, rest @ ..]) = (dot.column() % 2, line) {
                    self.plot_each(dot, &line[..1]);
                    (dot, line) = (dot.moved(1, 1), rest);
                }
                let (pairs, last) = line.as_chunks();
                if let Some((band, record)) = self.touch(dot.row() / P::BAND_ROWS) {
                    P::paint(
                        band,
                        record,
                        dot.column() / 2,
                        dot.row() % P::BAND_ROWS,
                        pairs,
                    );
                }
                (dot, line) = (dot.moved(2, pairs.len()), last);
            }
            if !line.is_empty() {
                self.plot_each(dot, line);
            }
            (start, colors) = (start.moved(self.viewport().y.step, 1), later);
        }
    }

    #[inline(never)]
    pub(super) fn plot_each(&mut self, mut dot: Dot, colors: &[P::Color]) {
        for &color in colors {
            self.plot(dot, color);
            dot = dot.moved(self.viewport().x.step, 1);
        }
    }

    /// Moves the picture up by `rows`. Its last `rows` rows stay as they were.
    pub fn move_up(&mut self, rows: u8) {
        let (viewport, mut buffer) = (*self.viewport(), [P::ZERO; ROW as usize]);
        let line = buffer
            .get_mut(..viewport.width().into())
            .unwrap_or_default();
        self.note_all();
        for y in 0..viewport.height().saturating_sub(rows).into() {
            let start = viewport.dot(0, y).unwrap_or_default();
            for (x, color) in line.iter_mut().enumerate() {
                let below = viewport.from(start, x, rows.into());
                *color = self.view().color_at(below).unwrap_or(P::ZERO);
            }
            self.paint_lines(start, line.len(), line);
        }
    }
}
