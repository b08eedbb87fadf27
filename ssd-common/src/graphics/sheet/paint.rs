//! Rectangles whose colours come one at a time.

use super::{Count, Sheet};
use crate::graphics::geometry::Rect;
use crate::graphics::lines::Lines;
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// Gives `rect` the `colors`, row by row. They may end early or never.
    #[inline(never)]
    pub(in crate::graphics) fn paint(
        &mut self,
        rect: &Rect,
        mut colors: impl Iterator<Item: Into<P::Color>>,
    ) -> Option<()> {
        let placed = self.viewport.place(rect)?;
        self.note(&placed.block);
        let mut lines = Lines::new(&self.viewport, &placed, rect.width);
        loop {
            let mut line = lines.next(&mut colors)?;
            while line.left > 0 {
                let (column, row) = (line.next.column(), line.next.row());
                let (first, cells) = (column / P::CELL_COLUMNS, line.left / P::CELL_COLUMNS);
                if line.step == 1 && cells > 0 && column.is_multiple_of(P::CELL_COLUMNS) {
                    let (band, record) = self.touch(row / P::BAND_ROWS)?;
                    let next = || colors.next().map(Into::into);
                    P::paint(band, record, first..first + cells, row % P::BAND_ROWS, next)?;
                    line.next = line.next.moved(1, cells * P::CELL_COLUMNS);
                    line.left %= P::CELL_COLUMNS;
                } else {
                    self.plot(line.next()?, colors.next()?.into());
                }
            }
        }
    }

    /// Moves the picture up by `rows`. Its last `rows` rows stay as they were.
    pub fn move_up(&mut self, rows: u8) {
        let (viewport, mut line) = (self.viewport, [P::ZERO; 128]);
        for y in 0..viewport.height().saturating_sub(rows).into() {
            let mut dot = viewport.dot(0, y + i32::from(rows)).unwrap_or_default();
            for color in line.iter_mut().take(viewport.width().into()) {
                *color = self.color_at(dot).unwrap_or(P::ZERO);
                dot = dot.moved(viewport.x.step, 1);
            }
            self.paint(&Rect::new(0, y, u32::MAX, 1), line.iter().copied());
        }
    }
}
