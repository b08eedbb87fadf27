//! The roll that a console prints on: the glass, and where it is in the chip's RAM.

use core::ops::Range;

use super::ConsoleDisplay;
use crate::graphics::surface::{Key, Target};
use crate::graphics::viewport::Viewport;
use crate::graphics::{Glass, Orientation, Rotation};

/// Where the glass lies, and how it scrolls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    /// Its size, and the column and row of RAM where it starts when not scrolled.
    pub glass: Glass,
    /// From the picture to RAM.
    pub orientation: Orientation,
    /// The rows of RAM that go round, or 0 if the frame lacks some of them.
    pub ring_rows: u8,
    /// The register moves by multiples of this power of two.
    pub step: u8,
}

impl Placement {
    fn viewport(self, rows: u8) -> Viewport {
        Viewport::new(
            self.glass.first_segment(),
            self.glass.width(),
            rows,
            self.orientation,
        )
    }

    /// The least height from `rows` up that the register can scroll by, if it can.
    fn scrollable(self, rows: u8) -> Option<u8> {
        let below_step = self.step.wrapping_sub(1);
        let height = rows.checked_add(below_step)? & !below_step;
        let along_rows = matches!(
            self.orientation.rotation(),
            Rotation::Deg0 | Rotation::Deg180
        );
        let in_ring = self.glass.fits(u8::MAX, self.ring_rows);
        (along_rows && in_ring && height <= self.glass.height()).then_some(height)
    }

    /// The glass, for scrolling in software.
    fn still(self) -> Viewport {
        self.viewport(self.glass.height())
            .lowered(self.glass.first_row())
    }

    /// All the rows that go round, turned as the glass is.
    fn ring(self) -> Viewport {
        self.viewport(self.ring_rows)
    }

    /// The row of the ring at the top of the picture, when RAM is scrolled by `scroll`.
    fn top(self, scroll: u8) -> u8 {
        let first = self.round(self.glass.first_row(), scroll);
        if self.orientation.rotation() == Rotation::Deg0 {
            return first;
        }
        let end = self.round(first, self.glass.height());
        self.round(0, self.ring_rows.wrapping_sub(end))
    }

    /// The scroll that moves the picture up by `rows` more.
    fn further(self, scroll: u8, rows: u8) -> u8 {
        match self.orientation.rotation() {
            Rotation::Deg0 => self.round(scroll, rows),
            _ => self.round(scroll, self.ring_rows.wrapping_sub(rows)),
        }
    }

    /// The row of the ring that is `distance` after `row`, at most once round.
    fn round(self, row: u8, distance: u8) -> u8 {
        let sum = row.wrapping_add(distance);
        sum.checked_sub(self.ring_rows).unwrap_or(sum)
    }
}

/// How a console may move its text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scrolling {
    InFrame,
    /// If that suits the line height.
    ByRegister,
    /// With lines as much higher as that takes.
    ByRegisterStretched,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Roll {
    pub(super) placement: Placement,
    /// The size of the glass, as turned.
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) line_height: u8,
    pub(super) uses_register: bool,
    viewport: Viewport,
}

impl Roll {
    pub(super) fn new(placement: Placement, line_height: u8, scrolling: Scrolling) -> Self {
        let by_register = placement
            .scrollable(line_height)
            .filter(|&height| match scrolling {
                Scrolling::InFrame => false,
                Scrolling::ByRegister => height == line_height,
                Scrolling::ByRegisterStretched => true,
            });
        let glass = placement.still();
        Self {
            placement,
            width: glass.width(),
            height: glass.height(),
            line_height: by_register.unwrap_or(line_height),
            uses_register: by_register.is_some(),
            viewport: by_register.map_or(glass, |_| placement.ring()),
        }
    }

    /// Runs `draw` with the `y` at which these `rows` of the glass are to be drawn: twice, if they
    /// go round the end of RAM.
    pub(super) fn draw<T: ConsoleDisplay>(
        &self,
        display: &mut T,
        rows: Range<u8>,
        mut draw: impl FnMut(&mut T, i32),
    ) {
        let (ring_rows, mut y) = (self.placement.ring_rows, rows.start);
        if self.uses_register {
            let (_, scroll) = T::console_placement(display, Key);
            y = self.placement.round(self.placement.top(scroll), y);
        }
        let own = *Target::lend_sheet(display, Key).viewport();
        Target::lend_sheet(display, Key).set_viewport(self.viewport);
        draw(display, y.into());
        if self.uses_register && usize::from(y) + rows.len() > ring_rows.into() {
            draw(display, i32::from(y) - i32::from(ring_rows));
        }
        Target::lend_sheet(display, Key).set_viewport(own);
    }

    /// Fills these `rows` of the glass, from `x.start` to `x.end`.
    pub(super) fn fill<T: ConsoleDisplay>(
        &self,
        display: &mut T,
        x: Range<u16>,
        rows: Range<u8>,
        color: T::Color,
    ) {
        let (width, height) = (x.len() as u32, rows.len() as u32);
        self.draw(display, rows, |display, y| {
            Target::lend_sheet(display, Key).fill_rectangle(
                x.start.into(),
                y,
                width,
                height,
                color,
            );
        });
    }

    /// The rows that the register has moved off the glass.
    pub(super) fn hidden_rows(&self) -> Range<u8> {
        self.height..if self.uses_register {
            self.placement.ring_rows
        } else {
            0
        }
    }

    /// Moves these `rows` of the glass up by a line, or with the register all of them. What comes
    /// into view is for the caller to clear.
    pub(super) fn advance<T: ConsoleDisplay>(&self, display: &mut T, rows: Range<u8>) {
        if self.uses_register {
            let (_, scroll) = T::console_placement(display, Key);
            return T::scroll_at_flush(
                display,
                self.placement.further(scroll, self.line_height),
                Key,
            );
        }
        let kept = rows.start..rows.end.saturating_sub(self.line_height);
        self.draw(display, rows, |display, _| {
            Target::lend_sheet(display, Key).move_up(kept.clone(), self.line_height);
        });
    }
}
