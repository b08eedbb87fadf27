//! Chooses windows and 2D fills by what they cost, counted in bytes on the wire.

use core::ops::Range;

use ssd_common::plumbing::{Area, columns_agree};

use super::ROWS;
use super::row::{self, Marks, Rows};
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
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// Windows that grow downwards, to at most so many rows, while that pays.
    Growing(usize),
    /// One window for each row.
    Rows,
    /// One window around everything.
    Bounding(Window),
}

#[derive(Clone, Copy)]
pub(crate) struct Job {
    pub(crate) window: Window,
    /// The cost, if its rows are all alike and the 2D engine draws each of their runs of one colour.
    pub(crate) as_stripes: Option<u32>,
}

impl Job {
    pub(crate) fn unmark(self, marks: &mut [Marks]) {
        let pairs = self.window.pairs();
        for row in marks
            .get_mut(self.window.top..self.window.bottom)
            .unwrap_or_default()
        {
            row.remove(&pairs);
        }
    }
}

pub(crate) struct Planner<'a, C: Color> {
    pub(crate) rows: &'a [C::Words],
    /// The chip has every pixel outside it.
    pub(crate) unsent: Area,
    /// All of `unsent` has one colour.
    pub(crate) solid: bool,
    pub(crate) lookup: &'a LookupTable,
    pub(crate) engine: Engine,
    /// What a write costs. Zero asks for the fewest bytes, whatever time that takes.
    pub(crate) write_cost: u32,
}

impl<C: Color> Planner<'_, C> {
    /// Growing windows nearly always wins. Pricing all three makes sure that it is never the worst,
    /// but takes longer than the bytes that it could save on a fast bus.
    #[inline(always)]
    pub(crate) fn strategy(&self, marks: &[Marks]) -> Strategy {
        match self.write_cost {
            0 => self.cheapest(marks),
            _ => Strategy::Growing(ROWS),
        }
    }

    #[inline(never)]
    fn cheapest(&self, marks: &[Marks]) -> Strategy {
        let (mut left, mut rows_cost, mut bounds) = ([Marks::NONE; ROWS], 0, None);
        for (row, (copy, marks)) in left.iter_mut().zip(marks).enumerate() {
            *copy = *marks;
            if let Some(window) = first_run(marks, row, Window::PAIRS) {
                rows_cost += self.window_cost(window);
                bounds = Some(window.union(bounds.unwrap_or(window)));
            }
        }
        let Some(bounds) = bounds else {
            return Strategy::Rows;
        };
        let (mut budget, plain) = match self.window_cost(bounds) {
            cost if cost <= rows_cost => (cost, Strategy::Bounding(bounds)),
            _ => (rows_cost, Strategy::Rows),
        };
        let mut from = bounds.top;
        while let Some(job) = self.next(Strategy::Growing(ROWS), &left, from) {
            let cost = job
                .as_stripes
                .unwrap_or_else(|| self.window_cost(job.window));
            if cost >= budget {
                return plain;
            }
            job.unmark(&mut left);
            (from, budget) = (job.window.top, budget - cost);
        }
        Strategy::Growing(ROWS)
    }

    /// The next job that starts in row `from` or below.
    pub(crate) fn next(&self, strategy: Strategy, marks: &[Marks], from: usize) -> Option<Job> {
        let from = from.max(self.unsent.top.into());
        let marks = marks.get(..usize::from(self.unsent.bottom) + 1)?;
        let top = from + marks.get(from..)?.iter().position(|row| !row.is_empty())?;
        let gap = if strategy == Strategy::Rows {
            Window::PAIRS
        } else {
            self.gap()
        };
        let mut window = first_run(marks.get(top)?, top, gap)?;
        match strategy {
            Strategy::Growing(most_rows) => {
                if let Some(job) = self.band(marks, window) {
                    return Some(job);
                }
                window = self.grow(marks.get(..top + most_rows).unwrap_or(marks), window, gap);
            }
            Strategy::Rows => {}
            Strategy::Bounding(bounds) => window = bounds,
        }
        let alike =
            self.engine.is_on() && (top + 1..window.bottom).all(|row| self.repeats(window, row));
        let as_stripes = if alike {
            self.stripes_cost(window, self.window_cost(window))
        } else {
            None
        };
        Some(Job { window, as_stripes })
    }

    /// The rows that repeat `window`, if the engine draws them for less than their data alone.
    fn band(&self, marks: &[Marks], mut window: Window) -> Option<Job> {
        if !self.engine.is_on() {
            return None;
        }
        let pairs = window.pairs();
        while let Some(below) = marks.get(window.bottom)
            && !below.and(&pairs).is_empty()
            && self.repeats(window, window.bottom)
        {
            window.bottom += 1;
        }
        let as_stripes = Some(self.stripes_cost(window, self.data_cost(window))?);
        Some(Job { window, as_stripes })
    }

    /// Takes in each row below whose marks would cost more in windows of their own.
    fn grow(&self, marks: &[Marks], mut window: Window, gap: usize) -> Window {
        while let Some(below) = marks.get(window.bottom) {
            let first = below.next_set(window.left.saturating_sub(gap));
            if first >= Window::PAIRS.min(window.right + gap + 1) {
                break;
            }
            // Each run is spread by what a window costs, so counting the bits prices them all.
            let spread = below.spread(gap);
            let (left, right) = (window.left.min(first), spread.next_clear(window.right));
            let (width, height) = (right - left, window.bottom - window.top);
            let added = width + (width - (window.right - window.left)) * height;
            if added > gap + 1 {
                let reach = Marks::range(left.saturating_sub(gap)..right);
                let apart = spread.and(&reach).count() + gap.saturating_sub(first);
                if added > apart || self.is_worth_filling(window.bottom, left..right) {
                    break;
                }
            }
            (window.left, window.right, window.bottom) = (left, right, window.bottom + 1);
        }
        window
    }

    /// Whether these pairs of `row` have one colour, and filling them pays for a new window below.
    #[inline(always)]
    fn is_worth_filling(&self, row: usize, pairs: Range<usize>) -> bool {
        let bytes = Window::row(row, pairs.start, pairs.end).bytes::<C>();
        let inner = self
            .rows
            .get(row)
            .and_then(|row| row.as_ref().get(bytes.start / 4 + 1..bytes.end / 4));
        let inner = inner.unwrap_or_default();
        // The words of one colour repeat after three.
        self.engine.is_on()
            && inner
                .iter()
                .zip(inner.get(3..).unwrap_or_default())
                .all(|(one, other)| one == other)
            && bytes.len() as u32 > self.overhead() + 2 * self.fill_cost(RECTANGLE_BYTES, 0)
    }

    /// What the engine takes for `window`, whose rows are alike, if that is less than `limit`.
    fn stripes_cost(&self, window: Window, limit: u32) -> Option<u32> {
        if limit <= self.fill_cost(CLEAR_BYTES, 0) {
            return None;
        }
        let mut cost = 0;
        for (region, color) in self.stripes(window) {
            let bytes = if color? == Rgb444::default() {
                CLEAR_BYTES
            } else {
                RECTANGLE_BYTES
            };
            cost += self.fill_cost(bytes, region.pixels().into());
            if cost >= limit {
                return None;
            }
        }
        Some(cost)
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

    /// How many pairs cost as much as a new window. The multiplication divides by three.
    fn gap(&self) -> usize {
        let overhead = self.overhead().min(3 * Window::PAIRS as u32) as usize;
        if C::BITS == 8 {
            overhead / 2
        } else {
            (overhead * 171) >> 9
        }
    }

    fn window_cost(&self, window: Window) -> u32 {
        self.overhead() + self.data_cost(window.padded::<C>())
    }

    fn data_cost(&self, window: Window) -> u32 {
        let rows = (window.bottom - window.top) as u32;
        let writes = if window.is_full_width() { 1 } else { rows };
        rows * window.bytes::<C>().len() as u32 + writes * self.write_cost
    }

    /// The columns of `window` that may differ from the chip's. At its edges that can be half a pair.
    fn columns(&self, window: Window) -> Area {
        Area {
            left: self.unsent.left.max(2 * window.left as u8),
            right: self.unsent.right.min(2 * window.right as u8 - 1),
            ..self.unsent
        }
    }

    /// Whether `row` equals the window's top row, within the window.
    #[inline(always)]
    fn repeats(&self, window: Window, row: usize) -> bool {
        self.solid || self.compare(window, row)
    }

    fn compare(&self, window: Window, row: usize) -> bool {
        match (self.rows.get(window.top), self.rows.get(row)) {
            (Some(top), Some(other)) => columns_agree::<Rows<C>>(top, other, self.columns(window)),
            _ => false,
        }
    }

    /// The runs of one colour in the window's top row, each as high as the window, and the colour
    /// to give the engine, if it has one.
    pub(crate) fn stripes(&self, window: Window) -> impl Iterator<Item = (Region, Option<Rgb444>)> {
        let columns = self.columns(window);
        let (mut column, end) = (usize::from(columns.left), usize::from(columns.right) + 1);
        core::iter::from_fn(move || {
            let words = self.rows.get(window.top).filter(|_| column < end)?;
            let (left, color) = (column, row::get::<C>(words, column));
            column = match self.solid {
                true => end,
                false => (left + 1..end)
                    .find(|&next| row::get::<C>(words, next) != color)
                    .unwrap_or(end),
            };
            let region = Region::saturating(
                left as u8,
                window.top as u8,
                (column - 1) as u8,
                (window.bottom - 1) as u8,
            );
            Some((region, self.engine.color(color.stored(self.lookup))))
        })
    }
}

/// From the first mark of a row, on across gaps of up to `gap` pairs.
fn first_run(marks: &Marks, row: usize, gap: usize) -> Option<Window> {
    marks
        .run(0, gap)
        .map(|pairs| Window::row(row, pairs.start, pairs.end))
}
