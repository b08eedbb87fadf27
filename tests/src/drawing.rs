//! Random drawing, with coordinates up to the ends of their types.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use proptest::collection::vec;
use proptest::prelude::*;
use ssd_common::graphics::{Orientation, Rotation};
use ssd1770::Rgb444;

use crate::reference::Reference;

/// One drawing call. Colours are numbers, which each test maps to its own type.
#[derive(Clone, Debug)]
pub enum Stroke {
    /// `draw_iter`.
    Pixels(Vec<(Point, u16)>),
    /// `fill_solid`.
    Fill(Rectangle, u16),
    /// `fill_contiguous`, with a seed and the number of colours.
    Image(Rectangle, u16, u64),
    /// `clear`.
    Clear(u16),
}

fn image_color(seed: u16, index: u64) -> u16 {
    ((index >> (seed % 4)).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 48) as u16 ^ seed
}

/// Skips in constant time, as an image in memory could.
struct Colors<C> {
    seed: u16,
    indices: std::ops::Range<u64>,
    color: fn(u16) -> C,
}

impl<C> Iterator for Colors<C> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<C> {
        Some((self.color)(image_color(self.seed, self.indices.nth(n)?)))
    }
}

impl Stroke {
    /// Makes the call.
    pub fn draw<T: DrawTarget>(
        &self,
        target: &mut T,
        color: fn(u16) -> T::Color,
    ) -> Result<(), T::Error> {
        match *self {
            Self::Pixels(ref pixels) => {
                target.draw_iter(pixels.iter().map(|&(at, number)| Pixel(at, color(number))))
            }
            Self::Fill(area, number) => target.fill_solid(&area, color(number)),
            Self::Image(area, seed, len) => target.fill_contiguous(
                &area,
                Colors {
                    seed,
                    indices: 0..len,
                    color,
                },
            ),
            Self::Clear(number) => target.clear(color(number)),
        }
    }

    /// Works out what the call should do to each pixel of the screen.
    pub fn predict<C: PixelColor>(&self, reference: &mut Reference<C>, color: fn(u16) -> C) {
        let index_in = |area: Rectangle, at: Point| {
            let offset = |position: i32, start: i32, len: u32| {
                u64::try_from(i64::from(position) - i64::from(start))
                    .ok()
                    .filter(|&offset| offset < len.into())
            };
            Some(
                offset(at.y, area.top_left.y, area.size.height)? * u64::from(area.size.width)
                    + offset(at.x, area.top_left.x, area.size.width)?,
            )
        };
        let number_at = |at| match *self {
            Self::Pixels(ref pixels) => pixels
                .iter()
                .rfind(|(own, _)| *own == at)
                .map(|&(_, number)| number),
            Self::Fill(area, number) => index_in(area, at).map(|_| number),
            Self::Image(area, seed, len) => index_in(area, at)
                .filter(|&index| index < len)
                .map(|index| image_color(seed, index)),
            Self::Clear(number) => Some(number),
        };
        let screen = reference.bounding_box();
        let Ok(()) = reference.draw_iter(
            screen
                .points()
                .filter_map(|at| Some(Pixel(at, color(number_at(at)?)))),
        );
    }
}

fn point() -> impl Strategy<Value = Point> {
    let edges = proptest::sample::select(&[
        i32::MIN,
        i32::MAX,
        65_539,
        -65_530,
        0,
        63,
        79,
        102,
        103,
        127,
    ]);
    let coordinate = || prop_oneof![4 => -10..110, 1 => edges.clone()];
    (coordinate(), coordinate()).prop_map(Point::from)
}

fn rectangle() -> impl Strategy<Value = Rectangle> {
    let len = || prop_oneof![5 => 0..12u32, 5 => 0..140u32, 1 => Just(u32::MAX), 1 => Just((1u32 << 31) + 20)];
    (point(), len(), len())
        .prop_map(|(corner, width, height)| Rectangle::new(corner, Size::new(width, height)))
}

/// Any stroke.
pub fn stroke() -> impl Strategy<Value = Stroke> {
    let number = || prop_oneof![Just(0), any::<u16>()];
    prop_oneof![
        3 => vec((point(), number()), 0..12).prop_map(Stroke::Pixels),
        4 => (rectangle(), number()).prop_map(|(area, number)| Stroke::Fill(area, number)),
        3 => (rectangle(), any::<u16>(), prop_oneof![Just(u64::MAX), 0..600u64]).prop_map(|(area, seed, len)| Stroke::Image(area, seed, len)),
        1 => number().prop_map(Stroke::Clear),
    ]
}

/// Any of the eight orientations.
pub fn orientation() -> impl Strategy<Value = Orientation> {
    let rotation = proptest::sample::select(&[
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ]);
    (rotation, any::<bool>()).prop_map(|(rotation, mirror)| {
        if mirror {
            Orientation::new(rotation).mirrored()
        } else {
            rotation.into()
        }
    })
}

/// What to do after a stroke.
#[derive(Clone, Copy, Debug)]
pub enum Then {
    /// Draw on.
    Nothing,
    /// Flush, and check the glass.
    Flush,
    /// Take one step of a flush.
    Step,
    /// Flush in steps, and check the glass.
    AllSteps,
}

/// Strokes in changing orientations. The last one is followed by a flush.
pub fn session() -> impl Strategy<Value = Vec<(Orientation, Stroke, Then)>> {
    let then = proptest::sample::select(&[Then::Nothing, Then::Flush, Then::Step, Then::AllSteps]);
    vec((orientation(), stroke(), then), 1..8).prop_map(|mut steps| {
        steps.push((
            Orientation::default(),
            Stroke::Pixels(Vec::new()),
            Then::Flush,
        ));
        steps
    })
}

/// A stroke's colour on the SSD1850. Zero is white.
pub fn shade(number: u16) -> Gray2 {
    Gray2::new(!number as u8 & 3)
}

/// A stroke's colour on the SSD1770. Zero is black.
pub fn deep(number: u16) -> Rgb444 {
    Rgb444::new((number >> 8) as u8, (number >> 4) as u8, number as u8)
}
