//! Maps the user's coordinates to the chip's RAM.

use super::{Orientation, Rotation};

/// Both graphic chips have at most 128 columns and 128 rows.
const ROW: i16 = 128;

/// A place in RAM: `row * 128 + column`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dot(usize);

impl Dot {
    /// The dot in this column and row.
    pub const fn at(column: usize, row: usize) -> Self {
        Self(row * ROW as usize + column)
    }

    /// The area of this dot alone.
    pub const fn area(self) -> Area {
        let (column, row) = (self.column() as u8, self.row() as u8);
        Area {
            left: column,
            top: row,
            right: column,
            bottom: row,
        }
    }

    /// Its column.
    #[inline(always)]
    pub const fn column(self) -> usize {
        self.0 % ROW as usize
    }

    /// Its row.
    #[inline(always)]
    pub const fn row(self) -> usize {
        self.0 / ROW as usize
    }

    #[inline(always)]
    pub(super) const fn moved(self, step: isize) -> Self {
        Self(self.0.wrapping_add_signed(step))
    }
}

/// A rectangle that is not empty. All four edges belong to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "four edges")]
pub struct Area {
    pub left: u8,
    pub top: u8,
    pub right: u8,
    pub bottom: u8,
}

impl Area {
    /// The smallest area that holds both.
    #[must_use]
    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// How many pixels it has.
    pub const fn pixels(self) -> u32 {
        (self.right.abs_diff(self.left) as u32 + 1) * (self.bottom.abs_diff(self.top) as u32 + 1)
    }
}

/// The coordinates on one axis of the picture whose pixels are kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Kept {
    first: u8,
    end: u8,
}

impl Kept {
    const fn up_to(end: u8) -> Self {
        Self { first: 0, end }
    }

    /// The first and last of `len` coordinates from `start` that are kept.
    #[inline(always)]
    fn clip(self, start: i32, len: u32) -> Option<(u8, u8)> {
        let first = start.max(self.first.into());
        let (before, room) = (
            first.wrapping_sub(start) as u32,
            i32::from(self.end) - first,
        );
        let count = len.saturating_sub(before).min(room.max(0) as u32);
        (count > 0).then(|| (first as u8, (first as u32 + count - 1) as u8))
    }
}

/// Every orientation is an origin and two steps, so no drawing loop branches on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Viewport {
    width: u8,
    height: u8,
    kept_x: Kept,
    kept_y: Kept,
    origin: i16,
    pub(super) step_x: i16,
    pub(super) step_y: i16,
}

impl Viewport {
    /// Has no pixels.
    pub const EMPTY: Self = Self {
        width: 0,
        height: 0,
        kept_x: Kept::up_to(0),
        kept_y: Kept::up_to(0),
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
            kept_x: Kept::up_to(width),
            kept_y: Kept::up_to(height),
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

    /// For a sheet that stands for only `rows` rows of RAM from `top` on. The picture keeps its
    /// size, and what [`dot`](Self::dot) gives for the rest of it lies beyond that sheet.
    #[must_use]
    pub fn strip(mut self, top: u8, rows: u8) -> Self {
        let (kept, step) = match self.keeps_rows() {
            true => (&mut self.kept_y, self.step_y),
            false => (&mut self.kept_x, self.step_x),
        };
        let (below_origin, rows) = (i16::from(top) - self.origin / ROW, i16::from(rows));
        let first = if step > 0 {
            below_origin
        } else {
            1 - below_origin - rows
        };
        let limit = |coordinate: i16| coordinate.max(0).min(kept.end.into()) as u8;
        *kept = Kept {
            first: limit(first),
            end: limit(first + rows),
        };
        self.origin = self.origin.wrapping_sub(i16::from(top) * ROW);
        self
    }

    /// Whether a row of the picture is a row of RAM.
    pub const fn keeps_rows(&self) -> bool {
        self.step_x.unsigned_abs() == 1
    }

    /// Whether the picture lies in RAM neither turned nor mirrored.
    #[inline]
    pub const fn is_upright(&self) -> bool {
        self.step_x == 1 && self.step_y > 0
    }

    /// The picture's width.
    #[inline]
    pub const fn width(&self) -> u8 {
        self.width
    }

    /// The picture's height.
    #[inline]
    pub const fn height(&self) -> u8 {
        self.height
    }

    /// The RAM behind a pixel, or `None` off screen.
    #[inline(always)]
    pub const fn dot(&self, x: i32, y: i32) -> Option<Dot> {
        // As unsigned numbers, negative coordinates are too large as well.
        if x as u32 >= self.width as u32 || y as u32 >= self.height as u32 {
            return None;
        }
        Some(self.dot_on_screen(x as u8, y as u8))
    }

    #[inline(always)]
    pub(super) const fn dot_on_screen(&self, x: u8, y: u8) -> Dot {
        let offset = x as isize * self.step_x as isize + y as isize * self.step_y as isize;
        Dot((self.origin as isize + offset) as usize)
    }

    /// The RAM behind the whole screen.
    pub fn whole(&self) -> Option<Area> {
        self.area(0, 0, u32::MAX, u32::MAX)
    }

    /// The RAM behind the part of a rectangle that is on screen.
    #[inline]
    pub fn area(&self, x: i32, y: i32, width: u32, height: u32) -> Option<Area> {
        Some(self.in_ram(self.visible(x, y, width, height)?))
    }

    /// The part of a rectangle that is on screen, in the picture's coordinates.
    #[inline]
    pub(super) fn visible(&self, x: i32, y: i32, width: u32, height: u32) -> Option<Area> {
        let (left, right) = self.kept_x.clip(x, width)?;
        let (top, bottom) = self.kept_y.clip(y, height)?;
        Some(Area {
            left,
            top,
            right,
            bottom,
        })
    }

    /// The RAM behind what [`visible`](Self::visible) gave.
    #[inline]
    pub(super) fn in_ram(&self, seen: Area) -> Area {
        let corner = |x, y| self.dot_on_screen(x, y).area();
        corner(seen.left, seen.top).union(corner(seen.right, seen.bottom))
    }
}
