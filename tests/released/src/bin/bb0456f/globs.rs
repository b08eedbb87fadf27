//! Everything imported with `*`: a new name or trait method must not make an old one ambiguous.

#![allow(
    unused_imports,
    reason = "each is there for what it might come to hold"
)]

use core::fmt::Write;

use embedded_graphics::{
    image::*, mono_font::ascii::*, mono_font::*, pixelcolor::*, prelude::*, primitives::*, text::*,
};
use embedded_hal::{delay::*, digital::*, spi::SpiDevice};
use ssd_common::*;
use ssd_sim::{hal::*, *};
use ssd1770::*;
use ssd1800::*;
use ssd1803::*;
use ssd1803a_i2c::*;
use ssd1850::*;

/// Names that a program may well have in a module of its own.
mod own {
    pub struct Canvas;
    pub struct Console;
    pub struct Font;
    pub struct Control;
    pub struct Calibrated;
    pub struct Align;
    pub struct Note;
    pub struct Noise;
    pub struct Instruction;
    pub struct Capture;
}
use own::*;

fn gray() {
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let mut delay: Delay = sim.delay();
    delay.delay_us(1);
    let mut dc: Pin = sim.pin(ssd_sim::Line::Dc);
    dc.set_low().unwrap();
    SpiDevice::write(&mut sim.spi_device(), &[0xE3_u8]).unwrap();

    let bus = ssd1850::bus::FourWireSpi::new(sim.spi_device(), dc);
    let mut frame = ssd1850::DiffFrame::ssd1850();
    let mut lcd = Ssd1850::new(bus, delay, ssd1850::Config::ssd1850()).buffered(&mut frame);
    lcd.init().unwrap();
    let Ok(()) = lcd.clear(Gray2::WHITE);
    let style = MonoTextStyle::new(&FONT_6X10, Gray2::BLACK);
    let centred = Text::with_alignment("21.5", Point::new(64, 40), style, Alignment::Center);
    let Ok(_) = centred.draw(&mut lcd);
    let dots = ImageRaw::<BinaryColor>::new(&[0b0101_0000], 8);
    let Ok(()) = Image::new(&dots, Point::zero()).draw(&mut lcd.monochrome());
    let area = Rectangle::new(Point::new(0, 1), Size::new(2, 1));
    let Ok(()) = lcd.clipped(&area).clear(Gray2::BLACK);
    assert_eq!(lcd.pixel(Point::new(1, 0)), Some(Gray2::BLACK));
    assert_eq!(lcd.size(), lcd.bounding_box().size);
    lcd.set_orientation(Rotation::Deg0);
    lcd.set_display(Switch::On).unwrap();
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &[".#.#", "##.."]);
    lcd.sleep().unwrap();
    lcd.wake().unwrap();
}

fn color() {
    let sim = Sim::new(Panel::ssd1770(), Interface::NineBit);
    let bus = ssd1770::bus::PackedNineBitSpi::new(sim.spi_device());
    let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
    lcd.init().unwrap();
    lcd.clear(Rgb444::BLUE).unwrap();
    Circle::new(Point::zero(), 9)
        .into_styled(PrimitiveStyle::with_fill(Rgb565::RED))
        .draw(&mut lcd.color_converted())
        .unwrap();
    lcd.set_scroll_area(ScrollArea::WHOLE).unwrap();
    assert_eq!((Rgb444::RED.r(), Rgb332::BLUE.b()), (15, 3));
    sim.assert_clean();
}

fn characters() {
    let sim = Sim::new(Panel::dogs104(), Interface::I2c);
    let found: Option<Found> = probe(&mut sim.i2c()).unwrap();
    assert!(found.is_some_and(|found| found.is_ssd1803a()));
    let mut frame = TextFrame::new();
    let lcd = Ssd1803a::new(sim.i2c(), sim.delay(), ssd1803a_i2c::Config::dogs104());
    let mut lcd = lcd.buffered(&mut frame);
    lcd.init().unwrap();
    lcd.clear().unwrap();
    write!(lcd, "{} °C", 21).unwrap();
    lcd.write_char('!').unwrap();
    lcd.flush().unwrap();
    assert_eq!((lcd.columns(), lcd.rows(), lcd.cursor()), (10, 4, (6, 0)));
    assert_eq!(sim.rows()[0], "21 °C!    ");
}

/// The crates' roots beside that of embedded-graphics, whose modules have common names.
mod roots {
    use embedded_graphics::*;
    use ssd_sim::*;
    use ssd1770::*;
    use ssd1850::*;

    pub type Named<'a> = (
        text::Baseline,
        image::ImageRaw<'a, Rgb444>,
        mono_font::MonoFont<'a>,
        Pixel<pixelcolor::Gray2>,
        primitives::Line,
        Shade,
        Sim,
    );
}

/// The crates' modules beside embedded-graphics' and each other's.
mod modules {
    use embedded_graphics::{image::*, mono_font::*, prelude::*, primitives::*, text::*};
    use ssd_common::{bus::*, graphics::*, text::*};
    use ssd1770::{command::*, config::*, frame::*};
    use ssd1800::text::*;
    use ssd1803::{bus::*, config::*, text::*};
    use ssd1803a_i2c::text::*;
    use ssd1850::{command::*, config::*, frame::*};

    pub type Named<'a> = (
        (Alignment, Baseline, Text<'a, ()>, TextStyle, MonoFont<'a>),
        (
            Image<'a, ()>,
            ImageRaw<'a, ssd1770::Rgb444>,
            Rectangle,
            Size,
        ),
        (
            Glyph,
            Slot,
            Overflow,
            Charset,
            CursorStyle,
            Direction,
            FontWidth,
        ),
        (
            Transfers,
            Limits,
            Part<'a>,
            Glass,
            Orientation,
            Set1,
            ClockKhz,
        ),
        (Region, Position, LookupTable, Palette, Pwm, Strip),
    );
}

pub fn run() {
    let _: (Canvas, Console, Font, Control) = (Canvas, Console, Font, Control);
    let _: (Calibrated, Align, Capture) = (Calibrated, Align, Capture);
    // As types, these three are ambiguous: the release e5df02e has them at the root of ssd-sim.
    let _ = (Note, Noise, Instruction);
    let _: Option<(roots::Named<'_>, modules::Named<'_>)> = None;
    let _: Option<(NoPin, Unbuffered, Millivolts, ConfigError, OutOfRange, Page)> = None;
    let _: Option<(
        Ssd1803<ssd1803::bus::StartByteSpi<hal::SpiDevice>, Delay>,
        Screen,
        Trace,
    )> = None;
    gray();
    color();
    characters();
}
