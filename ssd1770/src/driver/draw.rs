//! Drawing into the frame.

use core::borrow::BorrowMut;

use ssd_common::plumbing::{Key, Record, Sheet, View, fit_canvas, take_canvas};

use super::{Buffer, Ssd1770};
use crate::frame::Canvas;
use crate::native::{Rows, Target};
use crate::{Color, Frame};

impl<B, D, RST, F: Buffer<C>, C: Color, BUSY> Target<Rows<C>> for Ssd1770<B, D, RST, F, C, BUSY> {
    fn lend_sheet(this: &mut Self, key: Key) -> Sheet<'_, Rows<C>, impl Record> {
        F::lend_sheet(&mut this.memory, key)
    }
}

impl<B, D, RST, F: Buffer<C>, C: Color, BUSY> Ssd1770<B, D, RST, F, C, BUSY> {
    /// Sets a pixel in the frame. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, color: C) {
        Self::lend_sheet(self, Key).set_pixel(x, y, color);
    }

    /// Reads a pixel from the frame, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<C> {
        self.view().get_pixel(x, y)
    }

    /// Sets every pixel in the frame.
    pub fn fill(&mut self, color: C) {
        Self::lend_sheet(self, Key).clear(color);
    }

    fn view(&self) -> View<'_, Rows<C>> {
        F::lend_view(&self.memory, Key)
    }
}

impl<B, D, RST, F: Buffer<C> + BorrowMut<Frame<C>>, C: Color, BUSY> Ssd1770<B, D, RST, F, C, BUSY> {
    /// Gives `canvas` the size and orientation that this driver draws in, and has the next
    /// [`take_changes`](Self::take_changes) look at all of it.
    pub fn fit(&self, canvas: &mut Canvas<C>) {
        fit_canvas(canvas, *self.view().viewport);
    }

    /// Copies what was drawn on `canvas` into the frame, without touching the bus. The canvas is
    /// then free for another task to draw on, while this one flushes.
    pub fn take_changes(&mut self, canvas: &mut Canvas<C>) {
        take_canvas(&mut self.memory.borrow_mut().marked, canvas);
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::image::GetPixel;
    use embedded_graphics_core::prelude::{
        DrawTarget, OriginDimensions, PixelColor, Point, RgbColor, Size,
    };

    use super::{Buffer, Color, Ssd1770};
    use crate::Monochrome;

    ssd_common::plumbing::draw_on_surface!([B, D, RST, F: Buffer<C>, C: Color + PixelColor, BUSY] Ssd1770<B, D, RST, F, C, BUSY>, C);

    impl<B, D, RST, M, C: RgbColor, BUSY> Ssd1770<B, D, RST, M, C, BUSY>
    where
        Self: DrawTarget<Color = C>,
    {
        /// A target for `BinaryColor` drawables: `On` is white and `Off` is black.
        pub fn monochrome(&mut self) -> Monochrome<'_, Self> {
            Monochrome::new(self, C::WHITE, C::BLACK)
        }
    }

    impl<B, D, RST, F: Buffer<C>, C: Color, BUSY> OriginDimensions for Ssd1770<B, D, RST, F, C, BUSY> {
        fn size(&self) -> Size {
            self.view().viewport.size()
        }
    }

    impl<B, D, RST, F: Buffer<C>, C: Color + PixelColor, BUSY> GetPixel
        for Ssd1770<B, D, RST, F, C, BUSY>
    {
        type Color = C;

        fn pixel(&self, at: Point) -> Option<C> {
            self.get_pixel(at.x, at.y)
        }
    }
}
