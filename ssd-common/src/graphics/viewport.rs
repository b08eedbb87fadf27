//! Maps the user's coordinates to the chip's RAM.

use super::geometry::{Area, Block, Dot, ROW, Rect};
use super::{Orientation, Rotation};

/// One axis of the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Axis {
    len: u8,
    /// The coordinates whose pixels are kept: all of them, except on a strip.
    first: u8,
    end: u8,
    /// How far in RAM the next pixel is.
    pub(super) step: u16,
}

/// The part of a rectangle that is kept, along one axis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Part {
    /// How many of its pixels come before.
    pub(super) hidden: u32,
    pub(super) len: usize,
}

impl Axis {
    const fn new(len: u8, step: i16) -> Self {
        Self {
            len,
            first: 0,
            end: len,
            step: step as u16,
        }
    }

    /// Also gives the first coordinate of that part.
    fn clip(&self, start: i32, len: u32) -> Option<(usize, Part)> {
        let first = start.max(self.first.into());
        let hidden = first.wrapping_sub(start) as u32;
        if first >= self.end.into() || len <= hidden {
            return None;
        }
        let len = (len - hidden).min(u32::from(self.end) - first as u32) as usize;
        Some((first as usize, Part { hidden, len }))
    }
}

/// Where the part of a rectangle that is on screen lies in RAM.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placed {
    pub(super) block: Block,
    /// Behind that part's top left corner.
    pub(super) corner: Dot,
    pub(super) across: Part,
    pub(super) down: Part,
}

/// Every orientation is an origin and two steps, so no drawing loop branches on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Viewport {
    origin: Dot,
    /// How many columns of the picture have the same place in RAM. Sparing those the mapping is 4 %
    /// of the `gauge` scene.
    width_in_place: u8,
    pub(super) x: Axis,
    pub(super) y: Axis,
}

impl Viewport {
    /// Has no pixels, and is all zeros so that a frame holding it fits in `.bss`.
    pub const EMPTY: Self = Self {
        origin: Dot(0),
        width_in_place: 0,
        x: Axis::new(0, 0),
        y: Axis::new(0, 0),
    };

    /// For glass of `columns` by `rows` that shows RAM from `first_column` on. Glass that cannot
    /// exist gets no pixels.
    pub const fn new(first_column: u8, columns: u8, rows: u8, orientation: Orientation) -> Self {
        const DOWN: i16 = ROW as i16;
        let left = first_column as i16;
        let right = left + columns as i16 - 1;
        if columns == 0 || rows == 0 || right >= DOWN || rows as i16 > DOWN {
            return Self::EMPTY;
        }
        let bottom = (rows as i16 - 1) * DOWN;
        let (width, height, mut origin, mut step_x, step_y) = match orientation.rotation() {
            Rotation::Deg0 => (columns, rows, left, 1, DOWN),
            Rotation::Deg90 => (rows, columns, right, DOWN, -1),
            Rotation::Deg180 => (columns, rows, bottom + right, -1, -DOWN),
            Rotation::Deg270 => (rows, columns, bottom + left, -DOWN, 1),
        };
        if orientation.is_mirrored() {
            origin += (width as i16 - 1) * step_x;
            step_x = -step_x;
        }
        Self {
            origin: Dot(origin as u16),
            width_in_place: if origin == 0 && step_x == 1 && step_y == DOWN {
                width
            } else {
                0
            },
            x: Axis::new(width, step_x),
            y: Axis::new(height, step_y),
        }
    }

    /// For glass that shows RAM from `first_row` on.
    #[must_use]
    pub const fn lowered(mut self, first_row: u8) -> Self {
        self.origin = self.origin.moved(ROW, first_row as usize);
        if first_row > 0 {
            self.width_in_place = 0;
        }
        self
    }

    /// For a sheet that stands for only `rows` rows of RAM from `top` on. The picture keeps its
    /// size, and what [`dot`](Self::dot) gives for the rest of it lies beyond that sheet.
    #[must_use]
    pub fn strip(mut self, top: u8, rows: u8) -> Self {
        let (below_origin, rows) = (i16::from(top) - self.origin.row() as i16, i16::from(rows));
        let axis = if self.keeps_rows() {
            &mut self.y
        } else {
            &mut self.x
        };
        let first = if axis.step == ROW {
            below_origin
        } else {
            1 - below_origin - rows
        };
        let limit = |coordinate: i16| coordinate.max(0).min(axis.len.into()) as u8;
        (axis.first, axis.end) = (limit(first), limit(first + rows));
        self.origin = self.origin.moved(ROW.wrapping_neg(), top.into());
        self.width_in_place = 0;
        self
    }

    /// Whether a row of the picture is a row of RAM.
    pub const fn keeps_rows(&self) -> bool {
        !self.x.step.is_multiple_of(ROW)
    }

    /// Whether the picture lies in RAM neither turned nor mirrored.
    pub const fn is_upright(&self) -> bool {
        self.x.step == 1 && self.y.step == ROW
    }

    /// The picture's width.
    pub const fn width(&self) -> u8 {
        self.x.len
    }

    /// The picture's height.
    pub const fn height(&self) -> u8 {
        self.y.len
    }

    /// Whether a pixel is on screen, and its column and row of RAM are `x` and `y`.
    pub(super) const fn is_in_place(&self, x: i32, y: i32) -> bool {
        (x as u32) < self.width_in_place as u32 && (y as u32) < self.y.len as u32
    }

    /// The RAM behind a pixel, or `None` off screen.
    pub const fn dot(&self, x: i32, y: i32) -> Option<Dot> {
        // As unsigned numbers, negative coordinates are too large as well.
        if x as u32 >= self.x.len as u32 || y as u32 >= self.y.len as u32 {
            return None;
        }
        Some(self.from(self.origin, x as usize, y as usize))
    }

    /// The RAM behind the pixel that is `x` and `y` further on than the one at `dot`.
    pub(super) const fn from(&self, dot: Dot, x: usize, y: usize) -> Dot {
        dot.moved(self.x.step, x).moved(self.y.step, y)
    }

    /// The RAM behind the whole screen.
    pub fn whole(&self) -> Option<Area> {
        self.area(0, 0, u32::MAX, u32::MAX)
    }

    /// The RAM behind the part of a rectangle that is on screen.
    pub fn area(&self, x: i32, y: i32, width: u32, height: u32) -> Option<Area> {
        let Block {
            left,
            top,
            right,
            bottom,
        } = self.place(&Rect::new(x, y, width, height))?.block;
        Some(Area {
            left: left as u8,
            top: top as u8,
            right: (right - 1) as u8,
            bottom: (bottom - 1) as u8,
        })
    }

    /// Clips a rectangle. embedded-graphics' own `intersection` overflows on huge ones.
    pub(super) fn place(&self, rect: &Rect) -> Option<Placed> {
        let (x, across) = self.x.clip(rect.x, rect.width)?;
        let (y, down) = self.y.clip(rect.y, rect.height)?;
        let corner = self.from(self.origin, x, y);
        let opposite = self.from(corner, across.len - 1, down.len - 1);
        let between = |a: usize, b: usize| if a <= b { (a, b + 1) } else { (b, a + 1) };
        let (left, right) = between(corner.column(), opposite.column());
        let (top, bottom) = between(corner.row(), opposite.row());
        Some(Placed {
            block: Block {
                left,
                top,
                right,
                bottom,
            },
            corner,
            across,
            down,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{Orientation, Rotation, Viewport};

    /// Four columns by two rows of RAM, after `abc` is drawn over `def` from the origin.
    fn ram(viewport: Viewport) -> [[u8; 4]; 2] {
        let mut ram = [[b'.'; 4]; 2];
        for (index, letter) in (0..).zip(b'a'..=b'f') {
            if let Some(dot) = viewport.dot(index % 3, index / 3) {
                ram[dot.row()][dot.column()] = letter;
            }
        }
        ram
    }

    #[test]
    fn glass_of_three_by_two_that_starts_in_the_second_column() {
        let turned = Orientation::new;
        for (orientation, expected) in [
            (turned(Rotation::Deg0), [b".abc", b".def"]),
            (turned(Rotation::Deg0).mirrored(), [b".cba", b".fed"]),
            (turned(Rotation::Deg90), [b"..da", b"..eb"]),
            (turned(Rotation::Deg180), [b".fed", b".cba"]),
            (turned(Rotation::Deg270), [b".be.", b".ad."]),
        ] {
            assert_eq!(
                ram(Viewport::new(1, 3, 2, orientation)).each_ref(),
                expected
            );
        }
    }

    #[test]
    fn a_rectangle_of_any_size_is_clipped() {
        let upside_down = Viewport::new(0, 10, 8, Rotation::Deg180.into());
        let area = upside_down.area(i32::MIN, 2, u32::MAX, 3).unwrap();
        assert_eq!([area.left, area.top, area.right, area.bottom], [0, 3, 9, 5]);
        assert_eq!(upside_down.area(-3, 0, 3, 1), None);
    }
}
