//! Finds the windows that the 2D engine draws for less: those whose rows are all alike.

use core::ops::Range;

use super::{Job, Marks, Planner, Shape, Window, Work, overhead};
use crate::command::Region;
use crate::frame::row::{self, run_end};
use crate::{Color, Rgb444};

const RECTANGLE_BYTES: u32 = 9;
const CLEAR_BYTES: u32 = 5;
const BLACK: Rgb444 = Rgb444::new(0, 0, 0);
const NOT_BLACK: Rgb444 = Rgb444::new(15, 15, 15);
/// On 8 MHz SPI, the engine fills so many pixels while one byte goes out.
const FILLED_PER_BYTE: u32 = 8;
/// What the default delay adds to each wait, at a byte a microsecond.
const WAIT_BYTES: u32 = 33;

impl<C: Color> Planner<'_, C> {
    /// The [`Search`](super::Search) that uses the 2D engine.
    pub(crate) fn fills_and_windows(
        planner: &Planner<'_, C>,
        job: &mut Job,
        marks: &[Marks],
    ) -> bool {
        let window = &mut job.window;
        if let Work::Fill {
            next: Some(next), ..
        } = job.work
            && let Some(fill) = planner.fill_from(window, next)
        {
            job.work = fill;
            return true;
        }
        if !planner.find_run(window, marks) {
            return false;
        }
        // First the rows that repeat it, if the engine draws them for less than their data alone.
        if matches!(planner.shape, Shape::Growing) {
            let mut repeats = *window;
            planner.take_repeats(&mut repeats, marks);
            if let Some(fill) = planner.first_fill(&repeats, planner.data_cost(&repeats)) {
                (job.window, job.work) = (repeats, fill);
                return true;
            }
        }
        planner.shape(window, marks, |run| planner.is_worth_filling(run));
        if (window.top + 1..window.bottom).all(|row| planner.repeats(window, row))
            && let Some(fill) = planner.first_fill(window, planner.window_cost(window))
        {
            job.work = fill;
        } else {
            planner.send_pixels(job);
        }
        true
    }

    pub(super) fn fill_cost(&self, color: Rgb444, pixels: u32) -> u32 {
        let bytes = if color == BLACK {
            CLEAR_BYTES
        } else {
            RECTANGLE_BYTES
        };
        match self.write_cost {
            0 => bytes,
            write => bytes + 2 * write + WAIT_BYTES + pixels / FILLED_PER_BYTE,
        }
    }

    fn take_repeats(&self, window: &mut Window, marks: &[Marks]) {
        let pairs = window.pairs();
        let is_marked = |row: &Marks| !row.and(&pairs).is_empty();
        if self.solid && marks.last().is_some_and(is_marked) {
            window.bottom = marks.len();
        }
        while marks.get(window.bottom).is_some_and(is_marked) && self.repeats(window, window.bottom)
        {
            window.bottom += 1;
        }
    }

    /// Whether `run` has one colour, and filling it pays for a new window below.
    fn is_worth_filling(&self, run: Window) -> bool {
        let (left, right) = (2 * run.left, 2 * run.right);
        self.engine.is_on()
            && run.bytes::<C>().len() as u32
                > overhead(self.write_cost) + 2 * self.fill_cost(NOT_BLACK, 0)
            && (self.row(run.top))
                .is_some_and(|row| run_end::<C>(row, left + 1, right) + 1 >= right)
    }

    /// The first fill of `window`, whose rows are alike, if all of them cost less than `limit`.
    fn first_fill(&self, window: &Window, limit: u32) -> Option<Work> {
        if limit <= self.fill_cost(BLACK, 0) {
            return None;
        }
        let first = self.fill_from(window, 0)?;
        let (mut work, mut cost) = (first, 0);
        while let Work::Fill {
            region,
            color,
            next,
        } = work
        {
            cost += self.fill_cost(color, region.pixels().into());
            match next {
                Some(next) if cost < limit => work = self.fill_from(window, next)?,
                _ => break,
            }
        }
        (cost < limit).then_some(first)
    }

    /// The run of one colour in `window` from `column` on, if the engine can draw that colour.
    fn fill_from(&self, window: &Window, column: u8) -> Option<Work> {
        let (columns, row) = (self.columns(window), self.row(window.top)?);
        let left = Some(columns.start.max(column.into())).filter(|&left| left < columns.end)?;
        let end = if self.solid {
            columns.end
        } else {
            run_end::<C>(row, left, columns.end)
        };
        let (right, bottom) = ((end - 1) as u8, (window.bottom - 1) as u8);
        Some(Work::Fill {
            region: Region::clipped(left as u8, window.top as u8, right, bottom),
            color: self
                .engine
                .color(row::get::<C>(row, left).stored(self.lookup))?,
            next: (end < columns.end).then_some(end as u8),
        })
    }

    fn row(&self, row: usize) -> Option<&C::Words> {
        let len = size_of::<C::Words>() / 4;
        let words = self.words.get(row % 128 * len..)?.get(..len)?;
        bytemuck::try_from_bytes(bytemuck::must_cast_slice(words)).ok()
    }

    /// The columns of `window` that may differ from the chip's. At its edges that can be half a pair.
    fn columns(&self, window: &Window) -> Range<usize> {
        self.unsent.left.max(2 * window.left)..self.unsent.right.min(2 * window.right)
    }

    /// Whether `row` equals the window's top row, within the window.
    fn repeats(&self, window: &Window, row: usize) -> bool {
        if self.solid {
            return true;
        }
        let (Some(top), Some(row)) = (self.row(window.top), self.row(row)) else {
            return false;
        };
        let (top, row) = (row::bytes::<C>(top), row::bytes::<C>(row));
        window
            .bytes::<C>()
            .all(|index| top.get(index) == row.get(index))
    }
}
