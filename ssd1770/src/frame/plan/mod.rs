//! Cuts a frame's changes into windows by what they cost, counted in bytes on the wire.
//!
//! The driver holds the two optional parts as pointers, so that a program has them in its flash only
//! if it asks for them: the 2D engine's `fills` add 21 % to the driver, and `pricing` 10 %.

mod fills;
mod pricing;

use core::marker::PhantomData;
use core::ops::Range;

use ssd_common::plumbing::{Block, Runs, third};

use super::row::Marks;
use super::window::Window;
use crate::command::{LookupTable, Region};
use crate::config::EngineColors;
use crate::scroll::Footer;
use crate::{Color, Rgb444};

/// Column, row and write instructions: 7 bytes in 5 writes.
const WINDOW_COST: (u32, u32) = (7, 5);

/// Makes a job the next one, and says whether there is one.
pub(crate) type Search<C> = fn(&Planner<'_, C>, &mut Job, &[Marks]) -> bool;

/// Gives a planner another [`Shape`].
pub(crate) type Pricing<C> = fn(&mut Planner<'_, C>, &[Marks]);

/// How the marks are cut into windows.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    /// Windows grow downwards while that pays.
    Growing,
    ByRows,
    Single(Window),
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Job {
    pub(crate) window: Window,
    pub(crate) work: Work,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Work {
    /// No job has been found yet.
    #[default]
    Nothing,
    /// The window's pixels go out.
    Pixels,
    /// They go to the footer's copy, so many rows further down.
    Copy(usize),
    /// The 2D engine draws one run of the window, whose rows are all alike.
    Fill {
        region: Region,
        color: Rgb444,
        /// Where the next run starts, unless this is the last.
        next: Option<u8>,
    },
}

pub(crate) struct Planner<'a, C> {
    /// The rows, as words so that the type needs no bound, which the driver's has not.
    pub(crate) words: &'a [u32],
    /// The rows to send, at least two.
    pub(crate) rows: Range<usize>,
    /// The chip has every pixel outside it.
    pub(crate) unsent: Block,
    /// All of `unsent` has one colour.
    pub(crate) solid: bool,
    pub(crate) footer: Option<Footer>,
    pub(crate) lookup: &'a LookupTable,
    pub(crate) engine: EngineColors,
    /// What a write costs. Zero asks for the fewest bytes, whatever time that takes.
    pub(crate) write_cost: u32,
    pub(crate) shape: Shape,
    pub(crate) search: Search<C>,
    pub(crate) color: PhantomData<C>,
}

/// As many pairs as cost what a new window does.
pub(crate) fn longest_gap<C: Color>(write_cost: u32) -> usize {
    let bytes = overhead(write_cost).min(3 * Window::PAIRS as u32) as usize;
    if C::BITS == 8 {
        bytes / 2
    } else {
        third(bytes)
    }
}

const fn overhead(write_cost: u32) -> u32 {
    WINDOW_COST.0 + WINDOW_COST.1 * write_cost
}

impl<C: Color> Planner<'_, C> {
    /// Takes `job` as done, makes it the next one, and says whether there is one.
    pub(crate) fn advance(&self, job: &mut Job, marks: &mut [Marks]) -> bool {
        if job.work == Work::Nothing && self.find_copy(job, marks) {
            return true;
        }
        match job.work {
            Work::Nothing | Work::Fill { next: Some(_), .. } => {}
            Work::Copy(_) => job.window = Window::default(),
            Work::Pixels | Work::Fill { .. } => unmark(
                marks,
                job.window.top..job.window.bottom,
                &job.window.pairs(),
            ),
        }
        let end = self.end();
        let found = (self.search)(
            self,
            job,
            marks.get(..end.min(self.unsent.bottom)).unwrap_or_default(),
        );
        if !found && end < self.rows.end {
            unmark(
                marks,
                end.max(self.rows.start)..self.rows.end,
                &Marks::range(0..Window::PAIRS),
            );
        }
        found
    }

    /// The [`Search`] that leaves the 2D engine alone.
    pub(crate) fn windows(planner: &Planner<'_, C>, job: &mut Job, marks: &[Marks]) -> bool {
        let found = planner.find_run(&mut job.window, marks);
        if found {
            planner.shape(&mut job.window, marks, |_| false);
            planner.send_pixels(job);
        }
        found
    }

    /// The rows from here on belong to the footer's copy, or are not to be sent.
    fn end(&self) -> usize {
        self.footer
            .map_or(self.rows.end, |footer| footer.copy_top().min(self.rows.end))
    }

    fn find_copy(&self, job: &mut Job, marks: &[Marks]) -> bool {
        let Some(footer) = self.footer else {
            return false;
        };
        let (top, bottom) = (
            footer.rows().start.max(self.rows.start),
            footer.rows().end.min(self.rows.end),
        );
        let rows = marks.get(top..bottom).unwrap_or_default();
        let Some(runs) = rows
            .iter()
            .fold(Marks::NONE, Marks::or)
            .runs(0, 0, Window::PAIRS)
        else {
            return false;
        };
        let window = Window {
            bottom,
            ..Window::row(top, runs.start, runs.end)
        };
        (job.window, job.work) = (window.padded::<C>(bottom), Work::Copy(footer.distance()));
        true
    }

    /// Makes `window` the first run of marks that it has not passed.
    fn find_run(&self, window: &mut Window, marks: &[Marks]) -> bool {
        let gap = match self.shape {
            Shape::Growing => longest_gap::<C>(self.write_cost),
            _ => Window::PAIRS,
        };
        let passed = if window.is_full_width() {
            window.bottom
        } else {
            window.top
        };
        let mut top = passed.max(self.unsent.top).max(self.rows.start);
        while let Some(row) = marks.get(top) {
            if !row.is_empty()
                && let Some(runs) = row.runs(0, 0, gap)
            {
                *window = Window::row(top, runs.start, runs.end);
                return true;
            }
            top += 1;
        }
        false
    }

    /// Makes a window of a run. It does not grow into a run that `stands_alone`.
    fn shape(&self, window: &mut Window, marks: &[Marks], stands_alone: impl Fn(Window) -> bool) {
        match self.shape {
            Shape::Growing => {}
            Shape::ByRows => return,
            Shape::Single(single) => return *window = single,
        }
        // Takes in each row below whose marks would cost more in windows of their own.
        let gap = longest_gap::<C>(self.write_cost);
        let whole = Runs {
            start: 0,
            end: Window::PAIRS,
            skipped: 0,
        };
        let all = Marks::range(0..Window::PAIRS);
        for below in marks.get(window.bottom..).unwrap_or_default() {
            // Sparing whole rows the search is half of the planning of a full screen.
            let runs = match below.contains(&all) {
                true => Some(whole),
                false => below.runs(window.left.saturating_sub(gap), window.right, gap),
            };
            let Some(runs) = runs.filter(|runs| runs.start <= window.right + gap) else {
                return;
            };
            let (left, right) = (window.left.min(runs.start), window.right.max(runs.end));
            let (width, height) = (window.right - window.left, window.bottom - window.top);
            // A window has two rows in any case.
            let added = (right - left) * (height + 1) - width * height.max(2);
            let apart = runs.end - runs.start - runs.skipped + gap;
            if added > apart || stands_alone(Window::row(window.bottom, runs.start, runs.end)) {
                return;
            }
            (window.left, window.right, window.bottom) = (left, right, window.bottom + 1);
        }
    }

    fn send_pixels(&self, job: &mut Job) {
        (job.window, job.work) = (job.window.padded::<C>(self.end()), Work::Pixels);
    }

    fn window_cost(&self, window: &Window) -> u32 {
        overhead(self.write_cost) + self.data_cost(&window.padded::<C>(self.end()))
    }

    fn data_cost(&self, window: &Window) -> u32 {
        let rows = (window.bottom - window.top) as u32;
        let writes = if window.is_full_width() { 1 } else { rows };
        rows * window.bytes::<C>().len() as u32 + writes * self.write_cost
    }
}

fn unmark(marks: &mut [Marks], rows: Range<usize>, pairs: &Marks) {
    for row in marks.get_mut(rows).unwrap_or_default() {
        row.remove(pairs);
    }
}
