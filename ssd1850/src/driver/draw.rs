//! Drawing into the frame.

use ssd_common::plumbing::{Store, Surface, fit_canvas, surface_in_field};

use super::{Buffer, Ssd1850};
use crate::frame::Canvas;
use crate::{Frame, Shade};

surface_in_field!([B, D, RST, F: Buffer] Ssd1850<B, D, RST, &mut F>, memory: F);

impl<B, D, RST, F: Buffer> Ssd1850<B, D, RST, &mut F> {
    /// Sets a pixel in the frame. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, shade: Shade) {
        self.sheet_mut().set_pixel(x, y, shade);
    }

    /// Reads a pixel from the frame, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<Shade> {
        self.sheet().get_pixel(x, y)
    }

    /// Sets every pixel in the frame.
    pub fn fill(&mut self, shade: Shade) {
        self.sheet_mut().clear(shade);
    }
}

impl<B, D, RST, const PAGES: usize> Ssd1850<B, D, RST, &mut Frame<PAGES>> {
    /// Gives `canvas` the size and orientation that this driver draws in, and has the next
    /// [`take_changes`](Self::take_changes) look at all of it.
    pub fn fit(&self, canvas: &mut Canvas<PAGES>) {
        fit_canvas(canvas, *self.sheet().viewport());
    }

    /// Copies what was drawn on `canvas` into the frame, without touching the bus. The canvas is
    /// then free for another task to draw on, while this one flushes.
    pub fn take_changes(&mut self, canvas: &mut Canvas<PAGES>) {
        self.memory.shown().sheet.take_bands(canvas.sheet_mut());
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::image::GetPixel;
    use embedded_graphics_core::pixelcolor::Gray2;
    use embedded_graphics_core::prelude::{GrayColor, OriginDimensions, Point, Size};

    use super::{Buffer, Ssd1850, Surface};
    use crate::Monochrome;

    ssd_common::plumbing::draw_on_surface!([B, D, RST, F: Buffer] Ssd1850<B, D, RST, &mut F>, Gray2);

    impl<B, D, RST, F: Buffer> Ssd1850<B, D, RST, &mut F> {
        /// A target for `BinaryColor` drawables: `On` is black ink and `Off` is white.
        pub fn monochrome(&mut self) -> Monochrome<'_, Self> {
            Monochrome::new(self, Gray2::BLACK, Gray2::WHITE)
        }
    }

    impl<B, D, RST, F: Buffer> OriginDimensions for Ssd1850<B, D, RST, &mut F> {
        fn size(&self) -> Size {
            self.sheet().viewport().size()
        }
    }

    impl<B, D, RST, F: Buffer> GetPixel for Ssd1850<B, D, RST, &mut F> {
        type Color = Gray2;

        fn pixel(&self, at: Point) -> Option<Gray2> {
            self.get_pixel(at.x, at.y).map(Gray2::from)
        }
    }
}
