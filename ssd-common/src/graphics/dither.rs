//! Photos and gradients on a display with few levels.

use core::fmt;
use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, PixelColor, Point};
use embedded_graphics_core::primitives::Rectangle;

use super::quantize::Quantize;

/// Bayer's 8 x 8 matrix, spread over 2 to 254.
const THRESHOLDS: [[u8; 8]; 8] = {
    let mut matrix = [[2; 8]; 8];
    let mut index = 0;
    while index < 3 * 64 {
        let (x, y, bit) = (index % 8, index / 8 % 8, index / 64);
        let rank = 2 * ((x ^ y) >> bit & 1) + (y >> bit & 1);
        matrix[y][x] += (rank << (6 - 2 * bit)) as u8;
        index += 1;
    }
    matrix
};

fn dither<C: Quantize>(color: impl Into<Rgb888>, x: u32, y: u32) -> C {
    C::quantize(color.into(), THRESHOLDS[y as usize % 8][x as usize % 8])
}

/// Draws colours of type `C` on a target that lacks them, as an ordered dither: a fine pattern of
/// the nearest levels. It takes no RAM.
///
/// The pattern is fixed to the screen, so what is drawn again in the same place changes no pixel,
/// and a colour that the target has stays solid. `C` is anything that converts to `Rgb888`.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::{Gray2, Gray8}, prelude::*, primitives::Rectangle};
/// use ssd_common::graphics::dither::Dither;
///
/// let mut display = MockDisplay::<Gray2>::new();
/// let area = Rectangle::new(Point::zero(), Size::new(4, 2));
/// let Ok(()) = Dither::new(&mut display).fill_solid(&area, Gray8::new(128));
/// display.assert_pattern(&["1212", "2121"]);
/// ```
pub struct Dither<'a, T, C> {
    target: &'a mut T,
    source: PhantomData<C>,
}

impl<'a, T: DrawTarget<Color: Quantize>, C> Dither<'a, T, C> {
    /// Dithers onto a target of `Gray2`, or of the SSD1770's `Rgb332` or `Rgb444`.
    pub fn new(target: &'a mut T) -> Self {
        Self {
            target,
            source: PhantomData,
        }
    }
}

impl<T, C> fmt::Debug for Dither<'_, T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dither").finish_non_exhaustive()
    }
}

impl<T: Dimensions, C> Dimensions for Dither<'_, T, C> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<T: DrawTarget<Color: Quantize>, C: PixelColor + Into<Rgb888>> DrawTarget for Dither<'_, T, C> {
    type Color = C;
    type Error = T::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), T::Error> {
        let convert = |Pixel(at, color)| Pixel(at, dither(color, at.x as u32, at.y as u32));
        self.target.draw_iter(pixels.into_iter().map(convert))
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), T::Error> {
        self.target
            .fill_contiguous(area, Dithered::over(area, colors.into_iter()))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), T::Error> {
        let color = color.into();
        let lower = T::Color::quantize(color, 2);
        if lower == T::Color::quantize(color, 254) {
            return self.target.fill_solid(area, lower);
        }
        self.target
            .fill_contiguous(area, Dithered::over(area, core::iter::repeat(color)))
    }
}

/// The colours of an area, row by row. It passes `nth` on, so that clipping stays cheap.
struct Dithered<I, C> {
    colors: I,
    top_left: Point,
    width: u32,
    /// Both count from the corner.
    column: u32,
    row: u32,
    result: PhantomData<C>,
}

impl<I, C> Dithered<I, C> {
    fn over(area: &Rectangle, colors: I) -> Self {
        Self {
            colors,
            top_left: area.top_left,
            width: area.size.width,
            column: 0,
            row: 0,
            result: PhantomData,
        }
    }

    fn pass(&mut self, pixels: u32) {
        let left_in_row = self.width.wrapping_sub(self.column);
        match pixels.checked_sub(left_in_row) {
            None => self.column = self.column.wrapping_add(pixels),
            Some(beyond) => {
                let rows = beyond.checked_div(self.width).unwrap_or(0);
                self.row = self.row.wrapping_add(rows).wrapping_add(1);
                self.column = beyond.checked_rem(self.width).unwrap_or(0);
            }
        }
    }
}

impl<I: Iterator<Item: Into<Rgb888>>, C: Quantize> Iterator for Dithered<I, C> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<C> {
        let color = self.colors.nth(n)?;
        // Where `usize` has 64 bits, the skip is taken in parts.
        let mut skipped = n;
        while skipped > 0 {
            let part = u32::try_from(skipped).unwrap_or(u32::MAX);
            self.pass(part);
            skipped = skipped.saturating_sub(part as usize);
        }
        let x = self.column.wrapping_add_signed(self.top_left.x);
        let y = self.row.wrapping_add_signed(self.top_left.y);
        self.pass(1);
        Some(dither(color, x, y))
    }
}
