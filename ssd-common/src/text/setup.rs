//! What the text layer must know of a chip.

use super::rom::Charset;
use super::screen::geometry::{Geometry, Showing};
use super::screen::relayout::Layout;
use super::values::{Direction, FontWidth};

/// How a chip is set, as far as that bears on text.
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    /// The cells of one page.
    pub geometry: Geometry,
    /// In RAM, this column does not follow the one before it.
    pub seam: u8,
    /// How many screens the RAM holds. The rows of the second follow those of the first.
    pub pages: u8,
    /// Which of them the glass shows.
    pub showing: Showing,
    /// The chip has something to do once the page being written is all sent.
    pub awaits_page: bool,
    /// The map of the ROM in use.
    pub charset: &'static Charset,
    /// The width of a cell.
    pub font: FontWidth,
    /// The way that printing moves the cursor. Cells are sent left to right whatever it is.
    pub entry: Direction,
    /// The display shifts as far as printing moves the cursor.
    pub autoscroll: bool,
    /// The cursor's style is other than hidden.
    pub shows_cursor: bool,
    /// The icon line is driven.
    pub has_icons: bool,
    /// How many unchanged cells cost no more to resend than a new address does.
    pub bridge: usize,
}

impl Setup {
    /// The cells of every page.
    pub(crate) fn stored_cells(&self) -> usize {
        self.geometry.cells() * usize::from(self.pages)
    }

    pub(crate) fn layout(&self) -> Layout {
        let lines = self.geometry.lines.saturating_mul(self.pages);
        Layout {
            geometry: Geometry {
                rows: lines,
                lines,
                ..self.geometry
            },
            face: self.charset.face(),
        }
    }
}
