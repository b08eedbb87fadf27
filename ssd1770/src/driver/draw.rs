//! Drawing into the frame.

use super::{Buffer, Ssd1770};
use crate::Color;
use crate::frame::row;

impl<B, D, RST, F: Buffer<C>, C: Color, BUSY> Ssd1770<B, D, RST, &mut F, C, BUSY> {
    /// Sets a pixel in the frame. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, color: C) {
        if let Some(dot) = self.memory.frame().viewport.dot(x, y) {
            self.memory.plot(dot, color);
        }
    }

    /// Reads a pixel from the frame, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<C> {
        let frame = self.memory.frame();
        let dot = frame.viewport.dot(x, y)?;
        Some(row::get(frame.rows.get(dot.row())?, dot.column()))
    }

    /// Sets every pixel in the frame.
    pub fn fill(&mut self, color: C) {
        self.memory
            .fill(self.memory.frame().viewport.whole(), color);
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use core::convert::Infallible;

    use embedded_graphics_core::image::GetPixel;
    use embedded_graphics_core::prelude::{
        DrawTarget, OriginDimensions, Pixel, PixelColor, Point, RgbColor, Size,
    };
    use embedded_graphics_core::primitives::Rectangle;

    use super::{Buffer, Color, Ssd1770};
    use crate::Monochrome;

    impl<B, D, RST, M, C: RgbColor, BUSY> Ssd1770<B, D, RST, M, C, BUSY>
    where
        Self: DrawTarget<Color = C>,
    {
        /// A target for `BinaryColor` drawables: `On` is white and `Off` is black.
        pub fn monochrome(&mut self) -> Monochrome<'_, Self> {
            Monochrome::new(self, C::WHITE, C::BLACK)
        }
    }

    impl<B, D, RST, F: Buffer<C>, C: Color, BUSY> OriginDimensions
        for Ssd1770<B, D, RST, &mut F, C, BUSY>
    {
        fn size(&self) -> Size {
            self.memory.frame().viewport.size()
        }
    }

    impl<B, D, RST, F: Buffer<C>, C: Color + PixelColor, BUSY> DrawTarget
        for Ssd1770<B, D, RST, &mut F, C, BUSY>
    {
        type Color = C;
        type Error = Infallible;

        fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(
            &mut self,
            pixels: I,
        ) -> Result<(), Infallible> {
            let surface = &mut *self.memory;
            surface
                .frame()
                .viewport
                .place(pixels, |dot, color| surface.plot(dot, color));
            Ok(())
        }

        fn fill_contiguous<I: IntoIterator<Item = C>>(
            &mut self,
            area: &Rectangle,
            colors: I,
        ) -> Result<(), Infallible> {
            let surface = &mut *self.memory;
            surface
                .frame()
                .viewport
                .scan(area, colors, |dot, color| surface.plot(dot, color));
            Ok(())
        }

        fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
            self.memory
                .fill(self.memory.frame().viewport.clip(area), color);
            Ok(())
        }
    }

    impl<B, D, RST, F: Buffer<C>, C: Color + PixelColor, BUSY> GetPixel
        for Ssd1770<B, D, RST, &mut F, C, BUSY>
    {
        type Color = C;

        fn pixel(&self, at: Point) -> Option<C> {
            self.get_pixel(at.x, at.y)
        }
    }
}
