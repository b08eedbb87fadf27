//! A PNG and TrueType fonts, packed by `ssd-assets`, on both graphic chips.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Text;
use embedded_text::TextBox;
use ssd_assets::{font, image};
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1770::{Rgb444, Ssd1770};
use ssd1850::Ssd1850;
use ssd1850::bus::FourWireSpi;
use ssd1850::native::{DrawNative, Typeface, TypefaceStyle};

use crate::{Outcome, report};

static SMALL: Typeface = font!(ssd1850, concat!(env!("OUT_DIR"), "/sans.ttf"), size = 9);
static SMOOTH: Typeface = font!(
    ssd1850,
    concat!(env!("OUT_DIR"), "/sans.ttf"),
    size = 12,
    smooth
);
static LARGE: Typeface = font!(
    ssd1850,
    concat!(env!("OUT_DIR"), "/bold.ttf"),
    size = 24,
    smooth,
    characters = "0123456789.°"
);

const FORECAST: &str = "Willing sun until noon, light rain by five.";

pub fn ssd1850() -> Outcome {
    static LOGO: ssd1850::native::Image = image!(ssd1850, "logo.png", height = 40, levels = auto);

    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut frame = ssd1850::DiffFrame::ssd1850();
    let mut lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).buffered(&mut frame);
    lcd.init()?;
    report::show("ssd1850-assets", "4-wire SPI", &sim, |second| {
        let style = |font| TypefaceStyle::new(font, Gray2::BLACK);
        lcd.clear(Gray2::WHITE)?;
        LOGO.draw_at(2, 2, &mut lcd);
        Text::new("Boiler room", Point::new(50, 12), style(&SMOOTH)).draw_native(&mut lcd);
        Text::new(&format!("21.{second}°"), Point::new(50, 37), style(&LARGE))
            .draw_native(&mut lcd);
        let area = Rectangle::new(Point::new(2, 43), Size::new(124, 21));
        TextBox::new(FORECAST, area, style(&SMALL)).draw(&mut lcd)?;
        Ok(lcd.flush()?)
    })
}

pub fn ssd1770() -> Outcome {
    static LOGO: ssd1770::native::Image = image!(ssd1770, "logo.png", height = 26);
    static PHOTO: ssd1770::native::Image = image!(ssd1770, "sunrise.bmp", width = 104, dither);

    let sim = Sim::new(Panel::ssd1770(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut frame = ssd1770::DiffFrame::new();
    let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770()).buffered(&mut frame);
    lcd.init()?;
    report::show("ssd1770-assets", "4-wire SPI", &sim, |second| {
        let style = |font| TypefaceStyle::new(font, Rgb444::WHITE);
        PHOTO.draw_at(0, -20, &mut lcd);
        LOGO.draw_at(2, 2, &mut lcd);
        Text::new(&format!("21.{second}°"), Point::new(2, 53), style(&LARGE)).draw_native(&mut lcd);
        Text::new("Summit, 06:41", Point::new(3, 65), style(&SMOOTH)).draw_native(&mut lcd);
        Text::new("Light rain by five", Point::new(3, 76), style(&SMALL)).draw_native(&mut lcd);
        Ok(lcd.flush()?)
    })
}
