//! Rectangles whose colours come one at a time.

use super::{Count, Sheet};
use crate::graphics::geometry::{Dot, ROW, Rect};
use crate::graphics::lines::Lines;
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;

const BATCH: usize = ROW as usize;

/// Whether `nth` may be quicker than `next`. In embedded-graphics' own iterators, those of its raw
/// images among them, it only calls that. The optimiser works this out, and a wrong guess costs
/// only time.
#[inline(always)]
fn may_jump<I>() -> bool {
    !core::any::type_name::<I>().starts_with("embedded_graphics::")
}

/// Fills `batch`, and says how many colours were missing for that. Taken out of its place, their
/// state fits registers.
#[inline(never)]
fn gather<C>(place: &mut Option<impl Iterator<Item: Into<C>>>, batch: &mut [C]) -> usize {
    let Some(mut colors) = place.take() else {
        return batch.len();
    };
    let mut free = batch.iter_mut();
    while let Some(slot) = free.next() {
        match colors.next() {
            Some(color) => *slot = color.into(),
            None => return free.len() + 1,
        }
    }
    *place = Some(colors);
    0
}

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// Gives `rect` the `colors`, row by row. They may end early or never.
    ///
    /// A build for size inlines an iterator's `next` only where it has one caller. So a single loop
    /// gathers the colours, even those to drop, and code that all iterators share puts them down.
    #[inline(never)]
    pub(in crate::graphics) fn paint<I: Iterator<Item: Into<P::Color>>>(
        &mut self,
        rect: &Rect,
        colors: I,
    ) -> Option<()> {
        let placed = self.viewport.place(rect);
        let placed = placed.as_ref()?;
        self.note(&placed.block);
        let mut lines = Lines::new(&self.viewport, placed, rect.width);
        let mut buffer = [P::ZERO; BATCH];
        let mut colors = Some(colors);
        loop {
            if may_jump::<I>() {
                lines.skip_hidden(colors.as_mut()?)?;
            }
            let (len, start) = lines.next_batch(BATCH)?;
            let batch = buffer.get_mut(..len)?;
            let missing = gather(&mut colors, batch);
            if let Some(start) = start {
                self.paint_lines(
                    start,
                    placed.across.len,
                    batch.get(..len.wrapping_sub(missing))?,
                );
            }
            colors.as_ref()?;
        }
    }

    /// Colours rows of the picture, `width` pixels of each, from `start` on.
    #[inline(never)]
    fn paint_lines(&mut self, mut start: Dot, width: usize, mut colors: &[P::Color]) {
        while !colors.is_empty() {
            let (mut line, later) = colors.split_at(width.min(colors.len()));
            let mut dot = start;
            if self.viewport.x.step == 1 {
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
            (start, colors) = (start.moved(self.viewport.y.step, 1), later);
        }
    }

    #[inline(never)]
    pub(super) fn plot_each(&mut self, mut dot: Dot, colors: &[P::Color]) {
        for &color in colors {
            self.plot(dot, color);
            dot = dot.moved(self.viewport.x.step, 1);
        }
    }

    /// Moves the picture up by `rows`. Its last `rows` rows stay as they were.
    pub fn move_up(&mut self, rows: u8) {
        let (viewport, mut buffer) = (self.viewport, [P::ZERO; BATCH]);
        let line = buffer
            .get_mut(..viewport.width().into())
            .unwrap_or_default();
        self.note_all();
        for y in 0..viewport.height().saturating_sub(rows).into() {
            let start = viewport.dot(0, y).unwrap_or_default();
            for (x, color) in line.iter_mut().enumerate() {
                let below = viewport.from(start, x, rows.into());
                *color = self.color_at(below).unwrap_or(P::ZERO);
            }
            self.paint_lines(start, line.len(), line);
        }
    }
}
