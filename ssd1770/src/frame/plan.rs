//! Chooses windows and 2D fills by what they cost on the wire.

use super::marks::Marks;
use super::window::Window;
use super::{ROWS, row};
use crate::command::{LookupTable, Region};
use crate::{Color, Rgb444};

/// Column, row and write instructions: 7 bytes in 5 transactions.
const WINDOW_COST: (u32, u32) = (7, 5);
const RECTANGLE_BYTES: u32 = 9;
const CLEAR_BYTES: u32 = 5;

/// How the marks are cut into windows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// Windows that grow downwards, to at most so many rows, while that saves bytes.
    Growing(usize),
    /// One window for each row.
    Rows,
    /// One window around everything.
    Bounding(Window),
}

#[derive(Clone, Copy)]
pub(crate) struct Job {
    pub(crate) window: Window,
    /// Its rows are all alike, and the 2D engine draws each of their runs of one colour.
    pub(crate) as_stripes: bool,
    cost: u32,
}

pub(crate) struct Planner<'a, C: Color> {
    pub(crate) rows: &'a [C::Words; ROWS],
    pub(crate) lookup: &'a LookupTable,
    pub(crate) engine: bool,
    /// What starting a transaction costs, in bytes.
    pub(crate) start_cost: u32,
}

impl<C: Color> Planner<'_, C> {
    /// Growing windows nearly always wins. Pricing all three makes sure it is never the worst.
    pub(crate) fn cheapest(&self, marks: &Marks) -> Strategy {
        let mut rows_cost = 0;
        let bounds = (0..ROWS)
            .filter_map(|row| self.whole_row(marks, row))
            .inspect(|&row| rows_cost += self.window_cost(row))
            .reduce(Window::union);
        let Some(bounds) = bounds else {
            return Strategy::Rows;
        };
        let (mut budget, plain) = match self.window_cost(bounds) {
            cost if cost <= rows_cost => (cost, Strategy::Bounding(bounds)),
            _ => (rows_cost, Strategy::Rows),
        };
        let mut left = marks.clone();
        let mut from = bounds.top;
        while let Some(job) = self.next(Strategy::Growing(ROWS), &left, from) {
            if job.cost >= budget {
                return plain;
            }
            left.unmark(job.window);
            (from, budget) = (job.window.top, budget - job.cost);
        }
        Strategy::Growing(ROWS)
    }

    fn whole_row(&self, marks: &Marks, row: usize) -> Option<Window> {
        self.run(marks, row, 0, Window::PAIRS, Window::PAIRS)
    }

    /// The next job that starts in row `from` or below.
    pub(crate) fn next(&self, strategy: Strategy, marks: &Marks, from: usize) -> Option<Job> {
        let top = (from..ROWS).find(|&row| !marks.rows[row].is_empty())?;
        Some(self.price(match strategy {
            Strategy::Growing(most_rows) => {
                return self.grow(marks, top, (top + most_rows).min(ROWS));
            }
            Strategy::Rows => self.whole_row(marks, top)?,
            Strategy::Bounding(bounds) => bounds,
        }))
    }

    fn grow(&self, marks: &Marks, top: usize, lowest: usize) -> Option<Job> {
        // A gap is worth sending if it is cheaper than a new window. The shifts make about a third.
        let overhead = self.overhead() as usize;
        let gap = if C::BITS == 8 {
            overhead / 2
        } else {
            overhead / 4 + overhead / 16 + 1
        }
        .min(Window::PAIRS);
        let mut window = self.run(marks, top, 0, Window::PAIRS, gap)?;

        let mut band = window;
        while self.engine
            && band.bottom < ROWS
            && self.repeats(window, band.bottom)
            && self
                .run(marks, band.bottom, band.left, band.right, 0)
                .is_some()
        {
            band.bottom += 1;
        }
        let striped = self.price_from(band, band.bottom);
        if striped.as_stripes && striped.cost < self.data_cost(band) {
            return Some(striped);
        }

        while window.bottom < lowest
            && let Some(below) = self.run(
                marks,
                window.bottom,
                window.left.saturating_sub(gap),
                window.right + gap,
                gap,
            )
        {
            // Apart, the row below costs this much, and what follows it may need a new window.
            let alone = self.price(below);
            let apart = self.window_cost(window)
                + alone.cost
                + if alone.as_stripes { self.overhead() } else { 0 };
            if self.window_cost(window.union(below)) > apart {
                break;
            }
            window = window.union(below);
        }
        Some(self.price(window))
    }

    /// From the first mark of `row` in `from..until`, on across gaps of up to `gap` pairs.
    fn run(
        &self,
        marks: &Marks,
        row: usize,
        from: usize,
        until: usize,
        gap: usize,
    ) -> Option<Window> {
        let marks = marks.rows.get(row).filter(|marks| !marks.is_empty())?;
        let until = until.min(Window::PAIRS);
        let left = Some(marks.next_set(from)).filter(|&left| left < until)?;
        let mut resume = left;
        loop {
            let right = marks.next_clear(resume);
            resume = marks.next_set(right);
            if resume >= until || resume - right > gap {
                return Some(Window::row(row, left, right));
            }
        }
    }

    fn price(&self, window: Window) -> Job {
        self.price_from(window, window.top + 1)
    }

    /// The rows above `unchecked` are known to be alike.
    fn price_from(&self, window: Window, unchecked: usize) -> Job {
        let as_window = self.window_cost(window);
        let mut cost = 0;
        let cheaper = |(_, color): (Region, Rgb444)| {
            cost += 2 * self.start_cost
                + if color == Rgb444::default() {
                    CLEAR_BYTES
                } else {
                    RECTANGLE_BYTES
                };
            cost < as_window
        };
        let as_stripes = self.engine
            && self.stripes(window).all(cheaper)
            && (unchecked..window.bottom).all(|row| self.repeats(window, row));
        Job {
            window,
            as_stripes,
            cost: if as_stripes { cost } else { as_window },
        }
    }

    fn overhead(&self) -> u32 {
        WINDOW_COST.0 + WINDOW_COST.1 * self.start_cost
    }

    fn window_cost(&self, window: Window) -> u32 {
        self.overhead() + self.data_cost(window.padded::<C>())
    }

    fn data_cost(&self, window: Window) -> u32 {
        let rows = (window.bottom - window.top) as u32;
        let transactions = if window.is_full_width() { 1 } else { rows };
        rows * window.bytes::<C>().len() as u32 + transactions * self.start_cost
    }

    /// Whether `row` equals the window's top row, within the window.
    fn repeats(&self, window: Window, row: usize) -> bool {
        let span = row::Span::new::<C>(2 * window.left, 2 * window.right);
        matches!((self.rows.get(window.top), self.rows.get(row)), (Some(top), Some(other)) if span.agrees::<C>(top, other))
    }

    /// The runs of one colour in the window's top row, each as high as the window.
    pub(crate) fn stripes(&self, window: Window) -> impl Iterator<Item = (Region, Rgb444)> {
        let (mut column, end) = (2 * window.left, 2 * window.right);
        core::iter::from_fn(move || {
            let words = self.rows.get(window.top).filter(|_| column < end)?;
            let (left, color) = (column, row::get::<C>(words, column));
            column = (left + 1..end)
                .find(|&next| row::get::<C>(words, next) != color)
                .unwrap_or(end);
            let region = Region::saturating(
                left as u8,
                window.top as u8,
                (column - 1) as u8,
                (window.bottom - 1) as u8,
            );
            Some((region, color.stored(self.lookup)))
        })
    }
}
