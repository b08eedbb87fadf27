//! The count of display shifts, which the chips keep in no register that can be written.

use crate::Switch;
use crate::text::{Line, LineSet};

/// Every line length divides this.
const FULL_TURN: i8 = 80;

/// How far something is shifted to the left: up to half a turn, either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shift(i8);

impl Shift {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn cells(self) -> i8 {
        self.0
    }

    /// Adds up to a full turn.
    fn add(&mut self, cells: i8) {
        self.0 = match self.0.wrapping_add(cells) {
            sum if sum > FULL_TURN / 2 => sum - FULL_TURN,
            sum if sum <= -FULL_TURN / 2 => sum + FULL_TURN,
            sum => sum,
        };
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Shifts {
    /// Set only with autoscroll, so that other programs do not link the arithmetic.
    follower: Option<fn(&mut Self, i8)>,
    pub(crate) of_rows: [Shift; 4],
    /// How much of that autoscroll has yet to send.
    pub(crate) owed: Shift,
    /// The rows that a shift instruction or autoscroll moves: those last shifted or enabled.
    pub(crate) chosen: LineSet,
    /// Until then the chip's enable bits are as a reset leaves them.
    pub(crate) ever_chosen: bool,
}

impl Shifts {
    pub(crate) const NONE: Self = Self {
        follower: None,
        of_rows: [Shift::NONE; 4],
        owed: Shift::NONE,
        chosen: LineSet::ALL,
        ever_chosen: false,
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

    pub(crate) fn set_autoscroll(&mut self, autoscroll: Switch) {
        self.follower = autoscroll.is_on().then_some(|shifts, cells| {
            shifts.note(shifts.chosen, cells);
            shifts.owed.add(cells);
        });
    }

    /// Printing moved the cursor `cells` to the right.
    pub(crate) fn follow(&mut self, cells: i8) {
        if let Some(follower) = self.follower {
            follower(self, cells);
        }
    }

    pub(crate) fn forget(&mut self) {
        (self.of_rows, self.owed) = (Self::NONE.of_rows, Shift::NONE);
    }
}
