//! From drawing to sending: finding what changed, and keeping it marked until it has gone out.

use core::ops::Range;

use super::words::{self, changed_cells};
use super::{Bands, Extent, Sheet};
use crate::graphics::geometry::Block;
use crate::graphics::packing::Packing;
use crate::graphics::record::{Record, Touched};
use crate::graphics::surface::Draft;

/// Bands are compared in groups of eight columns, which are two to four whole words.
const GROUP_COLUMNS: usize = 8;

impl<P: Packing> Sheet<'_, P, P::Marks> {
    /// The pixels, and the marks of each band. Clear a mark when its cell has gone out.
    pub fn bands_and_marks(&mut self) -> (&[P::Band], &mut [P::Marks]) {
        (self.bands, self.records)
    }
}

impl<P: Packing, const N: usize> Bands<P, P::Marks, N> {
    /// As [`take_changes`](Self::take_changes), for bands that may have been drawn on themselves.
    /// Each band that was drawn on in `draft` is taken whole.
    pub fn take_bands(&mut self, draft: &mut Draft<P, N>) {
        if let Extent::Within(block) | Extent::Filled(block) = draft.head.drawn
            && block.right - block.left < P::COLUMNS
        {
            draft.head.drawn = Extent::Within(Block {
                left: 0,
                right: P::COLUMNS,
                ..block
            });
        }
        self.take_changes(draft);
    }

    /// Copies what was drawn on `draft`, which was equal before, and marks the cells that change.
    pub fn take_changes(&mut self, draft: &mut Draft<P, N>) {
        if !matches!(draft.head.drawn, Extent::Nothing) {
            self.take_drawn(draft);
        }
    }

    fn take_drawn(&mut self, draft: &mut Draft<P, N>) {
        let mut sheet = draft.sheet();
        let (Some(drawn), solid) = (sheet.drawn(), sheet.is_solid()) else {
            return;
        };
        sheet.forget_drawn();
        let touched = if solid && self.take_fill(draft, &drawn) {
            drawn
        } else {
            self.take_touched(draft, &drawn)
        };
        self.sheet().note(&touched);
        if solid {
            self.sheet().note_fill(&drawn);
        }
    }

    /// Compares the bands that were touched, and narrows `drawn` to them.
    fn take_touched(&mut self, draft: &mut Draft<P, N>, drawn: &Block) -> Block {
        let groups = drawn.left / GROUP_COLUMNS..drawn.right.div_ceil(GROUP_COLUMNS);
        let mut touched = Block {
            top: drawn.bottom,
            bottom: drawn.top,
            ..*drawn
        };
        let mut index = drawn.top / P::BAND_ROWS;
        let end = drawn.bottom.div_ceil(P::BAND_ROWS).min(N);
        loop {
            let later = draft.records.get(index..end).unwrap_or_default();
            match later.iter().position(|record| *record != Touched::NOTHING) {
                Some(skipped) if index + skipped < N => index += skipped,
                _ => return touched,
            }
            draft.records[index] = Touched::NOTHING;
            let (new, old) = (&draft.bands[index], &mut self.bands[index]);
            let marks = &mut self.records[index];
            match P::COLUMN_BITS * GROUP_COLUMNS / 32 {
                2 => catch_up::<P, 2>(new, old, marks, &groups),
                3 => catch_up::<P, 3>(new, old, marks, &groups),
                _ => catch_up::<P, 4>(new, old, marks, &groups),
            }
            touched.top = touched.top.min(index * P::BAND_ROWS);
            index += 1;
            touched.bottom = index * P::BAND_ROWS;
        }
    }

    /// Takes whole rows of one colour without comparing them, if samples from them all differ, and
    /// says whether it did. That takes a sixth of the cycles of comparing a cleared screen.
    fn take_fill(&mut self, draft: &mut Draft<P, N>, drawn: &Block) -> bool {
        let Block { top, bottom, .. } = *drawn;
        if top >= bottom || bottom > N || drawn.right - drawn.left < P::COLUMNS {
            return false;
        }
        let (new, old) = (&draft.bands[top], &mut self.bands[top..bottom]);
        if !samples_differ::<P>(new, old) {
            return false;
        }
        words::fill::<P>(bytemuck::must_cast_slice_mut(old), new.as_ref()[0]);
        self.records[top..bottom].fill(Record::all(P::COLUMNS / P::CELL_COLUMNS));
        draft.records[top..bottom].fill(Touched::NOTHING);
        true
    }
}

/// Whether every other one of `bands` differs from `new` in one word, each time another.
fn samples_differ<P: Packing>(new: &P::Band, bands: &[P::Band]) -> bool {
    let mut samples = new.as_ref().iter().enumerate();
    samples.all(|(index, word)| {
        let band = bands.get(2 * index);
        band.is_none_or(|band| band.as_ref().get(index) != Some(word))
    })
}

/// Makes some groups of `old`, of `WORDS` words each, equal to `new`.
#[inline(never)] // 4 % of the SSD1770's `pixel` scene.
fn catch_up<P: Packing, const WORDS: usize>(
    new: &P::Band,
    old: &mut P::Band,
    marks: &mut P::Marks,
    groups: &Range<usize>,
) {
    let new = new.as_ref().as_chunks::<WORDS>().0;
    let old = old.as_mut().as_chunks_mut::<WORDS>().0;
    for group in groups.start..groups.end.min(new.len()) {
        let (ours, theirs) = (&new[group], &mut old[group]);
        let differs = |index: usize| index < WORDS && ours[index] != theirs[index];
        if differs(0) || differs(1) || differs(2) || differs(3) {
            let cells = take_group::<P, WORDS>(ours, theirs);
            marks.mark(group * (GROUP_COLUMNS / P::CELL_COLUMNS), cells);
        }
    }
}

/// Makes `old` equal to `new`, and gives a bit for each cell that changed.
#[inline(never)] // 18 % of the SSD1770's `sprite` scene: the search keeps its registers.
fn take_group<P: Packing, const WORDS: usize>(new: &[u32; WORDS], old: &mut [u32; WORDS]) -> u32 {
    let mut cells = 0;
    let mut take = |index: usize| {
        if index < WORDS {
            let (first, two) = changed_cells(P::CELL_BYTES, index, old[index] ^ new[index]);
            old[index] = new[index];
            cells |= two << first;
        }
    };
    take(0);
    take(1);
    take(2);
    take(3);
    cells
}
