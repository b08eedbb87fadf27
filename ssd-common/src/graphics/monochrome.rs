use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel};
use embedded_graphics_core::primitives::Rectangle;

/// Lets `BinaryColor` fonts, icons and widgets draw on a gray or colour display, in two colours
/// of your choice. Get one from a driver's `monochrome` method.
#[derive(Debug)]
pub struct Monochrome<'a, T: DrawTarget> {
    target: &'a mut T,
    on: T::Color,
    off: T::Color,
}

impl<'a, T: DrawTarget> Monochrome<'a, T> {
    /// Draws `BinaryColor::On` as `on` and `BinaryColor::Off` as `off`.
    pub fn new(target: &'a mut T, on: T::Color, off: T::Color) -> Self {
        Self { target, on, off }
    }

    fn converter(&self) -> impl Fn(BinaryColor) -> T::Color + use<T> {
        let (on, off) = (self.on, self.off);
        move |color| if color.is_on() { on } else { off }
    }
}

impl<T: DrawTarget> Dimensions for Monochrome<'_, T> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<T: DrawTarget> DrawTarget for Monochrome<'_, T> {
    type Color = BinaryColor;
    type Error = T::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), T::Error>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let convert = self.converter();
        self.target.draw_iter(
            pixels
                .into_iter()
                .map(|Pixel(at, color)| Pixel(at, convert(color))),
        )
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), T::Error>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let convert = self.converter();
        self.target.fill_contiguous(
            area,
            Converted {
                colors: colors.into_iter(),
                convert,
            },
        )
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), T::Error> {
        self.target.fill_solid(area, self.converter()(color))
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), T::Error> {
        self.target.clear(self.converter()(color))
    }
}

/// Unlike `map`, this passes `nth` on, so clipped colours are skipped as fast as the source can.
pub(super) struct Converted<I, F> {
    pub(super) colors: I,
    pub(super) convert: F,
}

impl<I: Iterator, C, F: Fn(I::Item) -> C> Iterator for Converted<I, F> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.colors.next().map(&self.convert)
    }

    fn nth(&mut self, n: usize) -> Option<C> {
        self.colors.nth(n).map(&self.convert)
    }
}
