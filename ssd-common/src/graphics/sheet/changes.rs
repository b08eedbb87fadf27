//! From drawing to sending: finding what changed, and keeping it marked until it has gone out.

use core::ops::Range;

use super::words::{self, two_cells};
use super::{Count, Sheet};
use crate::graphics::packing::Packing;
use crate::graphics::record::{Marks, Record, Touched};
use crate::graphics::viewport::Area;

/// Bands are compared in groups of eight columns, which are two to four whole words.
const GROUP_COLUMNS: usize = 8;

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    fn bands_of(area: Area) -> Range<usize> {
        let end = usize::from(area.bottom) / P::BAND_ROWS + 1;
        usize::from(area.top) / P::BAND_ROWS..end.min(N::BANDS)
    }
}

impl<P: Packing, N: Count> Sheet<P, Touched, N> {
    /// Makes the next `take_changes` look at every pixel.
    pub(in crate::graphics) fn touch_all(&mut self) {
        self.note_all();
        self.records.as_mut().iter_mut().for_each(Touched::touch);
    }
}

impl<P: Packing, N: Count> Sheet<P, P::Marks, N> {
    /// Holds every pixel that the chip has yet to get.
    #[inline(always)]
    pub fn unsent(&self) -> Option<Area> {
        self.drawn
    }

    /// Whether all of [`unsent`](Self::unsent) is known to have one colour.
    #[inline(always)]
    pub fn is_solid(&self) -> bool {
        self.solid
    }

    /// The pixels, and the marks of each band. Clear a mark when its cell has gone out.
    #[inline(always)]
    pub fn outgoing(&mut self) -> (&[P::Band], &mut [P::Marks]) {
        (self.bands.as_ref(), self.records.as_mut())
    }

    /// Says that no mark is left.
    #[inline(always)]
    pub fn all_sent(&mut self) {
        self.drawn = None;
    }

    /// Marks everything, for a chip whose RAM is unknown.
    pub fn mark_all(&mut self) {
        self.note_all();
        self.mark_bands(0..N::BANDS);
    }

    fn mark_bands(&mut self, bands: Range<usize>) {
        let all = P::Marks::on(0..P::COLUMNS / P::CELL_COLUMNS);
        self.records
            .as_mut()
            .get_mut(bands)
            .unwrap_or_default()
            .fill(all);
    }

    /// Copies what was drawn on `canvas`, and marks the cells that change by it.
    #[inline(always)]
    pub fn take_changes(&mut self, canvas: &mut Sheet<P, Touched, N>) {
        if let Some(drawn) = canvas.drawn {
            canvas.drawn = None;
            self.take_area(canvas, drawn);
        }
    }

    #[inline(never)]
    fn take_area(&mut self, canvas: &mut Sheet<P, Touched, N>, drawn: Area) {
        let bands = Self::bands_of(drawn);
        let solid = P::SELF_FILLING && canvas.solid;
        let filled = solid && Self::is_full_width(drawn) && self.take_fill(canvas, bands.clone());
        let groups =
            usize::from(drawn.left) / GROUP_COLUMNS..usize::from(drawn.right) / GROUP_COLUMNS + 1;
        let mut touched = Area {
            top: u8::MAX,
            ..drawn
        };
        for index in bands {
            let record = &mut canvas.records.as_mut()[index];
            if *record == Touched::NOTHING {
                continue;
            }
            *record = Touched::NOTHING;
            let top = (index * P::BAND_ROWS) as u8;
            touched.top = touched.top.min(top);
            touched.bottom = top + (P::BAND_ROWS - 1) as u8;
            if !filled {
                let (new, old) = (&canvas.bands()[index], &mut self.bands.as_mut()[index]);
                let (marks, groups) = (&mut self.records.as_mut()[index], groups.clone());
                match P::COLUMN_BITS * GROUP_COLUMNS / 32 {
                    2 => catch_up::<P, 2>(new, old, marks, groups),
                    3 => catch_up::<P, 3>(new, old, marks, groups),
                    _ => catch_up::<P, 4>(new, old, marks, groups),
                }
            }
        }
        if touched.top != u8::MAX {
            self.note(touched);
            self.solid = solid && self.drawn == Some(drawn);
        }
    }

    /// Takes bands of one colour without comparing them, if a sample from each differs. The chip
    /// fills them in less time than it takes to find the rest.
    fn take_fill(&mut self, canvas: &Sheet<P, Touched, N>, bands: Range<usize>) -> bool {
        let (Some(new), Some(old)) = (
            canvas.bands().get(bands.start),
            self.bands.as_mut().get_mut(bands.clone()),
        ) else {
            return false;
        };
        let new = new.as_ref();
        let mut sample = 0;
        for band in &*old {
            sample += 7;
            if sample >= new.len() {
                sample -= new.len();
            }
            if band.as_ref().get(sample) == new.get(sample) {
                return false;
            }
        }
        words::fill::<P>(bytemuck::must_cast_slice_mut(old), new[0]);
        self.mark_bands(bands);
        true
    }
}

/// Makes some groups of `old`, of `WORDS` words each, equal to `new`.
#[inline(never)]
fn catch_up<P: Packing, const WORDS: usize>(
    new: &P::Band,
    old: &mut P::Band,
    marks: &mut P::Marks,
    groups: Range<usize>,
) {
    let (new, old) = (
        new.as_ref().as_chunks::<WORDS>().0,
        old.as_mut().as_chunks_mut::<WORDS>().0,
    );
    for group in groups.start..groups.end.min(new.len()) {
        let (new, old) = (&new[group], &mut old[group]);
        let same = |index: usize| index >= WORDS || new[index % WORDS] == old[index % WORDS];
        if !(same(0) && same(1) && same(2) && same(3)) {
            take_group::<P, WORDS>(new, old, marks, group);
        }
    }
}

/// Out of line, so that the search for a difference keeps its values in registers.
#[inline(never)]
fn take_group<P: Packing, const WORDS: usize>(
    new: &[u32; WORDS],
    old: &mut [u32; WORDS],
    marks: &mut P::Marks,
    group: usize,
) {
    let mut take = |index: usize| match (new.get(index), old.get_mut(index)) {
        (Some(&new), Some(old)) => (core::mem::replace(old, new) ^ new).to_le(),
        _ => 0,
    };
    let cells = if P::CELL_BYTES == 2 {
        let mut two = |index: usize| two_cells(take(index)) << (2 * index);
        two(0) | two(1) | two(2) | two(3)
    } else {
        let (a, b, c) = (take(0), take(1), take(2));
        let cell = |index: u32, difference: u32| u32::from(difference != 0) << index;
        cell(0, a << 8) | cell(1, a >> 24 | b << 16) | cell(2, b >> 16 | c << 24) | cell(3, c >> 8)
    };
    marks.mark(group * (GROUP_COLUMNS / P::CELL_COLUMNS), cells);
}
