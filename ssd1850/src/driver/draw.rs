//! Drawing into the frame.

use super::{Buffer, Ssd1850};
use crate::Shade;

impl<B, D, RST, F: Buffer> Ssd1850<B, D, RST, &mut F> {
    /// Sets a pixel in the frame. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, shade: Shade) {
        self.memory.plot_at(x, y, shade);
    }

    /// Reads a pixel from the frame, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<Shade> {
        self.memory.shade_at(x, y)
    }

    /// Sets every pixel in the frame.
    pub fn fill(&mut self, shade: Shade) {
        self.memory.fill(self.memory.viewport().whole(), shade);
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::image::GetPixel;
    use embedded_graphics_core::pixelcolor::Gray2;
    use embedded_graphics_core::prelude::Point;

    use super::{Buffer, Ssd1850};

    crate::frame::graphics::draw_on_surface!([B, D, RST, F: Buffer] Ssd1850<B, D, RST, &mut F>, |lcd| (*lcd.memory));

    impl<B, D, RST, F: Buffer> GetPixel for Ssd1850<B, D, RST, &mut F> {
        type Color = Gray2;

        fn pixel(&self, at: Point) -> Option<Gray2> {
            self.get_pixel(at.x, at.y).map(Gray2::from)
        }
    }
}
