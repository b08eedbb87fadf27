//! Chooses windows and 2D fills by what they cost, counted in bytes on the wire.

use core::marker::PhantomData;

use ssd_common::plumbing::{Block, third};

use super::ROWS;
use super::row::{self, Marks, run_end};
use super::window::Window;
use crate::command::{LookupTable, Region};
use crate::config::Engine;
use crate::{Color, Rgb444};

/// Column, row and write instructions: 7 bytes in 5 writes.
const WINDOW_COST: (u32, u32) = (7, 5);
const RECTANGLE_BYTES: u32 = 9;
const CLEAR_BYTES: u32 = 5;
/// On 8 MHz SPI, the engine fills so many pixels while one byte goes out.
const FILLED_PER_BYTE: u32 = 8;
/// What the default delay adds to each wait, at a byte a microsecond.
const WAIT_BYTES: u32 = 33;

/// How the marks are cut into windows.
#[derive(Clone, Copy)]
pub(crate) struct Strategy {
    /// A window takes in marks across so many pairs that have none.
    gap: usize,
    most_rows: usize,
    /// The only window, if that is settled.
    bounding: Option<Window>,
}

/// Picks a strategy. A driver holds it as a pointer, so that only a program that can ask for the
/// fewest bytes has [`Planner::cheapest`] in its flash.
pub(crate) type Pricing<C> = fn(&Planner<'_, C>, &[Marks]) -> Strategy;

#[derive(Clone, Copy, Default)]
pub(crate) struct Job {
    pub(crate) window: Window,
    /// Unless it is zero: its rows are all alike, and the 2D engine draws each of their runs of one
    /// colour, for so much in all.
    pub(crate) stripes_cost: u32,
}

impl Job {
    pub(crate) fn unmark(&self, marks: &mut [Marks]) {
        let pairs = self.window.pairs();
        for row in marks
            .get_mut(self.window.top..self.window.bottom)
            .unwrap_or_default()
        {
            row.remove(&pairs);
        }
    }
}

/// A run of one colour, as high as its window.
pub(crate) struct Stripe {
    pub(crate) region: Region,
    /// What to give the engine, if it can draw that colour.
    pub(crate) color: Option<Rgb444>,
}

pub(crate) struct Planner<'a, C> {
    /// The rows, as words so that the type needs no bound, which the driver's has not.
    pub(crate) words: &'a [u32],
    /// The chip has every pixel outside it.
    pub(crate) unsent: Block,
    /// All of `unsent` has one colour.
    pub(crate) solid: bool,
    pub(crate) lookup: &'a LookupTable,
    pub(crate) engine: Engine,
    /// What a write costs. Zero asks for the fewest bytes, whatever time that takes.
    pub(crate) write_cost: u32,
    pub(crate) color: PhantomData<C>,
}

impl<C: Color> Planner<'_, C> {
    const ROW_WORDS: usize = size_of::<C::Words>() / 4;

    /// Windows that grow downwards, to at most so many rows, while that pays.
    pub(crate) fn growing(&self, most_rows: usize) -> Strategy {
        // As many pairs as cost what a new window does.
        let overhead = self.overhead().min(3 * Window::PAIRS as u32) as usize;
        let gap = if C::BITS == 8 {
            overhead / 2
        } else {
            third(overhead)
        };
        Strategy {
            gap,
            most_rows,
            bounding: None,
        }
    }

    /// Growing windows nearly always wins. Pricing it against one window for each row and one for
    /// all makes sure of that, but takes longer than the bytes that it could save on a fast bus.
    pub(crate) fn cheapest(planner: &Planner<'_, C>, marks: &[Marks]) -> Strategy {
        let by_rows = Strategy {
            gap: Window::PAIRS,
            most_rows: 1,
            bounding: None,
        };
        let (mut left, mut rows_cost, mut bounding) = ([Marks::NONE; ROWS], 0, None);
        for (row, (copy, marks)) in left.iter_mut().zip(marks).enumerate() {
            *copy = *marks;
            if let Some(runs) = marks.runs(0, 0, by_rows.gap) {
                let window = Window::row(row, runs.start, runs.end);
                rows_cost += planner.window_cost(&window);
                bounding = Some(window.union(bounding.unwrap_or(window)));
            }
        }
        let (mut budget, plain) = match bounding.map(|all| planner.window_cost(&all)) {
            Some(cost) if cost <= rows_cost => (
                cost,
                Strategy {
                    bounding,
                    ..by_rows
                },
            ),
            _ => (rows_cost, by_rows),
        };
        let (growing, mut job) = (planner.growing(ROWS), Job::default());
        while planner.advance(&mut job, &growing, &left) {
            let cost = match job.stripes_cost {
                0 => planner.window_cost(&job.window),
                cost => cost,
            };
            if cost >= budget {
                return plain;
            }
            job.unmark(&mut left);
            budget -= cost;
        }
        growing
    }

    /// Makes `job` the next one that starts in its top row or below, and says whether there is one.
    pub(crate) fn advance(&self, job: &mut Job, strategy: &Strategy, marks: &[Marks]) -> bool {
        let marks = marks.get(..self.unsent.bottom).unwrap_or(marks);
        let window = &mut job.window;
        let mut top = self.unsent.top.max(if window.is_full_width() {
            window.bottom
        } else {
            window.top
        });
        let runs = loop {
            let Some(row) = marks.get(top) else {
                return false;
            };
            if !row.is_empty()
                && let Some(runs) = row.runs(0, 0, strategy.gap)
            {
                break runs;
            }
            top += 1;
        };
        *window = Window::row(top, runs.start, runs.end);
        if strategy.most_rows > 1 {
            // The rows that repeat it, if the engine draws them for less than their data alone.
            self.take_repeats(window, marks);
            job.stripes_cost = self.stripes_cost(window, self.data_cost(window));
            if job.stripes_cost > 0 {
                return true;
            }
            window.bottom = top + 1;
            self.grow(
                window,
                marks.get(..top + strategy.most_rows).unwrap_or(marks),
                strategy.gap,
            );
        } else if let Some(bounding) = strategy.bounding {
            *window = bounding;
        }
        let alike = (top + 1..window.bottom).all(|row| self.repeats(window, row));
        job.stripes_cost =
            self.stripes_cost(window, if alike { self.window_cost(window) } else { 0 });
        true
    }

    fn take_repeats(&self, window: &mut Window, marks: &[Marks]) {
        let pairs = window.pairs();
        if self.solid
            && marks
                .last()
                .is_some_and(|last| !last.and(&pairs).is_empty())
        {
            window.bottom = marks.len();
        }
        for below in marks.get(window.bottom..).unwrap_or_default() {
            if below.and(&pairs).is_empty() || !self.repeats(window, window.bottom) {
                return;
            }
            window.bottom += 1;
        }
    }

    /// Takes in each row below whose marks would cost more in windows of their own.
    fn grow(&self, window: &mut Window, marks: &[Marks], gap: usize) {
        for below in marks.get(window.bottom..).unwrap_or_default() {
            let runs = below.runs(window.left.saturating_sub(gap), window.right, gap);
            let Some(runs) = runs.filter(|runs| runs.start <= window.right + gap) else {
                return;
            };
            let (left, right) = (window.left.min(runs.start), window.right.max(runs.end));
            let widening = window.left - left + right - window.right;
            let added = right - left + widening * (window.bottom - window.top);
            let apart = runs.end - runs.start - runs.skipped + gap;
            if added > apart || self.is_worth_filling(window.bottom, runs.start, runs.end) {
                return;
            }
            (window.left, window.right, window.bottom) = (left, right, window.bottom + 1);
        }
    }

    /// Whether these pairs of `row` have one colour, and filling them pays for a new window below.
    fn is_worth_filling(&self, row: usize, left: usize, right: usize) -> bool {
        let bytes = Window::row(row, left, right).bytes::<C>().len() as u32;
        bytes > self.overhead() + 2 * self.fill_cost(RECTANGLE_BYTES, 0)
            && self
                .row(row)
                .is_some_and(|row| run_end::<C>(row, 2 * left + 1, 2 * right) + 1 >= 2 * right)
            && self.engine.is_on()
    }

    /// What the engine takes for `window`, whose rows are alike, or zero if that reaches `limit`.
    fn stripes_cost(&self, window: &Window, limit: u32) -> u32 {
        if limit <= self.fill_cost(CLEAR_BYTES, 0) {
            return 0;
        }
        let (mut cost, mut column) = (0, 0);
        while let Some(Stripe { region, color }) = self.stripe(window, &mut column) {
            let Some(color) = color else { return 0 };
            let bytes = if color == Rgb444::default() {
                CLEAR_BYTES
            } else {
                RECTANGLE_BYTES
            };
            cost += self.fill_cost(bytes, region.pixels().into());
            if cost >= limit {
                return 0;
            }
        }
        cost
    }

    /// The stripe of `window` from `column` on, which it moves to the next.
    pub(crate) fn stripe(&self, window: &Window, column: &mut usize) -> Option<Stripe> {
        let (columns, row) = (self.columns(window), self.row(window.top)?);
        let left = Some(columns.left.max(*column)).filter(|&left| left < columns.right)?;
        let end = if self.solid {
            columns.right
        } else {
            run_end::<C>(row, left, columns.right)
        };
        *column = end;
        let (right, bottom) = ((end - 1) as u8, (window.bottom - 1) as u8);
        Some(Stripe {
            region: Region::clipped(left as u8, window.top as u8, right, bottom),
            color: self
                .engine
                .color(row::get::<C>(row, left).stored(self.lookup)),
        })
    }

    fn fill_cost(&self, bytes: u32, pixels: u32) -> u32 {
        match self.write_cost {
            0 => bytes,
            write => bytes + 2 * write + WAIT_BYTES + pixels / FILLED_PER_BYTE,
        }
    }

    fn overhead(&self) -> u32 {
        WINDOW_COST.0 + WINDOW_COST.1 * self.write_cost
    }

    fn window_cost(&self, window: &Window) -> u32 {
        self.overhead() + self.data_cost(&window.padded::<C>())
    }

    fn data_cost(&self, window: &Window) -> u32 {
        let rows = (window.bottom - window.top) as u32;
        let writes = if window.is_full_width() { 1 } else { rows };
        rows * window.bytes::<C>().len() as u32 + writes * self.write_cost
    }

    fn row(&self, row: usize) -> Option<&C::Words> {
        let first = row % 128 * Self::ROW_WORDS;
        let words = self.words.get(first..first + Self::ROW_WORDS)?;
        bytemuck::try_from_bytes(bytemuck::must_cast_slice(words)).ok()
    }

    /// The columns of `window` that may differ from the chip's. At its edges that can be half a pair.
    fn columns(&self, window: &Window) -> Block {
        Block {
            left: self.unsent.left.max(2 * window.left),
            right: self.unsent.right.min(2 * window.right),
            ..self.unsent
        }
    }

    /// Whether `row` equals the window's top row, within the window.
    fn repeats(&self, window: &Window, row: usize) -> bool {
        if self.solid {
            return true;
        }
        let (Some(top), Some(row)) = (self.row(window.top), self.row(row)) else {
            return false;
        };
        let (top, row, bytes) = (
            row::bytes::<C>(top),
            row::bytes::<C>(row),
            window.bytes::<C>(),
        );
        bytes
            .into_iter()
            .all(|index| top.get(index) == row.get(index))
    }
}
