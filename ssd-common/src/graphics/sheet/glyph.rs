//! Glyphs that are kept as columns.

use super::Sheet;
use crate::graphics::geometry::{Dot, ROW, Rect};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;
use crate::graphics::viewport::Placed;

/// The columns of a line, in pairs as they lie in RAM when it is upright.
type Pairs = [u32; ROW as usize / 2 + 1];
const BLANK: Pairs = [0; ROW as usize / 2 + 1];

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Colours pixels of `rect`, which is at most 16 high. `set` gets its visible columns, blank,
    /// and how many come before them. It sets a bit for each pixel, with the top row in bit 0.
    pub(in crate::graphics) fn write(
        &mut self,
        rect: &Rect,
        set: impl FnOnce(&mut [u16], u32),
        color: P::Color,
    ) -> Option<()> {
        let placed = self.viewport().place(rect);
        let (placed, mut buffer) = (placed.as_ref()?, BLANK);
        let pairs = visible(rect, placed, set, &mut buffer)?;
        self.note(&placed.block);
        self.stamp(pairs, placed, color)
    }

    /// As [`write`](Self::write), with each pixel's colour made from the one that it has.
    #[cfg(feature = "graphics")]
    pub(in crate::graphics) fn tint(
        &mut self,
        rect: &Rect,
        set: impl FnOnce(&mut [u16], u32),
        tinted: impl Fn(P::Color) -> P::Color,
    ) -> Option<()> {
        let (placed, mut buffer) = (self.viewport().place(rect)?, BLANK);
        let pairs = visible(rect, &placed, set, &mut buffer)?;
        self.note(&placed.block);
        // Neighbours mostly have the same colour, and mixing is slow.
        let mut last = None;
        self.each_dot(pairs, &placed, |sheet, dot| {
            let Some(old) = sheet.view().color_at(dot) else {
                return;
            };
            let (_, new) = *last.insert(match last {
                Some(known @ (from, _)) if from == old => known,
                _ => (old, tinted(old)),
            });
            sheet.plot(dot, new);
        })
    }

    fn stamp(&mut self, pairs: &mut [u32], placed: &Placed, color: P::Color) -> Option<()> {
        let block = &placed.block;
        if self.viewport().is_upright() {
            let indices = block.top / P::BAND_ROWS..block.bottom.div_ceil(P::BAND_ROWS);
            let (bands, records) = self.touch_bands(indices)?;
            P::stamp(
                bands,
                records,
                block.left / 2,
                block.top % P::BAND_ROWS,
                pairs,
                color,
            );
            return Some(());
        }
        self.each_dot(pairs, placed, |sheet, dot| sheet.plot(dot, color))
    }

    fn each_dot(
        &mut self,
        pairs: &mut [u32],
        placed: &Placed,
        mut visit: impl FnMut(&mut Self, Dot),
    ) -> Option<()> {
        for (index, &column) in columns(pairs)
            .get(placed.block.left % 2..)?
            .iter()
            .enumerate()
        {
            let (mut dot, mut rows) = (self.viewport().from(placed.corner, index, 0), column);
            while rows != 0 {
                if rows & 1 == 1 {
                    visit(self, dot);
                }
                (dot, rows) = (dot.moved(self.viewport().y.step, 1), rows >> 1);
            }
        }
        Some(())
    }
}

/// Has `set` fill the columns of `rect` that are on screen, and cuts off the rows that are not.
fn visible<'a>(
    rect: &Rect,
    Placed {
        block,
        across,
        down,
        ..
    }: &Placed,
    set: impl FnOnce(&mut [u16], u32),
    buffer: &'a mut Pairs,
) -> Option<&'a mut [u32]> {
    let lead = block.left % 2;
    let pairs = buffer.get_mut(..(lead + across.len).div_ceil(2))?;
    let line = columns(pairs).get_mut(lead..lead + across.len)?;
    set(line, across.hidden);
    if rect.height > down.len as u32 {
        let shown = u16::MAX >> (16_usize.wrapping_sub(down.len) % 16);
        for column in line {
            *column = *column >> (down.hidden % 16) & shown;
        }
    }
    Some(pairs)
}

fn columns(pairs: &mut [u32]) -> &mut [u16] {
    bytemuck::must_cast_slice_mut(pairs)
}
