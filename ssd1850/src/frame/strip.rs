use ssd_common::graphics::native::Target;
use ssd_common::plumbing::{Draft, Key, Record, Sheet, Viewport};

use super::pages::{Page, Pages};
use crate::Shade;

/// What `render` draws on: it has the coordinates of the whole screen, and keeps only the pixels
/// that fall on one page of the glass.
#[derive(Debug)]
pub struct Strip {
    page: Draft<Pages, 1>,
}

impl Target<Pages> for Strip {
    fn lend_sheet(this: &mut Self, _: Key) -> Sheet<'_, Pages, impl Record> {
        this.page.sheet()
    }
}

impl Strip {
    pub(crate) fn white(page: u8, viewport: Viewport) -> Self {
        let mut strip = Self { page: Draft::BLANK };
        strip.page.sheet().set_viewport(viewport.strip(8 * page, 8));
        strip
    }

    pub(crate) fn page(&self) -> &Page {
        &self.page.view().bands[0]
    }

    /// Sets a pixel. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, shade: Shade) {
        self.page.sheet().set_pixel(x, y, shade);
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::pixelcolor::Gray2;
    use embedded_graphics_core::prelude::{GrayColor, OriginDimensions, Size};
    use embedded_graphics_core::primitives::Rectangle;

    use super::Strip;
    use crate::Monochrome;

    ssd_common::plumbing::draw_on_surface!([] Strip, Gray2);

    impl Strip {
        /// The part of the screen that this strip keeps: eight rows, or on a turned picture eight
        /// columns. Whatever lies outside it need not be drawn.
        pub fn area(&self) -> Rectangle {
            self.page.view().viewport.kept()
        }

        /// A target for `BinaryColor` drawables: `On` is black ink and `Off` is white.
        pub fn monochrome(&mut self) -> Monochrome<'_, Self> {
            Monochrome::new(self, Gray2::BLACK, Gray2::WHITE)
        }
    }

    impl OriginDimensions for Strip {
        fn size(&self) -> Size {
            self.page.view().viewport.size()
        }
    }
}
