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
                if paint_pairs::<P>(band, record, first..first + pairs, row, colors) < first + pairs
                {
                    return false;
                }
                (dot, len) = (dot.moved(2, pairs), len % 2);
                continue;
            }
            // One pixel, on the way to a pair, or all of a line that is turned.
            let singles = if step == 1 { 1 } else { len };
            len -= singles;
            for _ in 0..singles {
                let Some(color) = colors.next() else {
                    return false;
                };
                self.plot(dot, color.into());
                dot = dot.moved(step, 1);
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

    /// Gives each of these `rows` of the picture the pixels of the row that is `distance` below it.
    pub(in crate::graphics) fn move_up(&mut self, rows: Range<u8>, distance: u8) {
        let (viewport, mut buffer) = (*self.viewport(), [P::ZERO; ROW as usize]);
        let line = buffer
            .get_mut(..viewport.width().into())
            .unwrap_or_default();
        self.note_all();
        for y in rows {
            let start = viewport.dot(0, y.into()).unwrap_or_default();
            for (x, color) in line.iter_mut().enumerate() {
                let below = viewport.from(start, x, distance.into());
                *color = self.view().color_at(below).unwrap_or(P::ZERO);
            }
            self.paint_line(start, line.len(), &mut line.iter().copied());
        }
    }
}

/// Gives the pair at which it stopped.
#[inline(never)] // The loop over single pixels keeps its registers: 6 % of a turned image.
fn paint_pairs<P: Packing>(
    band: &mut P::Band,
    record: &mut impl Record,
    pairs: Range<usize>,
    row: usize,
    colors: &mut impl Iterator<Item: Into<P::Color>>,
) -> usize {
    let (mut pair, end) = (pairs.start, pairs.end.min(P::COLUMNS / 2));
    while pair < end
        && let Some(left) = colors.next()
    {
        let Some(right) = colors.next() else {
            if P::set(band, 2 * pair, row, left.into()) {
                record.mark(2 * pair / P::CELL_COLUMNS, 1);
            }
            break;
        };
        P::set_pair(band, record, pair, row, [left.into(), right.into()]);
        pair += 1;
    }
    pair
}
