//! Which pairs of pixels wait to be sent.

use ssd_common::plumbing::Bits;

use super::ROWS;
use super::window::Window;

/// A bit for each pair in a row.
pub(crate) type RowMarks = Bits<2>;

#[derive(Clone)]
#[repr(C)]
pub(crate) struct Marks {
    /// False only if no row has a mark, so that an idle flush need not look at them.
    pub(crate) any: bool,
    pub(crate) rows: [RowMarks; ROWS],
}

impl Marks {
    pub(crate) const NONE: Self = Self {
        any: false,
        rows: [Bits::NONE; ROWS],
    };

    pub(crate) fn mark_all(&mut self) {
        self.any = true;
        for row in &mut self.rows {
            *row = Bits::ALL;
            row.clear(Window::PAIRS..64);
        }
    }

    pub(crate) fn unmark(&mut self, window: Window) {
        for row in self
            .rows
            .get_mut(window.top..window.bottom)
            .unwrap_or_default()
        {
            row.clear(window.left..window.right);
        }
    }
}
