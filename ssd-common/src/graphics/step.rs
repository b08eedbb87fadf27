//! What one `flush_step` sends, so that nothing waits for long whatever is drawn between steps.
//!
//! The pages of RAM, eight rows each, take turns, and a page goes out with all its changes. So
//! anything that is drawn arrives within as many steps as there are pages.

use super::bits::Bits;
use super::console::scroll::ConsoleScroll;
use super::packing::Packing;

/// The rows of a page.
pub const PAGE_ROWS: usize = 8;

/// One turn of a flush.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// A bit for each page to send.
    pages: u16,
    /// Whether a console's scroll follows them.
    pub scrolls: bool,
}

impl Step {
    /// Takes the next page that has `marks`, from page `turn` on, and moves `turn` past it.
    ///
    /// A console's scroll waits until every page has had its turn, so that the new line is in RAM.
    /// Meanwhile a step takes as many pages as cost what one full page does, where a run of cells
    /// costs `gap` more than its length. That way the glass keeps up with a step for each character.
    pub fn next<P: Packing<Marks = Bits<WORDS>>, const WORDS: usize>(
        turn: &mut u8,
        marks: &[Bits<WORDS>],
        gap: usize,
        scroll: &mut ConsoleScroll,
    ) -> Self {
        let (cells, bands) = (P::COLUMNS / P::CELL_COLUMNS, PAGE_ROWS / P::BAND_ROWS);
        Self::among(turn, marks, [cells, bands, gap], scroll)
    }

    fn among<const WORDS: usize>(
        turn: &mut u8,
        marks: &[Bits<WORDS>],
        [cells, bands, gap]: [usize; 3],
        scroll: &mut ConsoleScroll,
    ) -> Self {
        let pages = marks.chunks(bands.max(1));
        let count = pages.len() as u8;
        let mut room = bands * (cells + gap);
        let mut step = Self {
            pages: 0,
            scrolls: false,
        };
        for _ in 0..count {
            let page = pages.clone().nth((*turn).into()).unwrap_or_default();
            let runs = page.iter().filter_map(|band| band.runs(0, cells, gap));
            let cost: usize = runs
                .map(|runs| runs.end - runs.start - runs.skipped + gap)
                .sum();
            if cost > room {
                break;
            }
            if cost > 0 {
                step.pages |= 1 << (*turn % 16);
                room = if scroll.is_due() { room - cost } else { 0 };
            }
            *turn = if *turn + 1 < count { *turn + 1 } else { 0 };
            step.scrolls |= scroll.wait_for_page() >= count;
        }
        step
    }

    /// The pages to send.
    pub fn pages(self) -> impl Iterator<Item = u8> {
        (0..16).filter(move |page| self.pages >> page & 1 == 1)
    }

    /// Whether no page has changes.
    pub const fn is_last(self) -> bool {
        self.pages == 0
    }
}

#[cfg(test)]
mod tests {
    use super::{Bits, ConsoleScroll, Step};

    /// Takes a step on pages of one band of eight cells, where a run costs one more.
    fn step(turn: &mut u8, pages: [&str; 4], scroll: &mut ConsoleScroll) -> (u16, bool) {
        let step = Step::among(turn, &pages.map(Bits::<1>::picture), [8, 1, 1], scroll);
        (step.pages, step.scrolls)
    }

    #[test]
    fn a_page_that_keeps_changing_waits_for_the_others() {
        let (pages, mut turn) = (["#......#", "........", "...#....", "........"], 0);
        let mut none = ConsoleScroll::NONE;
        let steps = [(); 3].map(|()| step(&mut turn, pages, &mut none));
        assert_eq!(steps, [(0b0001, false), (0b0100, false), (0b0001, false)]);
    }

    #[test]
    fn a_scroll_follows_one_round_of_steps_that_are_as_full_as_a_page() {
        let (pages, mut turn) = (["###.....", "###.....", "########", "........"], 0);
        let mut scroll = ConsoleScroll::NONE;
        scroll.make_due();
        let steps = [(); 2].map(|()| step(&mut turn, pages, &mut scroll));
        assert_eq!(steps, [(0b0011, false), (0b0100, true)]);
    }
}
