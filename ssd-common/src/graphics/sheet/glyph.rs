//! Glyphs that are kept as columns.

use super::Sheet;
use crate::graphics::geometry::{ROW, Rect};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;
use crate::graphics::viewport::Placed;

/// Which pixels of a line of text to colour.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::graphics) enum Layer {
    Ink,
    /// The rest of each glyph, and the spacing.
    Paper,
}

/// The columns of a glyph, and from one glyph to the next.
#[derive(Clone, Copy)]
pub(in crate::graphics) struct Pitch {
    pub(in crate::graphics) width: usize,
    pub(in crate::graphics) advance: usize,
}

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Colours a layer of `glyphs` in `rect`, which is at most 16 high. Each starts with its columns,
    /// whose top row is bit 0. One that has none is left out, paper and all.
    #[inline(never)]
    pub(in crate::graphics) fn write<'a>(
        &mut self,
        rect: &Rect,
        pitch: Pitch,
        glyphs: impl Iterator<Item = &'a [u16]>,
        (layer, color): (Layer, P::Color),
    ) -> Option<()> {
        let placed = self.viewport().place(rect);
        let placed @ Placed {
            block,
            across,
            down,
            ..
        } = placed.as_ref()?;
        // Upright, the columns pair up here as they do in RAM.
        let (lead, mut buffer) = (block.left % 2, [0; ROW as usize / 2 + 1]);
        let pairs = buffer.get_mut(..(lead + across.len).div_ceil(2))?;
        let line = columns(pairs).get_mut(lead..lead + across.len)?;
        let flip = if layer == Layer::Paper { u16::MAX } else { 0 };
        if layer == Layer::Paper {
            line.fill(flip);
        }
        set_line(line, glyphs, across.hidden, pitch, flip);
        if layer == Layer::Paper || rect.height > down.len as u32 {
            let shown = u16::MAX >> (16_usize.wrapping_sub(down.len) % 16);
            for column in line {
                *column = *column >> (down.hidden % 16) & shown;
            }
        }
        self.note(block);
        self.stamp(pairs, placed, color)
    }

    #[inline(never)]
    fn stamp(&mut self, pairs: &mut [u32], placed: &Placed, color: P::Color) -> Option<()> {
        let Placed { block, corner, .. } = placed;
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
        for (index, &column) in columns(pairs).get(block.left % 2..)?.iter().enumerate() {
            let (mut dot, mut rows) = (self.viewport().from(*corner, index, 0), column);
            while rows != 0 {
                if rows & 1 == 1 {
                    self.plot(dot, color);
                }
                (dot, rows) = (dot.moved(self.viewport().y.step, 1), rows >> 1);
            }
        }
        Some(())
    }
}

fn columns(pairs: &mut [u32]) -> &mut [u16] {
    bytemuck::must_cast_slice_mut(pairs)
}

/// Copies `glyphs` into `line` with the bits of `flip` inverted, but for their first `hidden` columns.
#[inline(never)]
fn set_line<'a>(
    line: &mut [u16],
    glyphs: impl Iterator<Item = &'a [u16]>,
    hidden: u32,
    Pitch { width, advance }: Pitch,
    flip: u16,
) {
    // Wraps while it is left of the line.
    let mut left = hidden.wrapping_neg();
    for glyph in glyphs {
        let end = left.saturating_add(width as u32);
        if end <= line.len() as u32
            && let Some(place) = line.get_mut(left as usize..end as usize)
            && glyph.len() >= place.len()
        {
            place
                .iter_mut()
                .zip(glyph)
                .for_each(|(place, column)| *place = column ^ flip);
        } else if left as i32 >= line.len() as i32 {
            return;
        } else {
            set_part(line, left, glyph, width, flip);
        }
        left = left.wrapping_add(advance as u32);
    }
}

/// For a glyph that is cut off or missing.
#[cold]
#[inline(never)]
fn set_part(line: &mut [u16], left: u32, glyph: &[u16], width: usize, flip: u16) {
    for index in 0..width {
        let at = left.wrapping_add(index as u32);
        if let Some(place) = usize::try_from(at).ok().and_then(|at| line.get_mut(at)) {
            *place = glyph.get(index).map_or(0, |column| column ^ flip);
        }
    }
}
