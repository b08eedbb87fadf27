//! How a picture lies in its words: as it will lie in RAM in one orientation.

use crate::graphics::Orientation;
use crate::graphics::geometry::ROW;
use crate::graphics::viewport::Viewport;

/// How far on the next pixel to the right is, and the next one down, as in a [`Viewport`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::graphics) struct Turn {
    x_step: u16,
    y_step: u16,
}

impl Turn {
    pub(super) const UPRIGHT: Self = Self {
        x_step: 1,
        y_step: ROW,
    };

    pub(in crate::graphics) const fn of(orientation: Orientation) -> Self {
        Self::in_viewport(&Viewport::new(0, 1, 1, orientation))
    }

    pub(super) const fn in_viewport(viewport: &Viewport) -> Self {
        Self {
            x_step: viewport.x.step,
            y_step: viewport.y.step,
        }
    }

    /// From an `x` and a `y` to a column and a row, or back.
    pub(super) const fn swap<T: Copy>(self, (first, second): (T, T)) -> (T, T) {
        match self.x_step.is_multiple_of(ROW) {
            true => (second, first),
            false => (first, second),
        }
    }

    /// The first column and row of a part of a picture of `size`, given by its corner and its size.
    pub(super) fn locate(
        self,
        size: (u16, u16),
        (x, y): (usize, usize),
        (width, height): (usize, usize),
    ) -> (usize, usize) {
        let along = |step: u16, whole: u16, start: usize, len: usize| match (step as i16) < 0 {
            true => usize::from(whole).wrapping_sub(start + len),
            false => start,
        };
        self.swap((
            along(self.x_step, size.0, x, width),
            along(self.y_step, size.1, y, height),
        ))
    }
}
