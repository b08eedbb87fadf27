//! Drawing into the frame.

use ssd_common::plumbing::{Key, Record, Sheet, View, fit_canvas, take_canvas};

use super::{Buffer, Ssd1850};
use crate::frame::{Canvas, LightFrame};
use crate::native::{Pages, Target};
use crate::{Frame, Shade};

impl<B, D, RST, F: Buffer> Target<Pages> for Ssd1850<B, D, RST, F> {
    fn lend_sheet(this: &mut Self, key: Key) -> Sheet<'_, Pages, impl Record> {
        F::lend_sheet(&mut this.memory, key)
    }
}

impl<B, D, RST, F: Buffer> Ssd1850<B, D, RST, F> {
    /// Sets a pixel in the frame. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, shade: Shade) {
        Self::lend_sheet(self, Key).set_pixel(x, y, shade);
    }

    /// Reads a pixel from the frame, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<Shade> {
        self.view().get_pixel(x, y)
    }

    /// Sets every pixel in the frame.
    pub fn fill(&mut self, shade: Shade) {
        Self::lend_sheet(self, Key).clear(shade);
    }

    fn view(&self) -> View<'_, Pages> {
        F::lend_view(&self.memory, Key)
    }
}

impl<B, D, RST, F: LightFrame<Frame = Frame<PAGES>>, const PAGES: usize> Ssd1850<B, D, RST, F> {
    /// Gives `canvas` the size and orientation that this driver draws in, and has the next
    /// [`take_changes`](Self::take_changes) look at all of it.
    pub fn fit(&self, canvas: &mut Canvas<PAGES>) {
        fit_canvas(canvas, *self.view().viewport);
    }

    /// Copies what was drawn on `canvas` into the frame, without touching the bus. The canvas is
    /// then free for another task to draw on, while this one flushes.
    pub fn take_changes(&mut self, canvas: &mut Canvas<PAGES>) {
        take_canvas(&mut F::frame(&mut self.memory).marked, canvas);
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::image::GetPixel;
    use embedded_graphics_core::pixelcolor::Gray2;
    use embedded_graphics_core::prelude::{GrayColor, OriginDimensions, Point, Size};

    use super::{Buffer, Ssd1850};
    use crate::Monochrome;

    ssd_common::plumbing::draw_on_surface!([B, D, RST, F: Buffer] Ssd1850<B, D, RST, F>, Gray2);

    impl<B, D, RST, F: Buffer> Ssd1850<B, D, RST, F> {
        /// A target for `BinaryColor` drawables: `On` is black ink and `Off` is white.
        pub fn monochrome(&mut self) -> Monochrome<'_, Self> {
            Monochrome::new(self, Gray2::BLACK, Gray2::WHITE)
        }
    }

    impl<B, D, RST, F: Buffer> OriginDimensions for Ssd1850<B, D, RST, F> {
        fn size(&self) -> Size {
            self.view().viewport.size()
        }
    }

    impl<B, D, RST, F: Buffer> GetPixel for Ssd1850<B, D, RST, F> {
        type Color = Gray2;

        fn pixel(&self, at: Point) -> Option<Gray2> {
            self.get_pixel(at.x, at.y).map(Gray2::from)
        }
    }
}
