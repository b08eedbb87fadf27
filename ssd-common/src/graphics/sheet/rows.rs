//! Rows of the picture whose colours are at hand.

use core::ops::Range;

use super::Sheet;
use crate::graphics::geometry::{Dot, ROW};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Colours `len` pixels of a row of the picture from `dot` on, and says whether `colors` had so
    /// many. Along a row of RAM they go in pairs.
    pub(super) fn paint_line(
        &mut self,
        mut dot: Dot,
        mut len: usize,
        colors: &mut impl Iterator<Item: Into<P::Color>>,
    ) -> bool {
        let step = self.viewport().x.step;
        while len > 0 {
            if step == 1
                && len > 1
                && dot.column().is_multiple_of(2)
                && let Some((band, record)) = self.touch(dot.row() / P::BAND_ROWS)
            {
                let (row, pairs) = (dot.row() % P::BAND_ROWS, len / 2);
                let first = dot.column() / 2;
                if !paint_pairs::<P>(band, record, first..first + pairs, row, colors) {
                    return false;
                }
                (dot, len) = (dot.moved(2, pairs), len % 2);
            } else if let Some(color) = colors.next() {
                self.plot(dot, color.into());
                (dot, len) = (dot.moved(step, 1), len - 1);
            } else {
                return false;
            }
        }
        true
    }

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
            self.paint_line(start, line.len(), &mut line.iter().copied());
        }
    }
}

#[inline(never)]
fn paint_pairs<P: Packing>(
    band: &mut P::Band,
    record: &mut impl Record,
    pairs: Range<usize>,
    row: usize,
    colors: &mut impl Iterator<Item: Into<P::Color>>,
) -> bool {
    for pair in pairs.start..pairs.end.min(P::COLUMNS / 2) {
        let Some(left) = colors.next() else {
            return false;
        };
        let Some(right) = colors.next() else {
            if P::set(band, 2 * pair, row, left.into()) {
                record.mark(2 * pair / P::CELL_COLUMNS, 1);
            }
            return false;
        };
        P::set_pair(band, record, pair, row, [left.into(), right.into()]);
    }
    true
}
