//! Starts the driver that the SUBJECT variable named at build time. No other is linked.

use core::convert::Infallible;
use core::hint::black_box;
use core::marker::PhantomData;

use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::{BinaryColor, Gray2};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ssd1306::prelude::{DisplayConfig, DisplayRotation, DisplaySize128x64};
use ssd1770::{Rgb444, Ssd1770};
use ssd1850::{Rotation, Ssd1850};

use crate::applications::Palette;
use crate::hardware::Hardware;
pub use crate::subject_name::is_subject;
use crate::{in_static, naive};

/// For the scenes that count cycles alone.
pub const WITH_ENGINE: ssd1770::Config =
    ssd1770::Config::ssd1770().with_engine(ssd1770::Switch::On);

/// What a program does with a graphic display.
pub trait Program {
    /// The SSD1770's configuration.
    const COLOR: ssd1770::Config = ssd1770::Config::ssd1770();

    /// `turn` is `None` for the peers.
    fn run<T: DrawTarget<Color: Palette>>(
        display: &mut T,
        colors: [T::Color; 2],
        flush: impl Fn(&mut T),
        turn: Option<fn(&mut T, Rotation)>,
    );
}

/// Takes every pixel and keeps none: what embedded-graphics itself costs.
struct Null<C, const WIDTH: u32, const HEIGHT: u32>(PhantomData<C>);

impl<C, const WIDTH: u32, const HEIGHT: u32> OriginDimensions for Null<C, WIDTH, HEIGHT> {
    fn size(&self) -> Size {
        Size::new(WIDTH, HEIGHT)
    }
}

impl<C: PixelColor, const WIDTH: u32, const HEIGHT: u32> DrawTarget for Null<C, WIDTH, HEIGHT> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for pixel in pixels {
            black_box(pixel);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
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

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}

pub fn check<E>(outcome: Result<(), E>) {
    if outcome.is_err() {
        crate::fail();
    }
}

/// One of our graphic drivers on 4-wire SPI with default settings, not yet initialised.
#[macro_export]
macro_rules! connect {
    ($hardware:ty, $driver:path, $config:expr) => {{
        use $crate::hardware::Hardware;
        let bus = ssd1850::bus::FourWireSpi::new(
            <$hardware as Hardware>::NEW,
            <$hardware as Hardware>::DC,
        );
        $driver(bus, <$hardware as Hardware>::NEW, $config)
            .with_reset(<$hardware as Hardware>::RESET)
    }};
}

/// Runs `P` on the subject.
#[inline(always)]
pub fn run_graphic<P: Program, H: Hardware>() {
    macro_rules! ours {
        ($driver:path, $config:expr, $frame:ty) => {{
            let frame = in_static!($frame = <$frame>::new());
            let mut lcd = connect!(H, $driver, $config).buffered(frame);
            check(lcd.init());
            P::run(
                &mut lcd,
                colors(),
                |lcd| check(lcd.flush()),
                Some(|lcd, rotation| lcd.set_orientation(rotation)),
            );
        }};
    }
    // Start-up is not counted, so the naive drivers leave it to ours.
    macro_rules! naive {
        ($driver:path, $config:expr, $naive:ty) => {{
            check(connect!(H, $driver, $config).init());
            let display = in_static!($naive = <$naive>::NEW);
            let flush = |display: &mut $naive| check(display.flush(H::NEW, H::DC).ok_or(()));
            P::run(display, colors(), flush, None);
        }};
    }

    if const { is_subject("null") } {
        P::run(
            &mut Null::<BinaryColor, 128, 64>(PhantomData),
            colors(),
            |_| {},
            None,
        );
    } else if const { is_subject("ssd1850-null") } {
        P::run(
            &mut Null::<Gray2, 128, 64>(PhantomData),
            colors(),
            |_| {},
            None,
        );
    } else if const { is_subject("ssd1770-null") } {
        P::run(
            &mut Null::<Rgb444, 104, 80>(PhantomData),
            colors(),
            |_| {},
            None,
        );
    } else if const { is_subject("ssd1850-naive") } {
        naive!(Ssd1850::new, ssd1850::Config::ssd1850(), naive::Gray);
    } else if const { is_subject("ssd1770-naive") } {
        naive!(Ssd1770::new, ssd1770::Config::ssd1770(), naive::Color);
    } else if const { is_subject("ssd1850") } {
        ours!(
            Ssd1850::new,
            ssd1850::Config::ssd1850(),
            ssd1850::DiffFrame<8>
        );
    } else if const { is_subject("ssd1850-light") } {
        ours!(Ssd1850::new, ssd1850::Config::ssd1850(), ssd1850::Frame<8>);
    } else if const { is_subject("ssd1770") } {
        ours!(Ssd1770::new, P::COLOR, ssd1770::DiffFrame);
    } else if const { is_subject("ssd1770-light") } {
        ours!(Ssd1770::new, P::COLOR, ssd1770::Frame);
    } else {
        run_peer::<P, H>();
    }
}

fn colors<C: Palette>() -> [C; 2] {
    [C::INK, C::PAPER]
}

#[inline(always)]
fn run_peer<P: Program, H: Hardware>() {
    let (interface, mut reset, mut delay) = (SPIInterface::new(H::NEW, H::DC), H::RESET, H::NEW);
    if const { is_subject("ssd1306") } {
        let display = ssd1306::Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0);
        let mut display = display.into_buffered_graphics_mode();
        check(display.reset(&mut reset, &mut delay));
        check(display.init());
        P::run(
            &mut display,
            colors(),
            |display| check(display.flush()),
            None,
        );
    } else if const { is_subject("st7565") } {
        let buffer =
            in_static!(st7565::GraphicsPageBuffer<128, 8> = st7565::GraphicsPageBuffer::new());
        let display = st7565::ST7565::new(interface, st7565::displays::DOGL128_6_EXT12V);
        let mut display = display.into_graphics_mode(buffer);
        check(display.reset(&mut reset, &mut delay));
        P::run(
            &mut display,
            colors(),
            |display| check(display.flush()),
            None,
        );
    } else if const { is_subject("mipidsi") } {
        // The buffer that its own examples use.
        let buffer = in_static!([u8; 512] = [0; 512]);
        let interface = mipidsi::interface::SpiInterface::new(H::NEW, H::DC, buffer);
        let builder = mipidsi::Builder::new(mipidsi::models::ST7735s, interface);
        match builder
            .display_size(104, 80)
            .reset_pin(reset)
            .init(&mut delay)
        {
            Ok(mut display) => P::run(&mut display, colors(), |_| {}, None),
            Err(_) => crate::fail(),
        }
    }
}
