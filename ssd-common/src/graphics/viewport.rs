//! Maps the user's coordinates to the chip's RAM.

use super::{Orientation, Rotation};

/// Both graphic chips have at most 128 columns and 128 rows.
const ROW: i16 = 128;

/// A place in RAM: `row * 128 + column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dot(pub(super) usize);

impl Dot {
    pub const fn at(column: usize, row: usize) -> Self {
        Self(row * ROW as usize + column)
    }

    pub const fn area(self) -> Area {
        let (column, row) = (self.column() as u8, self.row() as u8);
        Area {
            left: column,
            top: row,
            right: column,
            bottom: row,
        }
    }

    #[inline]
    pub const fn column(self) -> usize {
        self.0 % ROW as usize
    }

    #[inline]
    pub const fn row(self) -> usize {
        self.0 / ROW as usize
    }
}

/// A rectangle of RAM that is not empty. All four edges belong to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub left: u8,
    pub top: u8,
    pub right: u8,
    pub bottom: u8,
}

impl Area {
    /// The smallest area that holds both.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub const fn pixels(self) -> u32 {
        (self.right.abs_diff(self.left) as u32 + 1) * (self.bottom.abs_diff(self.top) as u32 + 1)
    }
}

/// Every orientation is an origin and two steps, so no drawing loop branches on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Viewport {
    width: u8,
    height: u8,
    origin: i16,
    pub(super) step_x: i16,
    pub(super) step_y: i16,
}

impl Viewport {
    /// Has no pixels, and is all zeros so that a frame holding it fits in `.bss`.
    pub const EMPTY: Self = Self {
        width: 0,
        height: 0,
        origin: 0,
        step_x: 0,
        step_y: 0,
    };

    /// For glass of `columns` by `rows` that shows RAM from `first_column` on. Glass that cannot
    /// exist gets no pixels.
    pub const fn new(first_column: u8, columns: u8, rows: u8, orientation: Orientation) -> Self {
        let left = first_column as i16;
        let right = left + columns as i16 - 1;
        if columns == 0 || rows == 0 || right >= ROW || rows as i16 > ROW {
            return Self::EMPTY;
        }
        let bottom = (rows as i16 - 1) * ROW;
        let (width, height, mut origin, mut step_x, step_y) = match orientation.rotation() {
            Rotation::Deg0 => (columns, rows, left, 1, ROW),
            Rotation::Deg90 => (rows, columns, right, ROW, -1),
            Rotation::Deg180 => (columns, rows, bottom + right, -1, -ROW),
            Rotation::Deg270 => (rows, columns, bottom + left, -ROW, 1),
        };
        if orientation.is_mirrored() {
            origin += (width as i16 - 1) * step_x;
            step_x = -step_x;
        }
        Self {
            width,
            height,
            origin,
            step_x,
            step_y,
        }
    }

    /// For glass that shows RAM from `first_row` on.
    #[must_use]
    pub const fn lowered(mut self, first_row: u8) -> Self {
        self.origin = self.origin.wrapping_add(first_row as i16 * ROW);
        self
    }

    /// Whether a row of the picture is a row of RAM.
    pub const fn keeps_rows(&self) -> bool {
        self.step_x.unsigned_abs() == 1
    }

    #[inline]
    pub const fn width(&self) -> u8 {
        self.width
    }

    #[inline]
    pub const fn height(&self) -> u8 {
        self.height
    }

    #[inline]
    pub const fn dot(&self, x: i32, y: i32) -> Option<Dot> {
        // As unsigned numbers, negative coordinates are too large as well.
        if x as u32 >= self.width as u32 || y as u32 >= self.height as u32 {
            return None;
        }
        Some(self.dot_on_screen(x as u8, y as u8))
    }

    #[inline]
    pub(super) const fn dot_on_screen(&self, x: u8, y: u8) -> Dot {
        let offset = x as isize * self.step_x as isize + y as isize * self.step_y as isize;
        Dot((self.origin as isize + offset) as usize)
    }

    /// The RAM behind the whole screen.
    pub fn whole(&self) -> Option<Area> {
        self.area(0, 0, u32::MAX, u32::MAX)
    }

    /// The RAM behind the part of a rectangle that is on screen.
    pub fn area(&self, x: i32, y: i32, width: u32, height: u32) -> Option<Area> {
        let (first_x, last_x) = visible(x, width, self.width)?;
        let (first_y, last_y) = visible(y, height, self.height)?;
        Some(
            self.dot_on_screen(first_x, first_y)
                .area()
                .union(self.dot_on_screen(last_x, last_y).area()),
        )
    }
}

/// The first and last of `len` coordinates from `start` that lie in `0..limit`.
pub(super) fn visible(start: i32, len: u32, limit: u8) -> Option<(u8, u8)> {
    let first = start.max(0);
    let end = start.saturating_add_unsigned(len).min(limit.into());
    (first < end).then(|| (first as u8, (end - 1) as u8))
}
