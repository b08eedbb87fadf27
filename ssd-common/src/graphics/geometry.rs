//! Places in the picture and in RAM.

/// Both graphic chips have at most 128 columns and 128 rows.
pub(super) const ROW: u16 = 128;

/// A rectangle in the user's coordinates, anywhere and of any size.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rect {
    pub(super) x: i32,
    pub(super) y: i32,
    pub(super) width: u32,
    pub(super) height: u32,
}

impl Rect {
    pub(super) const EVERYWHERE: Self = Self::new(0, 0, u32::MAX, u32::MAX);

    pub(super) const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }
}

/// A place in RAM: `row * 128 + column`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dot(pub(super) u16);

impl Dot {
    /// The dot in this column and row.
    pub const fn at(column: usize, row: usize) -> Self {
        Self((row * ROW as usize + column) as u16)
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
    pub const fn column(self) -> usize {
        (self.0 % ROW) as usize
    }

    /// Its row.
    pub const fn row(self) -> usize {
        (self.0 / ROW) as usize
    }

    /// A step backwards is one that wraps.
    pub(super) const fn moved(self, step: u16, times: usize) -> Self {
        Self(self.0.wrapping_add(step.wrapping_mul(times as u16)))
    }
}

/// A rectangle of RAM as the chips take it: not empty, and all four edges belong to it.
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

/// A rectangle of RAM as loops take it: `right` and `bottom` are just outside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "four edges")]
pub struct Block {
    pub left: usize,
    pub top: usize,
    pub right: usize,
    pub bottom: usize,
}
