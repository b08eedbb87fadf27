//! A weather screen in 4096 colours.

use std::convert::Infallible;

use embedded_graphics::image::Image;
use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1 as font};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1770::bus::FourWireSpi;
use ssd1770::{Config, DiffFrame, Rgb444, Ssd1770};
use tinybmp::Bmp;

use crate::{Outcome, report};

pub fn ssd1770() -> Outcome {
    let sim = Sim::new(Panel::ssd1770(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut frame = DiffFrame::new();
    let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770())
        .with_reset(sim.pin(Line::Reset))
        .buffered(&mut frame);
    lcd.init()?;

    let photo =
        Bmp::from_slice(include_bytes!("sunrise.bmp")).map_err(|error| format!("{error:?}"))?;
    report::show("ssd1770", "4-wire SPI", &sim, |second| {
        draw(&mut lcd, &photo, second)?;
        Ok(lcd.flush()?)
    })
}

fn draw(
    lcd: &mut impl DrawTarget<Color = Rgb444, Error = Infallible>,
    photo: &Bmp<'_, Rgb444>,
    second: u8,
) -> Result<(), Infallible> {
    let small = |color| MonoTextStyle::new(&font::FONT_6X10, color);
    lcd.clear(Rgb444::new(1, 1, 3))?;
    lcd.fill_solid(
        &Rectangle::new(Point::zero(), Size::new(104, 12)),
        Rgb444::new(2, 5, 12),
    )?;
    Text::new("Summit", Point::new(3, 8), small(Rgb444::WHITE)).draw(lcd)?;
    Text::new(
        &format!("06:41:0{second}"),
        Point::new(54, 8),
        small(Rgb444::new(11, 14, 15)),
    )
    .draw(lcd)?;

    lcd.fill_solid(
        &Rectangle::new(Point::new(3, 15), Size::new(42, 42)),
        Rgb444::WHITE,
    )?;
    Image::new(photo, Point::new(4, 16)).draw(lcd)?;
    Text::new(
        "21.5°",
        Point::new(51, 29),
        MonoTextStyle::new(&font::FONT_10X20, Rgb444::new(15, 12, 2)),
    )
    .draw(lcd)?;
    for (y, label, color) in [
        (36, "48 %", Rgb444::new(3, 12, 15)),
        (48, "9 km/h", Rgb444::new(5, 15, 7)),
    ] {
        Circle::new(Point::new(52, y), 7)
            .into_styled(PrimitiveStyle::with_fill(color))
            .draw(lcd)?;
        Text::new(label, Point::new(63, y + 6), small(color)).draw(lcd)?;
    }
    for (hour, height) in (0..).zip([3u8, 4, 6, 5, 8, 11, 13, 15, 15, 14, 12, 10, 7, 5]) {
        let bar = Rectangle::new(
            Point::new(3 + 7 * hour, 77 - i32::from(height)),
            Size::new(6, height.into()),
        );
        lcd.fill_solid(
            &bar,
            Rgb444::new(height, 15 - 2 * height.abs_diff(9), 15 - height),
        )?;
    }
    Ok(())
}
