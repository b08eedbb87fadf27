use core::fmt;

use super::packing::Packing;
use super::record::Record;
use super::sheet::Sheet;
use super::surface::{Draft, Key, Marked, Target};
use super::viewport::Viewport;
use super::{Orientation, Rotation};

/// A picture that is drawn on apart from its driver, so that one task can draw while another
/// sends. Each graphic driver names its own in its `frame` module.
///
/// The driver's `take_changes` copies what changed into the driver's `Frame`. Only that call needs
/// the canvas: the flush that follows does not. The two together take the RAM of a `DiffFrame`,
/// and like one they send only the true difference.
///
/// A new canvas is all zeros, so as a `static` it takes no flash. It covers the chip's whole RAM,
/// upright, until the driver's `fit` gives it the size and orientation of the glass.
pub struct Canvas<P: Packing, const BANDS: usize> {
    draft: Draft<P, BANDS>,
    fitted: bool,
}

impl<P: Packing, const BANDS: usize> Canvas<P, BANDS> {
    const UPRIGHT: Viewport = {
        let rows = if BANDS < 128 / P::BAND_ROWS {
            BANDS * P::BAND_ROWS
        } else {
            128
        };
        Viewport::new(
            0,
            P::COLUMNS as u8,
            rows as u8,
            Orientation::new(Rotation::Deg0),
        )
    };

    /// A canvas of the colour that a new frame has.
    pub const fn new() -> Self {
        Self {
            draft: Draft::BLANK,
            fitted: false,
        }
    }

    /// Sets a pixel. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, color: P::Color) {
        Target::lend_sheet(self, Key).set_pixel(x, y, color);
    }

    /// Reads a pixel, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<P::Color> {
        match self.fitted {
            true => self.draft.view().get_pixel(x, y),
            false => Self::UPRIGHT.dot(x, y).map(|_| P::ZERO),
        }
    }

    /// Sets every pixel.
    pub fn fill(&mut self, color: P::Color) {
        Target::lend_sheet(self, Key).clear(color);
    }

    fn fitted_draft(&mut self) -> &mut Draft<P, BANDS> {
        if !self.fitted {
            fit_canvas(self, Self::UPRIGHT);
        }
        &mut self.draft
    }
}

/// Gives `canvas` the picture of `viewport`, and makes all of it count as drawn.
pub fn fit_canvas<P: Packing, const BANDS: usize>(
    canvas: &mut Canvas<P, BANDS>,
    viewport: Viewport,
) {
    let mut sheet = canvas.draft.sheet();
    sheet.set_viewport(viewport);
    sheet.mark_all();
    canvas.fitted = true;
}

/// Copies what was drawn on `canvas` into `frame`.
pub fn take_canvas<P: Packing, const BANDS: usize>(
    frame: &mut Marked<P, BANDS>,
    canvas: &mut Canvas<P, BANDS>,
) {
    frame.bands.take_bands(canvas.fitted_draft());
}

impl<P: Packing, const BANDS: usize> Target<P> for Canvas<P, BANDS> {
    fn lend_sheet(this: &mut Self, _: Key) -> Sheet<'_, P, impl Record> {
        this.fitted_draft().sheet()
    }
}

impl<P: Packing, const BANDS: usize> Default for Canvas<P, BANDS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Packing, const BANDS: usize> fmt::Debug for Canvas<P, BANDS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas").finish_non_exhaustive()
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use embedded_graphics_core::image::GetPixel;
    use embedded_graphics_core::prelude::{OriginDimensions, PixelColor, Point, Size};

    use super::Canvas;
    use crate::graphics::packing::Packing;

    crate::__draw_on_surface!([P: Packing<Pixel: PixelColor>, const BANDS: usize] Canvas<P, BANDS>, P::Pixel);

    impl<P: Packing<Pixel: PixelColor>, const BANDS: usize> OriginDimensions for Canvas<P, BANDS> {
        fn size(&self) -> Size {
            if self.fitted {
                self.draft.view().viewport
            } else {
                &Self::UPRIGHT
            }
            .size()
        }
    }

    impl<P: Packing<Pixel: PixelColor>, const BANDS: usize> GetPixel for Canvas<P, BANDS> {
        type Color = P::Pixel;

        fn pixel(&self, at: Point) -> Option<P::Pixel> {
            self.get_pixel(at.x, at.y).map(P::Pixel::from)
        }
    }
}
