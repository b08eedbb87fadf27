//! From drawing to sending: finding what changed, and keeping it marked until it has gone out.

use core::hint::black_box;
use core::ops::Range;

use super::words::{self, changed_cells};
use super::{Count, Sheet};
use crate::graphics::geometry::Block;
use crate::graphics::packing::Packing;
use crate::graphics::record::{Marks, Record, Touched};

/// Bands are compared in groups of eight columns, which are two to four whole words.
const GROUP_COLUMNS: usize = 8;

impl<P: Packing, N: Count> Sheet<P, Touched, N> {
    /// Makes the next `take_changes` look at every pixel.
    pub(in crate::graphics) fn touch_all(&mut self) {
        self.note_all();
        self.records.as_mut().iter_mut().for_each(Touched::touch);
    }
}

impl<P: Packing, N: Count> Sheet<P, P::Marks, N> {
    /// Whether all that was [`drawn`](Self::drawn) is known to have one colour.
    #[inline(always)]
    pub fn is_solid(&self) -> bool {
        self.solid
    }

    /// The pixels, and the marks of each band. Clear a mark when its cell has gone out.
    #[inline(always)]
    pub fn outgoing(&mut self) -> (&[P::Band], &mut [P::Marks]) {
        (self.bands.as_ref(), self.records.as_mut())
    }

    /// Marks everything, for a chip whose RAM is unknown.
    pub fn mark_all(&mut self) {
        self.note_all();
        mark_bands::<P>(self.records.as_mut());
    }

    /// As [`take_changes`](Self::take_changes), for a sheet that may have been drawn on itself. Each
    /// band that was drawn on in `canvas` is taken whole.
    pub fn take_bands(&mut self, canvas: &mut Sheet<P, Touched, N>) {
        canvas.solid &= canvas.drawn.left == 0 && canvas.drawn.right == P::COLUMNS;
        (canvas.drawn.left, canvas.drawn.right) = (0, P::COLUMNS);
        self.take_changes(canvas);
    }

    /// Copies what was drawn on `canvas`, which was equal before, and marks the cells that change.
    #[inline(always)]
    pub fn take_changes(&mut self, canvas: &mut Sheet<P, Touched, N>) {
        if canvas.drawn().is_some() {
            self.take_drawn(canvas);
        }
    }

    #[inline(never)]
    fn take_drawn(&mut self, canvas: &mut Sheet<P, Touched, N>) {
        let drawn = if Self::KEEPS_EXTENT {
            canvas.drawn
        } else {
            Self::ALL
        };
        canvas.forget_drawn();
        let solid = P::SELF_FILLING && canvas.solid;
        let mut touched = drawn;
        if !solid || self.take_fill(canvas, &drawn).is_none() {
            let groups = drawn.left / GROUP_COLUMNS..drawn.right.div_ceil(GROUP_COLUMNS);
            let (mut index, end) = (
                drawn.top / P::BAND_ROWS,
                (drawn.bottom / P::BAND_ROWS).min(N::BANDS),
            );
            touched.top = usize::MAX;
            loop {
                while index < end && canvas.records.as_ref()[index] == Touched::NOTHING {
                    index += 1;
                }
                if index >= end {
                    break;
                }
                canvas.records.as_mut()[index] = Touched::NOTHING;
                let (new, old) = (&canvas.bands()[index], &mut self.bands.as_mut()[index]);
                let marks = &mut self.records.as_mut()[index];
                match P::COLUMN_BITS * GROUP_COLUMNS / 32 {
                    2 => catch_up::<P, 2>(new, old, marks, &groups),
                    3 => catch_up::<P, 3>(new, old, marks, &groups),
                    _ => catch_up::<P, 4>(new, old, marks, &groups),
                }
                (touched.top, touched.bottom) = (touched.top.min(index), index + 1);
                index += 1;
            }
        }
        self.note(&touched);
        if P::SELF_FILLING {
            self.solid = solid && self.drawn == drawn;
        }
    }

    /// Takes whole rows of one colour without comparing them, if samples from them all differ. The
    /// chip fills them in less time than it takes to find the rest.
    #[inline(always)]
    fn take_fill(&mut self, canvas: &mut Sheet<P, Touched, N>, drawn: &Block) -> Option<()> {
        let rows = || drawn.top..drawn.bottom;
        let (new, old) = (
            canvas.bands().get(drawn.top)?,
            self.bands.as_mut().get_mut(rows())?,
        );
        if drawn.right - drawn.left != P::COLUMNS || !samples_differ::<P>(new, old) {
            return None;
        }
        words::fill::<P>(bytemuck::must_cast_slice_mut(old), new.as_ref()[0]);
        mark_bands::<P>(self.records.as_mut().get_mut(rows())?);
        canvas
            .records
            .as_mut()
            .get_mut(rows())?
            .fill(Touched::NOTHING);
        Some(())
    }
}

/// Whether every other one of `bands` differs from `new` in one word, each time another.
#[inline(never)]
fn samples_differ<P: Packing>(new: &P::Band, bands: &[P::Band]) -> bool {
    let mut samples = new.as_ref().iter().enumerate();
    samples.all(|(index, word)| {
        let band = bands.get(2 * index);
        band.is_none_or(|band| band.as_ref().get(index) != Some(word))
    })
}

#[inline(never)]
fn mark_bands<P: Packing>(records: &mut [P::Marks]) {
    records.fill(P::Marks::on(0..P::COLUMNS / P::CELL_COLUMNS));
}

/// Makes some groups of `old`, of `WORDS` words each, equal to `new`.
#[inline(never)]
fn catch_up<P: Packing, const WORDS: usize>(
    new: &P::Band,
    old: &mut P::Band,
    marks: &mut P::Marks,
    groups: &Range<usize>,
) {
    let (new, old) = (
        new.as_ref().as_chunks::<WORDS>().0,
        old.as_mut().as_chunks_mut().0,
    );
    let end = groups.end.min(new.len());
    let start = groups.start.min(end);
    let mut both = (&new[start..end], &mut old[start..end]);
    if P::BAND_ROWS == 1 {
        // Hides their common offset, which the optimiser would keep in memory and add to each load.
        both = black_box(both);
    }
    let (mut new, old) = both;
    let Some(mut old) = old.get_mut(..new.len()) else {
        return;
    };
    while let ([ours, new_rest @ ..], [theirs, old_rest @ ..]) = (new, old) {
        let differs = |index: usize| index < WORDS && ours[index] != theirs[index];
        if differs(0) || differs(1) || differs(2) || differs(3) {
            take_group::<P, WORDS>(ours, theirs, marks, end.wrapping_sub(new.len()));
        }
        (new, old) = (new_rest, old_rest);
    }
}

#[inline(never)]
fn take_group<P: Packing, const WORDS: usize>(
    new: &[u32; WORDS],
    old: &mut [u32; WORDS],
    marks: &mut P::Marks,
    group: usize,
) {
    let mut cells = 0;
    let mut take = |index: usize| {
        if index < WORDS {
            let difference = core::mem::replace(&mut old[index], new[index]) ^ new[index];
            let (first, two) = changed_cells::<P>(index, difference);
            cells |= two << first;
        }
    };
    take(0);
    take(1);
    take(2);
    take(3);
    marks.mark(group * (GROUP_COLUMNS / P::CELL_COLUMNS), cells);
}
