//! embedded-graphics without a frame.
//!
//! A plain window cannot write half a pair of pixels, nor start in the last row or column, and the
//! bus may be unable to read the neighbours. So all such pixels are painted as areas of one colour.

use embedded_graphics_core::prelude::{OriginDimensions, Pixel, PixelColor, Size};
use embedded_graphics_core::primitives::Rectangle;
use ssd_common::plumbing::{Area, Dot};

use super::{
    Bus, BusyPin, Delay, OrError, OrFault, Ssd1770, Supported, Unbuffered, bisync, only_sync,
};
use crate::frame::row;
use crate::frame::window::Window;
use crate::scroll::Footer;
use crate::{Color, ResetPin, command};

/// Neighbouring pixels of one colour in a row or a column, not yet sent.
type Stroke<C> = Option<(Area, C)>;

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, C: Color + PixelColor, BUSY: BusyPin>
    Ssd1770<B, D, RST, Unbuffered, C, BUSY>
{
    /// `DrawTarget::fill_solid`, for async code too.
    pub async fn fill_rectangle(
        &mut self,
        area: &Rectangle,
        color: C,
    ) -> OrError<(), B, RST, BUSY> {
        self.fill_area(self.settings.config.panel.viewport().clip(area), color)
            .await
    }

    /// `DrawTarget::draw_iter`, for async code too.
    pub async fn draw_pixels(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
    ) -> OrError<(), B, RST, BUSY> {
        self.begin().await?;
        let viewport = self.settings.config.panel.viewport();
        let mut stroke = None;
        for Pixel(at, color) in pixels {
            if let Some(dot) = viewport.dot(at.x, at.y) {
                self.extend(&mut stroke, dot, color).await?;
            }
        }
        self.end(stroke).await
    }

    /// `DrawTarget::fill_contiguous`, for async code too.
    pub async fn draw_image(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = C>,
    ) -> OrError<(), B, RST, BUSY> {
        self.begin().await?;
        let viewport = self.settings.config.panel.viewport();
        let (mut colors, mut stroke) = (colors.into_iter(), None);
        let mut lines = viewport.lines(area);
        while let Some(line) = lines.next(&mut colors) {
            if !viewport.keeps_rows() {
                for (dot, color) in line.zip(&mut colors) {
                    self.extend(&mut stroke, dot, color).await?;
                }
                continue;
            }
            let (mut words, mut drawn) = (C::BLACK_ROW, None::<Area>);
            for (dot, color) in line.zip(&mut colors) {
                row::set(&mut words, dot.column(), color);
                drawn = Some(drawn.map_or(dot.area(), |drawn| drawn.union(dot.area())));
            }
            let Some(drawn) = drawn else { break };
            self.send_row(drawn, &words, &mut stroke).await?;
        }
        self.end(stroke).await
    }

    async fn send_row(
        &mut self,
        drawn: Area,
        words: &C::Words,
        stroke: &mut Stroke<C>,
    ) -> OrError<(), B, RST, BUSY> {
        let (left, right, top) = (
            usize::from(drawn.left),
            usize::from(drawn.right) + 1,
            usize::from(drawn.top),
        );
        let window = Window::row(top, left.div_ceil(2), right / 2);
        let mut sent = 0..0;
        let places = Footer::places(self.settings.footer(), top..top + 1);
        let places = places
            .into_iter()
            .flatten()
            .map(|row| Window::row(row, window.left, window.right));
        if window.left < window.right && places.clone().all(Window::can_start::<C>) {
            for place in places {
                self.port
                    .open(place.commands::<C>(), command::write_ram())
                    .await?;
                self.port.write_data(window.part_of::<C>(words)).await?;
            }
            sent = 2 * window.left..2 * window.right;
        }
        for column in (left..right).filter(|column| !sent.contains(column)) {
            self.extend(stroke, Dot::at(column, top), row::get::<C>(words, column))
                .await?;
        }
        Ok(())
    }

    async fn extend(
        &mut self,
        stroke: &mut Stroke<C>,
        dot: Dot,
        color: C,
    ) -> OrFault<(), B, RST, BUSY> {
        if let Some((area, own)) = stroke {
            let grown = area.union(dot.area());
            if *own == color && grown.pixels() == area.pixels() + 1 {
                *area = grown;
                return Ok(());
            }
            self.paint(*area, *own).await?;
        }
        *stroke = Some((dot.area(), color));
        Ok(())
    }

    async fn end(&mut self, stroke: Stroke<C>) -> OrError<(), B, RST, BUSY> {
        if let Some((area, color)) = stroke {
            self.paint(area, color).await?;
        }
        self.port.link.finish();
        Ok(())
    }
}

impl<B, D, RST, C, BUSY> OriginDimensions for Ssd1770<B, D, RST, Unbuffered, C, BUSY> {
    fn size(&self) -> Size {
        self.settings.config.panel.viewport().size()
    }
}

#[only_sync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, C: Color + PixelColor, BUSY: BusyPin>
    embedded_graphics_core::prelude::DrawTarget for Ssd1770<B, D, RST, Unbuffered, C, BUSY>
{
    type Color = C;
    type Error = super::Failure<B, RST, BUSY>;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        self.draw_pixels(pixels)
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        self.draw_image(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Self::Error> {
        self.fill_rectangle(area, color)
    }
}
