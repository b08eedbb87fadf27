//! An [`Image`] on any embedded-graphics target.

use embedded_graphics_core::image::{GetPixel, ImageDrawable};
use embedded_graphics_core::prelude::{
    DrawTarget, OriginDimensions, Pixel, PixelColor, Point, PointsIter, Size,
};
use embedded_graphics_core::primitives::Rectangle;

use super::image::Image;
use crate::graphics::packing::Packing;

impl<P: Packing<Pixel: PixelColor>> OriginDimensions for Image<'_, P> {
    fn size(&self) -> Size {
        Size::new(self.width().into(), self.height().into())
    }
}

/// A transparent pixel is `None`.
impl<P: Packing<Pixel: PixelColor>> GetPixel for Image<'_, P> {
    type Color = P::Pixel;

    fn pixel(&self, at: Point) -> Option<P::Pixel> {
        let within = |at: i32, len| {
            u16::try_from(at)
                .ok()
                .filter(|&at| at < len)
                .map(usize::from)
        };
        let (x, y) = (within(at.x, self.width())?, within(at.y, self.height())?);
        self.picture.get::<P>(x, y).map(P::Pixel::from)
    }
}

impl<P: Packing<Pixel: PixelColor>> ImageDrawable for Image<'_, P> {
    type Color = P::Pixel;

    fn draw<D: DrawTarget<Color = P::Pixel>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &Rectangle::new(Point::zero(), self.size()))
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = P::Pixel>,
    {
        let fits = |start: i32, len: u32, limit: u16| {
            u32::try_from(start).is_ok_and(|start| start.saturating_add(len) <= limit.into())
        };
        let Rectangle { top_left, size } = *area;
        // As with `ImageRaw`, an area that is partly outside draws nothing.
        if !fits(top_left.x, size.width, self.width())
            || !fits(top_left.y, size.height, self.height())
        {
            return Ok(());
        }
        let drawn = Rectangle::new(Point::zero(), size);
        let pixels = drawn
            .points()
            .filter_map(|at| Some(Pixel(at, self.pixel(top_left + at)?)));
        if self.picture.opaque.is_empty() {
            target.fill_contiguous(&drawn, pixels.map(|Pixel(_, color)| color))
        } else {
            target.draw_iter(pixels)
        }
    }
}
