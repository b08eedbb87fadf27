//! What a console needs from a driver, and where its lines lie in the chip's RAM.

use crate::graphics::packing::Packing;
use crate::graphics::surface::Target;
use crate::graphics::viewport::Viewport;
use crate::graphics::{Glass, Orientation, Rotation};

/// A driver with a frame.
#[diagnostic::on_unimplemented(
    message = "a console cannot print on `{Self}`",
    note = "it needs an SSD1850 or SSD1770 driver with a frame, or a `&mut` to one"
)]
pub trait ConsoleDisplay {
    /// What a pixel holds.
    type Color: Copy + Eq;
    /// How its pixels lie.
    type Packing: Packing<Color = Self::Color>;
    /// The frame.
    type Frame: Target<Self::Packing>;

    /// The usual ink and paper.
    fn colors() -> [Self::Color; 2];
    /// The frame.
    fn frame(&mut self) -> &mut Self::Frame;
    /// Where the glass lies, and how it scrolls.
    fn placement(&self) -> Placement;
    /// Has the next flush scroll all of RAM, so that it starts at this row.
    fn scroll_at_flush(&mut self, rows: u8);
}

impl<T: ConsoleDisplay> ConsoleDisplay for &mut T {
    type Color = T::Color;
    type Packing = T::Packing;
    type Frame = T::Frame;

    fn colors() -> [Self::Color; 2] {
        T::colors()
    }

    fn frame(&mut self) -> &mut Self::Frame {
        T::frame(self)
    }

    fn placement(&self) -> Placement {
        T::placement(self)
    }

    fn scroll_at_flush(&mut self, rows: u8) {
        T::scroll_at_flush(self, rows);
    }
}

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
    pub(super) fn scrollable(self, rows: u8) -> Option<u8> {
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
    pub(super) fn still(self) -> Viewport {
        self.viewport(self.glass.height())
            .lowered(self.glass.first_row())
    }

    /// All the rows that go round, turned as the glass is.
    pub(super) fn ring(self) -> Viewport {
        self.viewport(self.ring_rows)
    }

    /// For a picture that has moved up by `moved`: the row of the ring at its top, and the scroll.
    pub(super) fn position(self, moved: u8) -> (u8, u8) {
        let (first, rows) = (self.glass.first_row(), self.ring_rows);
        if self.orientation.rotation() == Rotation::Deg0 {
            return (self.round(first, moved), moved);
        }
        let beyond = rows.wrapping_sub(first).wrapping_sub(self.glass.height());
        (
            self.round(beyond, moved),
            self.round(0, rows.wrapping_sub(moved)),
        )
    }

    /// The row of the ring that is `distance` after `row`, at most once round.
    pub(super) fn round(self, row: u8, distance: u8) -> u8 {
        let sum = row.wrapping_add(distance);
        sum.checked_sub(self.ring_rows).unwrap_or(sum)
    }
}
