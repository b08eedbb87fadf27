//! The black-and-white pictures of the graphic chips. Most repeat all over RAM, so that glass of any
//! size and offset shows them.

use embedded_graphics_core::prelude::{DrawTarget, Pixel, Point};

/// Rulers have a number every so many pixels.
pub(crate) const PITCH: u8 = 8;
/// The width and height of a two-digit number.
pub(crate) const NUMBER_SIZE: [u8; 2] = [7, 5];

/// Three dots by five, the top row in the highest bits.
const DIGITS: [u16; 10] = [
    0b111_101_101_101_111,
    0b010_110_010_010_111,
    0b111_001_111_100_111,
    0b111_001_111_001_111,
    0b101_101_111_001_001,
    0b111_100_111_001_111,
    0b111_100_111_101_111,
    0b111_001_001_001_001,
    0b111_101_111_101_111,
    0b111_101_111_001_111,
];

/// The value indexes a pair of x and y.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Axis {
    Columns,
    Rows,
}

/// The first and last pixel along an axis.
pub(crate) type Span = [u8; 2];

#[derive(Clone, Copy)]
pub(crate) enum Picture {
    Squares,
    /// Slanted, so that rows in the wrong order bend or break them.
    Stripes,
    Letters,
    /// Number n starts at pixel n x `PITCH` of this axis.
    Ruler(Axis),
    /// Eight dashes within `across`. The first is on pixel `from` of `axis`, and each other one
    /// pixel further in `direction`, so the number in sight tells where the glass ends.
    Stairs {
        axis: Axis,
        from: u8,
        direction: i16,
        across: Span,
    },
    /// The outline of these columns and rows.
    Border([Span; 2]),
}

impl Picture {
    pub(crate) fn draw<T: DrawTarget>(
        self,
        target: &mut T,
        [ink, paper]: [T::Color; 2],
    ) -> Result<(), T::Error> {
        paint(target, |x, y| if self.has_ink(x, y) { ink } else { paper })
    }

    fn has_ink(self, x: u8, y: u8) -> bool {
        match self {
            Self::Squares => (x / 8 + y / 8).is_multiple_of(2),
            Self::Stripes => (x + y) % 24 < 6,
            Self::Letters => matches!((x % 8, y % 8), (0, 0..7) | (0..5, 0) | (0..4, 3)),
            // Every other number stands lower, so that two do not read as one.
            Self::Ruler(Axis::Columns) => {
                number_has_ink(x / PITCH, x % PITCH, (y + x / PITCH % 2 * 6) % 12)
            }
            Self::Ruler(Axis::Rows) => number_has_ink(y / PITCH, x % 14, y % PITCH),
            Self::Stairs {
                axis,
                from,
                direction,
                across: [first, last],
            } => {
                let (position, along) = match axis {
                    Axis::Columns => (x, y),
                    Axis::Rows => (y, x),
                };
                let dash = (i16::from(position) - i16::from(from)) * direction;
                let pitch = i16::from((last + 1 - first) / PITCH).max(1);
                let into_dash = i16::from(along) - i16::from(first) - dash * pitch;
                (0..PITCH.into()).contains(&dash)
                    && (0..(pitch * 2 / 3).max(1)).contains(&into_dash)
            }
            Self::Border([columns @ [left, right], rows @ [top, bottom]]) => {
                let within = (left..=right).contains(&x) && (top..=bottom).contains(&y);
                within && (columns.contains(&x) || rows.contains(&y))
            }
        }
    }
}

fn number_has_ink(number: u8, x: u8, y: u8) -> bool {
    let (digit, x) = match (x, y) {
        (0..=2, 0..=4) => (number / 10, x),
        (4..=6, 0..=4) => (number, x - 4),
        _ => return false,
    };
    DIGITS[usize::from(digit % 10)] >> (14 - 3 * y - x) & 1 == 1
}

/// Gives every pixel of `target` its colour.
pub(crate) fn paint<T: DrawTarget>(
    target: &mut T,
    color: impl Fn(u8, u8) -> T::Color,
) -> Result<(), T::Error> {
    let size = target.bounding_box().size;
    let points = (0..size.height as u8).flat_map(|y| (0..size.width as u8).map(move |x| (x, y)));
    target.draw_iter(points.map(|(x, y)| Pixel(Point::new(x.into(), y.into()), color(x, y))))
}
