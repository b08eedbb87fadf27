//! A weather screen in four grays.

use std::convert::Infallible;

use embedded_graphics::image::Image;
use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1 as font};
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle, RoundedRectangle};
use embedded_graphics::text::Text;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1850::bus::FourWireSpi;
use ssd1850::{Config, DiffFrame, Ssd1850};
use tinybmp::Bmp;

use crate::{Outcome, report};

const DARK: Gray2 = Gray2::new(1);
const LIGHT: Gray2 = Gray2::new(2);

pub fn ssd1850() -> Outcome {
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut frame = DiffFrame::ssd1850();
    let mut lcd = Ssd1850::new(bus, sim.delay(), Config::ssd1850())
        .with_reset(sim.pin(Line::Reset))
        .buffered(&mut frame);
    lcd.init()?;

    let photo =
        Bmp::from_slice(include_bytes!("sunrise.bmp")).map_err(|error| format!("{error:?}"))?;
    report::show("ssd1850", "4-wire SPI", &sim, |second| {
        draw(&mut lcd, &photo, second)?;
        Ok(lcd.flush()?)
    })
}

fn draw(
    lcd: &mut impl DrawTarget<Color = Gray2, Error = Infallible>,
    photo: &Bmp<'_, Gray2>,
    second: u8,
) -> Result<(), Infallible> {
    let small = |color| MonoTextStyle::new(&font::FONT_6X10, color);
    lcd.clear(Gray2::WHITE)?;
    lcd.fill_solid(
        &Rectangle::new(Point::zero(), Size::new(128, 12)),
        Gray2::BLACK,
    )?;
    Text::new("Summit", Point::new(3, 8), small(Gray2::WHITE)).draw(lcd)?;
    Text::new(&format!("06:41:0{second}"), Point::new(78, 8), small(LIGHT)).draw(lcd)?;

    lcd.fill_solid(&Rectangle::new(Point::new(5, 19), Size::new(42, 42)), LIGHT)?;
    lcd.fill_solid(
        &Rectangle::new(Point::new(3, 17), Size::new(42, 42)),
        Gray2::BLACK,
    )?;
    Image::new(photo, Point::new(4, 18)).draw(lcd)?;

    Text::new(
        "21.5°C",
        Point::new(53, 29),
        MonoTextStyle::new(&font::FONT_10X20, Gray2::BLACK),
    )
    .draw(lcd)?;
    Circle::new(Point::new(116, 18), 9)
        .into_styled(PrimitiveStyle::with_fill(DARK))
        .draw(lcd)?;
    for (width, color) in [(71, LIGHT), (44, DARK)] {
        let bar = Rectangle::new(Point::new(54, 35), Size::new(width, 6));
        RoundedRectangle::with_equal_corners(bar, Size::new(2, 2))
            .into_styled(PrimitiveStyle::with_fill(color))
            .draw(lcd)?;
    }
    for (hour, height) in (0..).zip([4, 5, 7, 6, 9, 12, 14, 16, 15, 12, 9, 7]) {
        let bar = Rectangle::new(
            Point::new(54 + 6 * hour, 61 - height),
            Size::new(5, height as u32),
        );
        lcd.fill_solid(&bar, [LIGHT, DARK, Gray2::BLACK][height as usize / 7])?;
    }
    Ok(())
}
