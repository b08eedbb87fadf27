//! A picture drawn the slow and obvious way, to compare the simulated glass with.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use ssd_common::graphics::{Orientation, Rotation};
use ssd_sim::{Picture, Rgb};

/// Implements only `draw_iter`, so everything else takes embedded-graphics' per-pixel path.
#[derive(Clone, Debug)]
pub struct Reference<C> {
    width: i32,
    height: i32,
    pixels: Vec<C>,
    /// Applies to what is drawn next.
    pub orientation: Orientation,
}

impl<C: PixelColor> Reference<C> {
    /// Glass of this size, all in one colour.
    pub fn new(width: u8, height: u8, background: C) -> Self {
        let pixels = vec![background; usize::from(width) * usize::from(height)];
        Self {
            width: width.into(),
            height: height.into(),
            pixels,
            orientation: Orientation::default(),
        }
    }

    fn index(&self, at: Point) -> Option<usize> {
        let Size { width, height } = self.size();
        if !(0..width as i32).contains(&at.x) || !(0..height as i32).contains(&at.y) {
            return None;
        }
        let x = if self.orientation.is_mirrored() {
            width as i32 - 1 - at.x
        } else {
            at.x
        };
        let (column, row) = match self.orientation.rotation() {
            Rotation::Deg0 => (x, at.y),
            Rotation::Deg90 => (self.width - 1 - at.y, x),
            Rotation::Deg180 => (self.width - 1 - x, self.height - 1 - at.y),
            Rotation::Deg270 => (at.y, self.height - 1 - x),
        };
        Some((row * self.width + column) as usize)
    }

    /// The colour at a drawing coordinate.
    pub fn get(&self, at: Point) -> Option<C> {
        Some(self.pixels[self.index(at)?])
    }

    /// What the glass should show.
    pub fn picture(&self, rgb: impl Fn(C) -> Rgb) -> Picture {
        Picture::from_fn(self.width as usize, self.height as usize, |x, y| {
            rgb(self.pixels[y * self.width as usize + x])
        })
    }
}

impl<C> OriginDimensions for Reference<C> {
    fn size(&self) -> Size {
        let size = Size::new(self.width as u32, self.height as u32);
        match self.orientation.rotation() {
            Rotation::Deg0 | Rotation::Deg180 => size,
            Rotation::Deg90 | Rotation::Deg270 => Size::new(size.height, size.width),
        }
    }
}

impl<C: PixelColor> DrawTarget for Reference<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(at, color) in pixels {
            if let Some(index) = self.index(at) {
                self.pixels[index] = color;
            }
        }
        Ok(())
    }
}

/// How a `Gray2` looks on the SSD1850 with the default palette.
pub fn gray(color: embedded_graphics::pixelcolor::Gray2) -> Rgb {
    [85 * color.luma(); 3]
}

/// How an `Rgb444` looks on the SSD1770.
pub fn rgb(color: ssd1770::Rgb444) -> Rgb {
    color.levels().map(|level| 17 * level)
}

/// How an `Rgb332` looks through the even table, as levels rounded from sevenths and thirds.
pub fn shallow_rgb(color: ssd1770::Rgb332) -> Rgb {
    let level = |level: u8| 17 * [0, 2, 5, 7, 8, 10, 13, 15][usize::from(level)];
    [level(color.r()), level(color.g()), 85 * color.b()]
}
