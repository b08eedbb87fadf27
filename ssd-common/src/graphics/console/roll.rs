//! The roll that a console prints on: the glass, and where it is in the chip's RAM.

use super::display::{ConsoleDisplay, Placement};
use crate::graphics::surface::{Key, Target};
use crate::graphics::viewport::Viewport;

#[derive(Clone, Copy, Debug)]
pub(super) struct Roll {
    pub(super) placement: Placement,
    /// The size of the glass, as turned.
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) line_height: u8,
    viewport: Viewport,
    /// How far the register has moved the picture, or `None` if it cannot.
    moved: Option<u8>,
}

impl Roll {
    /// For lines of `line_height`, or with `stretch` of the least above it that the register suits.
    pub(super) fn new(placement: Placement, line_height: u8, stretch: bool) -> Self {
        let by_register = placement
            .scrollable(line_height)
            .filter(|&height| stretch || height == line_height);
        let glass = placement.still();
        Self {
            placement,
            width: glass.width(),
            height: glass.height(),
            line_height: by_register.unwrap_or(line_height),
            viewport: by_register.map_or(glass, |_| placement.ring()),
            moved: by_register.map(|_| 0),
        }
    }

    pub(super) const fn uses_register(&self) -> bool {
        self.moved.is_some()
    }

    /// Runs `draw` with the `y` at which the `rows` from row `top` of the glass are to be drawn:
    /// twice, if they go round the end of RAM.
    pub(super) fn draw<T: ConsoleDisplay>(
        &self,
        display: &mut T,
        (top, rows): (u8, u8),
        mut draw: impl FnMut(&mut T::Frame, i32),
    ) {
        let (mut y, mut ring_rows) = (top, None);
        if let Some(moved) = self.moved {
            y = self.placement.round(self.placement.position(moved).0, top);
            ring_rows = Some(self.placement.ring_rows).filter(|&end| y.saturating_add(rows) > end);
        }
        let frame = display.frame();
        let own = *Target::lend_sheet(frame, Key).viewport();
        Target::lend_sheet(frame, Key).set_viewport(self.viewport);
        draw(frame, y.into());
        if let Some(ring_rows) = ring_rows {
            draw(frame, i32::from(y) - i32::from(ring_rows));
        }
        Target::lend_sheet(frame, Key).set_viewport(own);
    }

    /// Moves the picture up by a line. What comes into view is for the caller to clear.
    pub(super) fn advance<T: ConsoleDisplay>(&mut self, display: &mut T) {
        match &mut self.moved {
            Some(moved) => {
                *moved = self.placement.round(*moved, self.line_height);
                display.scroll_at_flush(self.placement.position(*moved).1);
            }
            None => self.draw(display, (0, 0), |frame, _| {
                Target::lend_sheet(frame, Key).move_up(self.line_height)
            }),
        }
    }
}
