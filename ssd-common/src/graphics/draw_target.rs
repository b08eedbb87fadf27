//! embedded-graphics on a [`Sheet`].

use embedded_graphics_core::prelude::{Pixel, PixelColor};
use embedded_graphics_core::primitives::Rectangle;

use super::packing::Packing;
use super::record::Record;
use super::sheet::Sheet;

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// As `DrawTarget::draw_iter`.
    pub fn draw_iter<C: PixelColor + Into<P::Color>>(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
    ) {
        self.note_all();
        for Pixel(at, color) in pixels {
            self.put(at.x, at.y, color.into());
        }
    }

    /// As `DrawTarget::fill_contiguous`.
    pub fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item: Into<P::Color>>,
    ) {
        self.paint(&area.into(), colors.into_iter());
    }

    /// As `DrawTarget::fill_solid`.
    pub fn fill_solid(&mut self, area: &Rectangle, color: P::Color) {
        self.fill(&area.into(), color);
    }
}

/// Makes the [`Target`](crate::graphics::native::Target) `$target` a `DrawTarget` of `$color`.
#[doc(hidden)]
#[macro_export]
macro_rules! __draw_on_surface {
    ([$($generics:tt)*] $target:ty, $color:ty) => {
        const _: () = {
            use core::convert::Infallible;

            use embedded_graphics_core::prelude::{DrawTarget, Pixel};
            use embedded_graphics_core::primitives::Rectangle;
            use $crate::graphics::native::Target;
            use $crate::plumbing::Key;

            impl<$($generics)*> DrawTarget for $target {
                type Color = $color;
                type Error = Infallible;

                fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
                where
                    I: IntoIterator<Item = Pixel<$color>>,
                {
                    Target::lend_sheet(self, Key).draw_iter(pixels);
                    Ok(())
                }

                fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
                where
                    I: IntoIterator<Item = $color>,
                {
                    Target::lend_sheet(self, Key).fill_contiguous(area, colors);
                    Ok(())
                }

                fn fill_solid(&mut self, area: &Rectangle, color: $color) -> Result<(), Infallible> {
                    Target::lend_sheet(self, Key).fill_solid(area, color.into());
                    Ok(())
                }

                fn clear(&mut self, color: $color) -> Result<(), Infallible> {
                    Target::lend_sheet(self, Key).clear(color.into());
                    Ok(())
                }
            }
        };
    };
}
