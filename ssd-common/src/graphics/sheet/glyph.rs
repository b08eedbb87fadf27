//! Glyphs that are kept as columns.

use super::{Count, Sheet};
use crate::graphics::packing::{Packing, Stamp};
use crate::graphics::record::Record;

/// A colour, and the pixels of a glyph that get it.
#[derive(Clone, Copy)]
pub(in crate::graphics) struct Pen<C> {
    pub(in crate::graphics) color: C,
    pub(in crate::graphics) background: bool,
}

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// Draws `columns` of `height` pixels, at most 16, that have their top row in bit 0.
    pub(in crate::graphics) fn stamp(
        &mut self,
        (x, y): (i32, i32),
        columns: &[u16],
        height: u8,
        pen: Pen<P::Color>,
    ) {
        let viewport = self.viewport();
        let Some(seen) = viewport.visible(x, y, columns.len() as u32, height.into()) else {
            return;
        };
        let (area, upright) = (viewport.in_ram(seen), viewport.is_upright());
        let hidden = |first: u8, start: i32| i32::from(first).wrapping_sub(start) as usize;
        let shown = hidden(seen.left, x)..hidden(seen.right, x).wrapping_add(1);
        let columns = columns.get(shown).unwrap_or_default();
        let above = hidden(seen.top, y) % 16;
        let flip = if pen.background { u32::MAX } else { 0 };
        self.note(area);

        if upright {
            let left = area.left.into();
            return self.edit(area, |band, record, top, rows| {
                let stamp = Stamp {
                    left,
                    columns,
                    shift: (top + 8 + above).wrapping_sub(area.top.into()) as u32,
                    flip,
                    rows: u32::from(rows) & ((1 << P::BAND_ROWS) - 1),
                };
                P::stamp(band, record, &stamp, pen.color);
            });
        }
        let viewport = *self.viewport();
        let shown_rows = (2 << (seen.bottom.wrapping_sub(seen.top) % 16)) - 1;
        let mut top = viewport.dot_on_screen(seen.left, seen.top);
        for &column in columns {
            let (mut dot, mut rows) = (top, (u32::from(column) ^ flip) >> above & shown_rows);
            while rows != 0 {
                if rows & 1 == 1 {
                    self.plot(dot, pen.color);
                }
                (dot, rows) = (dot.moved(viewport.step_y.into()), rows >> 1);
            }
            top = top.moved(viewport.step_x.into());
        }
    }
}
