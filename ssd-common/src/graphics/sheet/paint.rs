//! Rectangles whose colours come one at a time.

use super::Sheet;
use crate::graphics::geometry::Rect;
use crate::graphics::lines::Lines;
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Gives `rect` the `colors`, row by row. They may end early or never.
    pub(in crate::graphics) fn paint(
        &mut self,
        rect: &Rect,
        mut colors: impl Iterator<Item: Into<P::Color>>,
    ) {
        let Some(placed) = &self.viewport().place(rect) else {
            return;
        };
        self.note(&placed.block);
        let mut lines = Lines::new(self.viewport(), placed, rect.width);
        while let Some(line) = lines.next(&mut colors) {
            if !self.paint_line(line.start(), placed.across.len, &mut colors) {
                return;
            }
        }
    }
}
