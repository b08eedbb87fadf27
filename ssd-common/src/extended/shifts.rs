//! The count of display shifts, which the chips keep in no register that can be written.

use crate::text::screen::geometry::Shift;
use crate::text::values::{Line, LineSet};

#[derive(Clone, Debug)]
pub(crate) struct Shifts {
    pub(crate) of_rows: [Shift; 4],
    /// The rows that a shift instruction or autoscroll moves: those last shifted or enabled.
    pub(crate) chosen: LineSet,
    /// Until then the chip's enable bits are as a reset leaves them.
    pub(crate) ever_chosen: bool,
    /// Shifting is in force to keep the shifts, and not because the user's instruction said so.
    pub(crate) forced: bool,
}

impl Shifts {
    pub(crate) const NONE: Self = Self {
        of_rows: [Shift::NONE; 4],
        chosen: LineSet::ALL,
        ever_chosen: false,
        forced: false,
    };

    pub(crate) fn any(&self) -> bool {
        self.of_rows != Self::NONE.of_rows
    }

    pub(crate) const fn choose(&mut self, rows: LineSet) {
        (self.chosen, self.ever_chosen) = (rows, true);
    }

    /// `rows` have moved `cells` to the left.
    pub(crate) fn note(&mut self, rows: LineSet, cells: i8) {
        self.choose(rows);
        for (row, shift) in (0..).zip(&mut self.of_rows) {
            if rows.contains(Line::saturating(row)) {
                shift.add(cells);
            }
        }
    }

    pub(crate) fn forget(&mut self) {
        self.of_rows = Self::NONE.of_rows;
    }
}
