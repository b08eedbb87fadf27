//! Glyphs that are kept as columns.

use super::{Count, Sheet};
use crate::graphics::geometry::{Dot, Rect};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

/// A colour, and which pixels of a column get it.
struct Pen<C> {
    color: C,
    /// All ones for the background.
    flip: u32,
    hidden_rows: u32,
    shown_rows: u32,
}

impl<C> Pen<C> {
    #[inline(always)]
    fn rows(&self, column: u16) -> u32 {
        (u32::from(column) ^ self.flip) >> (self.hidden_rows % 32) & self.shown_rows
    }
}

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// Draws `glyphs` in `rect`, which is at most 16 high, one every `advance` pixels. Each is its
    /// columns, with the top row in bit 0.
    pub(in crate::graphics) fn write<'a>(
        &mut self,
        rect: &Rect,
        advance: u32,
        glyphs: impl Iterator<Item = &'a [u16]>,
        [ink, paper]: [Option<P::Color>; 2],
    ) {
        let Some(placed) = &self.viewport.place(rect) else {
            return;
        };
        self.note(&placed.block);
        self.edit(&placed.block, |_, _, _, _| {});
        let pen = |color: Option<P::Color>, flip| {
            let (hidden_rows, shown_rows) = (placed.down.hidden, (1 << (placed.down.len % 32)) - 1);
            color.map(|color| Pen {
                color,
                flip,
                hidden_rows,
                shown_rows,
            })
        };
        let (ink, paper) = (pen(ink, 0), pen(paper, u32::MAX));
        let stamp = if self.viewport.is_upright() {
            Self::stamp
        } else {
            Self::stamp_turned
        };

        let (mut hidden, mut room, mut dot) =
            (placed.across.hidden, placed.across.len, placed.corner);
        for columns in glyphs {
            let skipped = hidden.min(advance);
            let columns = columns.get(skipped as usize..).unwrap_or_default();
            let columns = columns.get(..room).unwrap_or(columns);
            if let Some(paper) = &paper {
                stamp(self, columns, dot, paper);
            }
            if let Some(ink) = &ink {
                stamp(self, columns, dot, ink);
            }
            let shown = (advance - skipped) as usize;
            if shown >= room {
                return;
            }
            (hidden, room, dot) = (
                hidden - skipped,
                room - shown,
                dot.moved(self.viewport.x.step, shown),
            );
        }
    }

    #[inline(never)]
    fn stamp(&mut self, columns: &[u16], corner: Dot, pen: &Pen<P::Color>) {
        let (bands, records) = (self.bands.as_mut(), self.records.as_mut());
        let (first, row) = (corner.row() / P::BAND_ROWS, corner.row() % P::BAND_ROWS);
        let (Some(bands), Some(records)) = (bands.get_mut(first..), records.get_mut(first..))
        else {
            return;
        };
        for (column, &bits) in (corner.column()..).zip(columns) {
            let rows = pen.rows(bits);
            if rows != 0 {
                P::stamp(bands, records, column, row, rows, pen.color);
            }
        }
    }

    #[inline(never)]
    fn stamp_turned(&mut self, columns: &[u16], corner: Dot, pen: &Pen<P::Color>) {
        for (index, &column) in columns.iter().enumerate() {
            let (mut dot, mut rows) = (self.viewport.from(corner, index, 0), pen.rows(column));
            while rows != 0 {
                if rows & 1 == 1 {
                    self.plot(dot, pen.color);
                }
                (dot, rows) = (dot.moved(self.viewport.y.step, 1), rows >> 1);
            }
        }
    }
}
