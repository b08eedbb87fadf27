//! A draw target for toolkits that bring their own colour type, and want to own the display.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, PixelColor};
use embedded_graphics_core::primitives::Rectangle;

use super::monochrome::Converted;

/// Owns the target `T`, and draws colours of type `C` on it as the nearest that it has.
///
/// Unlike embedded-graphics' `color_converted` it borrows nothing, so it is `'static` if `T` is.
/// Fills stay fills. It derefs to `T`, so a driver's `flush` and settings stay in reach.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::{Gray2, Rgb888}, prelude::*};
/// use ssd_common::graphics::adapter::ColorAdapter;
///
/// let mut display = ColorAdapter::<_, Rgb888>::new(MockDisplay::<Gray2>::new());
/// let Ok(()) = Pixel(Point::zero(), Rgb888::new(170, 170, 170)).draw(&mut display);
/// display.assert_pattern(&["2"]);
/// ```
pub struct ColorAdapter<T, C> {
    target: T,
    source: PhantomData<fn(C)>,
}

impl<T, C> ColorAdapter<T, C> {
    /// Wraps `target`.
    pub const fn new(target: T) -> Self {
        Self {
            target,
            source: PhantomData,
        }
    }

    /// Gives back the target.
    pub fn into_inner(self) -> T {
        self.target
    }
}

impl<T, C> Deref for ColorAdapter<T, C> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.target
    }
}

impl<T, C> DerefMut for ColorAdapter<T, C> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.target
    }
}

impl<T: fmt::Debug, C> fmt::Debug for ColorAdapter<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ColorAdapter").field(&self.target).finish()
    }
}

impl<T: Dimensions, C> Dimensions for ColorAdapter<T, C> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<T: DrawTarget, C: PixelColor + Into<T::Color>> DrawTarget for ColorAdapter<T, C> {
    type Color = C;
    type Error = T::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), T::Error> {
        let convert = |Pixel(at, color): Pixel<C>| Pixel(at, color.into());
        self.target.draw_iter(pixels.into_iter().map(convert))
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), T::Error> {
        let (colors, convert) = (colors.into_iter(), C::into);
        self.target
            .fill_contiguous(area, Converted { colors, convert })
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), T::Error> {
        self.target.fill_solid(area, color.into())
    }

    fn clear(&mut self, color: C) -> Result<(), T::Error> {
        self.target.clear(color.into())
    }
}
