use core::fmt;

use super::packing::Packing;
use super::record::Touched;
use super::sheet::{Bands, Sheet};
use super::surface::{Draft, SheetOf, Surface};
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
    sheet: Draft<P, BANDS>,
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
            sheet: Sheet::BLANK,
            fitted: false,
        }
    }

    /// Sets a pixel. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, color: P::Color) {
        self.sheet_mut().set_pixel(x, y, color);
    }

    /// Reads a pixel, or `None` off screen.
    pub fn get_pixel(&self, x: i32, y: i32) -> Option<P::Color> {
        match self.fitted {
            true => self.sheet.get_pixel(x, y),
            false => Self::UPRIGHT.dot(x, y).map(|_| P::ZERO),
        }
    }

    /// Sets every pixel.
    pub fn fill(&mut self, color: P::Color) {
        self.sheet_mut().clear(color);
    }
}

/// Gives `canvas` the picture of `viewport`, and makes all of it count as drawn.
pub fn fit_canvas<P: Packing, const BANDS: usize>(
    canvas: &mut Canvas<P, BANDS>,
    viewport: Viewport,
) {
    canvas.sheet.set_viewport(viewport);
    canvas.sheet.touch_all();
    canvas.fitted = true;
}

impl<P: Packing, const BANDS: usize> Surface for Canvas<P, BANDS> {
    type Packing = P;
    type Record = Touched;
    type Bands = Bands<BANDS>;

    #[inline(always)]
    fn sheet(&self) -> &SheetOf<Self> {
        &self.sheet
    }

    #[inline(always)]
    fn sheet_mut(&mut self) -> &mut SheetOf<Self> {
        if !self.fitted {
            fit_canvas(self, Self::UPRIGHT);
        }
        &mut self.sheet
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
    use embedded_graphics_core::prelude::{OriginDimensions, Point, Size};

    use super::Canvas;
    use crate::graphics::packing::PixelPacking;

    crate::__draw_on_surface!([P: PixelPacking, const BANDS: usize] Canvas<P, BANDS>, P::Pixel);

    impl<P: PixelPacking, const BANDS: usize> OriginDimensions for Canvas<P, BANDS> {
        fn size(&self) -> Size {
            if self.fitted {
                self.sheet.viewport()
            } else {
                &Self::UPRIGHT
            }
            .size()
        }
    }

    impl<P: PixelPacking, const BANDS: usize> GetPixel for Canvas<P, BANDS> {
        type Color = P::Pixel;

        fn pixel(&self, at: Point) -> Option<P::Pixel> {
            self.get_pixel(at.x, at.y).map(P::Pixel::from)
        }
    }
}
