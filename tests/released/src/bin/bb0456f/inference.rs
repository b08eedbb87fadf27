//! Code that leaves types to the compiler: a new impl or parameter must not leave it in doubt.

use embedded_graphics::pixelcolor::{Gray2, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use ssd_sim::{HalError, Interface, Line, Panel, Sim};
use ssd1770::{Rgb332, Rgb444, Ssd1770, command::LookupTable};
use ssd1803a_i2c::{Ssd1803a, TextDisplay, TextFrame};
use ssd1850::bus::{FourWireSpi, Transfers};
use ssd1850::{Error, Orientation, Rotation, Shade, Ssd1850, Switch};

#[derive(Debug)]
enum Failure {
    Display,
    Format,
}

impl<B, R, Y> From<Error<B, R, Y>> for Failure {
    fn from(_: Error<B, R, Y>) -> Self {
        Self::Display
    }
}

impl From<core::fmt::Error> for Failure {
    fn from(_: core::fmt::Error) -> Self {
        Self::Format
    }
}

fn values() {
    assert!(Shade::Black == Gray2::BLACK.into());
    assert!(Rgb444::RED == Rgb565::RED.into() && Rgb332::BLUE == Rgb444::BLUE.into());
    assert!(Rgb888::WHITE == Rgb444::WHITE.into());
    assert!(Rgb444::BLACK == Default::default() && Switch::On == true.into());
    assert!(Orientation::default() == Rotation::Deg0.into());
    assert!(Transfers::new() == Default::default());
    assert!(ssd1850::Contrast::new(7) == 7.try_into());
    assert_eq!(Rgb444::RED.into_storage(), 0xF00);
}

fn graphic() -> Result<(), Failure> {
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    lcd.init()?;
    lcd.render(|strip| strip.clear(Shade::Black.into()))?;
    lcd.render(|_| Ok(()))?;
    let mut frame = ssd1850::Frame::ssd1850();
    let mut lcd = lcd.with_transfers(Default::default()).buffered(&mut frame);
    lcd.set_orientation(Rotation::Deg180);
    lcd.set_pixel(0, 0, Gray2::BLACK.into());
    let mut steps = || {
        lcd.init()?;
        lcd.set_contrast(9.try_into()?)?;
        lcd.set_inverted(false.into())?;
        Ok::<_, Error<_>>(())
    };
    steps()?;

    // Only the configuration says which colours the frame holds.
    let sim = Sim::new(Panel::ssd1770(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let config = ssd1770::Config::ssd1770().with_256_colors(LookupTable::EVEN);
    let mut frame = ssd1770::Frame::new();
    let mut lcd = Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
    lcd.init()?;
    lcd.fill(Rgb888::GREEN.into());
    let Ok(()) = lcd.clear(RgbColor::RED);
    let Ok(()) = ssd1770::TestPicture::new().draw(&mut lcd);
    Ok(lcd.flush()?)
}

fn text() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    let mut frame = TextFrame::default();
    let lcd = Ssd1803a::new(sim.i2c(), sim.delay(), ssd1803a_i2c::Config::dogm204());
    let mut lcd = lcd.buffered(&mut frame);
    lcd.init()?;
    let borrowed = &mut lcd;
    let (word, codes) = (String::from("ok"), vec![b'!']);
    borrowed.print(&word)?;
    borrowed.print(word.as_ref())?;
    borrowed.print_codes(&codes)?;
    borrowed.set_cursor(1_usize.try_into()?, Default::default())?;
    let flushed: Result<(), Error<HalError>> = borrowed.flush();
    flushed?;
    assert!(lcd.take_error().is_none());
    assert_eq!(sim.rows()[0].trim_end(), "okok!");
    Ok(())
}

pub fn run() {
    values();
    graphic().unwrap();
    text().unwrap();
}
