//! embedded-graphics on a [`Sheet`].

use embedded_graphics_core::prelude::{Pixel, PixelColor};
use embedded_graphics_core::primitives::Rectangle;

use super::packing::Packing;
use super::record::Record;
use super::sheet::{Count, LONGEST_LINE, Sheet};

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// As `DrawTarget::draw_iter`.
    #[inline]
    pub fn draw_iter<C: PixelColor + Into<P::Color>>(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
    ) {
        self.note_all();
        let viewport = *self.viewport();
        pixels.into_iter().for_each(|Pixel(at, color)| {
            if let Some(dot) = viewport.dot(at.x, at.y) {
                self.plot(dot, color.into());
            }
        });
    }

    /// As `DrawTarget::fill_contiguous`. `colors` may end early or never.
    #[inline]
    pub fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item: Into<P::Color>>,
    ) {
        let mut lines = self.viewport().lines(area);
        let Some(in_ram) = lines.area() else { return };
        self.note(in_ram);
        let (mut colors, mut buffer) = (colors.into_iter(), [P::ZERO; LONGEST_LINE]);
        while let Some(line) = lines.next(&mut colors) {
            let wanted = line.left.min(LONGEST_LINE);
            let got = gather(&mut colors, &mut buffer[..wanted]).min(wanted);
            self.put_line(line.next, &mut buffer[..got]);
            if got < wanted {
                return;
            }
        }
    }
}

/// A loop of its own, so that the few registers of a Cortex-M0 are the iterator's.
#[inline(never)]
fn gather<C>(colors: &mut impl Iterator<Item: Into<C>>, buffer: &mut [C]) -> usize {
    for (count, slot) in buffer.iter_mut().enumerate() {
        match colors.next() {
            Some(color) => *slot = color.into(),
            None => return count,
        }
    }
    buffer.len()
}

/// Makes the [`Surface`](crate::plumbing::Surface) `$target` a `DrawTarget` of `$color`.
#[doc(hidden)]
#[macro_export]
macro_rules! __draw_on_surface {
    ([$($generics:tt)*] $target:ty, $color:ty) => {
        const _: () = {
            use core::convert::Infallible;

            use embedded_graphics_core::prelude::{DrawTarget, Pixel};
            use embedded_graphics_core::primitives::Rectangle;
            use $crate::plumbing::Surface;

            impl<$($generics)*> DrawTarget for $target {
                type Color = $color;
                type Error = Infallible;

                fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
                where
                    I: IntoIterator<Item = Pixel<$color>>,
                {
                    self.sheet_mut().draw_iter(pixels);
                    Ok(())
                }

                fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
                where
                    I: IntoIterator<Item = $color>,
                {
                    self.sheet_mut().fill_contiguous(area, colors);
                    Ok(())
                }

                fn fill_solid(&mut self, area: &Rectangle, color: $color) -> Result<(), Infallible> {
                    let Rectangle { top_left, size } = *area;
                    self.sheet_mut()
                        .fill_rectangle(top_left.x, top_left.y, size.width, size.height, color.into());
                    Ok(())
                }

                fn clear(&mut self, color: $color) -> Result<(), Infallible> {
                    self.sheet_mut().clear(color.into());
                    Ok(())
                }
            }
        };
    };
}
