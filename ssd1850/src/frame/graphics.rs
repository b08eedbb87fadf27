//! embedded-graphics on a [`Surface`].

use embedded_graphics_core::pixelcolor::Gray2;
use embedded_graphics_core::prelude::{GrayColor, Pixel};
use embedded_graphics_core::primitives::Rectangle;

use super::Strip;
use super::surface::Surface;
use crate::Shade;

// RAM counts darkness and `Gray2` counts light.
impl From<Gray2> for Shade {
    #[inline]
    fn from(color: Gray2) -> Self {
        Self::from_bits(!color.luma())
    }
}

impl From<Shade> for Gray2 {
    fn from(shade: Shade) -> Self {
        Self::new(3 - shade as u8)
    }
}

#[inline]
pub(crate) fn draw_iter(
    surface: &mut impl Surface,
    pixels: impl IntoIterator<Item = Pixel<Gray2>>,
) {
    surface
        .viewport()
        .place(pixels, |dot, color| surface.plot(dot, color.into()));
}

#[inline]
pub(crate) fn fill_contiguous(
    surface: &mut impl Surface,
    area: &Rectangle,
    colors: impl IntoIterator<Item = Gray2>,
) {
    surface
        .viewport()
        .scan(area, colors, |dot, color| surface.plot(dot, color.into()));
}

/// Makes `$target` a `DrawTarget` that draws on the place `$surface`.
macro_rules! draw_on_surface {
    ([$($generics:tt)*] $target:ty, |$this:ident| $surface:expr) => {
        const _: () = {
            use embedded_graphics_core::pixelcolor::Gray2;
            use embedded_graphics_core::prelude::{DrawTarget, GrayColor, OriginDimensions, Pixel, Size};
            use embedded_graphics_core::primitives::Rectangle;
            use $crate::Monochrome;
            use $crate::frame::graphics;

            impl<$($generics)*> $target {
                /// A target for `BinaryColor` drawables: `On` is black ink and `Off` is white.
                pub fn monochrome(&mut self) -> Monochrome<'_, Self> {
                    Monochrome::new(self, Gray2::BLACK, Gray2::WHITE)
                }
            }

            impl<$($generics)*> OriginDimensions for $target {
                fn size(&self) -> Size {
                    let $this = self;
                    $surface.viewport().size()
                }
            }

            impl<$($generics)*> DrawTarget for $target {
                type Color = Gray2;
                type Error = core::convert::Infallible;

                fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Self::Error>
                where
                    I: IntoIterator<Item = Pixel<Gray2>>,
                {
                    let $this = self;
                    graphics::draw_iter(&mut $surface, pixels);
                    Ok(())
                }

                fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Self::Error>
                where
                    I: IntoIterator<Item = Gray2>,
                {
                    let $this = self;
                    graphics::fill_contiguous(&mut $surface, area, colors);
                    Ok(())
                }

                fn fill_solid(&mut self, area: &Rectangle, color: Gray2) -> Result<(), Self::Error> {
                    let $this = self;
                    let area = $surface.viewport().clip(area);
                    $surface.fill(area, color.into());
                    Ok(())
                }

                fn clear(&mut self, color: Gray2) -> Result<(), Self::Error> {
                    let $this = self;
                    let area = $surface.viewport().whole();
                    $surface.fill(area, color.into());
                    Ok(())
                }
            }
        };
    };
}
pub(crate) use draw_on_surface;

draw_on_surface!([] Strip, |strip| (*strip));
