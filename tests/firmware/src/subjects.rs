//! Starts the driver that the SUBJECT variable named at build time. No other is linked.

use core::convert::Infallible;
use core::hint::black_box;

use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::{BinaryColor, Gray2};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ssd1306::prelude::{DisplayConfig, DisplayRotation, DisplaySize128x64};
use ssd1770::{Rgb444, Ssd1770};
use ssd1850::bus::FourWireSpi;
use ssd1850::{Rotation, Ssd1850};

use crate::hardware::Wire;
use crate::in_static;

pub const fn is_subject(name: &str) -> bool {
    let Some(subject) = option_env!("SUBJECT") else {
        return false;
    };
    let (mut left, mut right) = (subject.as_bytes(), name.as_bytes());
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if *a != *b {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty() && right.is_empty()
}

/// What a program does with a graphic display.
pub trait Program {
    /// `turn` is `None` for the peers.
    fn run<T: DrawTarget>(
        display: &mut T,
        colors: [T::Color; 2],
        flush: impl Fn(&mut T),
        turn: Option<fn(&mut T, Rotation)>,
    );
}

/// Takes every pixel and keeps none: what embedded-graphics itself costs.
struct Null;

impl OriginDimensions for Null {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Null {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for pixel in pixels {
            black_box(pixel);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        for color in colors
            .into_iter()
            .take((area.size.width * area.size.height) as usize)
        {
            black_box(color);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}

pub fn check<E>(outcome: Result<(), E>) {
    if outcome.is_err() {
        crate::fail();
    }
}

macro_rules! ours {
    ($program:ty, $driver:ident, $config:expr, $colors:expr, $frame:expr) => {{
        let mut lcd = $driver::new(FourWireSpi::new(Wire, Wire), Wire, $config)
            .with_reset(Wire)
            .buffered($frame);
        check(lcd.init());
        <$program>::run(
            &mut lcd,
            $colors,
            |lcd| check(lcd.flush()),
            Some(|lcd, rotation| lcd.set_orientation(rotation)),
        );
    }};
}

#[inline(always)]
pub fn run_graphic<P: Program>() {
    let (mono, gray, color) = (
        [BinaryColor::On, BinaryColor::Off],
        [Gray2::BLACK, Gray2::WHITE],
        [Rgb444::WHITE, Rgb444::BLACK],
    );
    if const { is_subject("null") } {
        P::run(&mut Null, mono, |_| {}, None);
    } else if const { is_subject("ssd1306") } {
        let display = ssd1306::Ssd1306::new(
            SPIInterface::new(Wire, Wire),
            DisplaySize128x64,
            DisplayRotation::Rotate0,
        );
        let mut display = display.into_buffered_graphics_mode();
        check(display.reset(&mut Wire, &mut Wire));
        check(display.init());
        P::run(&mut display, mono, |display| check(display.flush()), None);
    } else if const { is_subject("st7565") } {
        let buffer =
            in_static!(st7565::GraphicsPageBuffer<128, 8> = st7565::GraphicsPageBuffer::new());
        let mut display = st7565::ST7565::new(
            SPIInterface::new(Wire, Wire),
            st7565::displays::DOGL128_6_EXT12V,
        )
        .into_graphics_mode(buffer);
        check(display.reset(&mut Wire, &mut Wire));
        P::run(&mut display, mono, |display| check(display.flush()), None);
    } else if const { is_subject("ssd1850") } {
        ours!(
            P,
            Ssd1850,
            ssd1850::Config::ssd1850(),
            gray,
            in_static!(ssd1850::DiffFrame<8> = ssd1850::DiffFrame::new())
        );
    } else if const { is_subject("ssd1850-light") } {
        ours!(
            P,
            Ssd1850,
            ssd1850::Config::ssd1850(),
            gray,
            in_static!(ssd1850::Frame<8> = ssd1850::Frame::new())
        );
    } else if const { is_subject("ssd1770") } {
        ours!(
            P,
            Ssd1770,
            ssd1770::Config::ssd1770(),
            color,
            in_static!(ssd1770::DiffFrame = ssd1770::DiffFrame::new())
        );
    } else if const { is_subject("ssd1770-light") } {
        ours!(
            P,
            Ssd1770,
            ssd1770::Config::ssd1770(),
            color,
            in_static!(ssd1770::Frame = ssd1770::Frame::new())
        );
    }
}
