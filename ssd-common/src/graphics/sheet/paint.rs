//! Rectangles whose colours come one at a time.

use super::Sheet;
use crate::graphics::geometry::{ROW, Rect};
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

impl<P: Packing, R: Record> Sheet<'_, P, R> {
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
        let placed = self.viewport().place(rect);
        let placed = placed.as_ref()?;
        self.note(&placed.block);
        let mut lines = Lines::new(self.viewport(), placed, rect.width);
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
}
