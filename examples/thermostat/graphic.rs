//! The views on any embedded-graphics target of at least 104 x 64, gray or colour.

use core::convert::Infallible;
use core::fmt::{self, Write};

use embedded_graphics::mono_font::iso_8859_1::{FONT_6X10, FONT_10X20};
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};

use crate::view::{Item, View};

const LINE_HEIGHT: u32 = 15;

/// `E` is the driver's error, which takes those of drawing and of formatting with `?`.
pub fn draw<T, E>(lcd: &mut T, view: &View) -> Result<(), E>
where
    T: DrawTarget<Color: From<Rgb888>, Error = Infallible>,
    E: From<Infallible> + From<fmt::Error>,
{
    let Size { width, height } = lcd.bounding_box().size;
    let lcd = &mut lcd.color_converted();
    lcd.clear(Rgb888::WHITE)?;
    match view {
        View::Sensor(reading) => {
            write!(pen(lcd, 2, &FONT_10X20, Rgb888::BLACK), "{}", reading.now())?;
            write!(
                pen(lcd, 22, &FONT_6X10, Rgb888::CSS_DARK_RED),
                "{}",
                reading.state()
            )?;
            let (span, pitch) = (reading.span(), width / reading.history.len() as u32);
            for (index, &tenths) in (0..).zip(&reading.history) {
                let above = tenths
                    .clamp(*span.start(), *span.end())
                    .abs_diff(*span.start());
                let bar = Size::new(
                    pitch - 1,
                    1 + u32::from(above) * (height - 34) / span.len() as u32,
                );
                let corner = Point::new((index * pitch) as i32, (height - bar.height) as i32);
                lcd.fill_solid(&Rectangle::new(corner, bar), Rgb888::CSS_STEEL_BLUE)?;
            }
        }
        View::Menu(chosen) => {
            for (top, item) in (0..).step_by(LINE_HEIGHT as usize).zip(Item::ALL) {
                let mut ink = Rgb888::BLACK;
                if item == *chosen {
                    let band = Rectangle::new(Point::new(0, top), Size::new(width, LINE_HEIGHT));
                    lcd.fill_solid(&band, Rgb888::CSS_NAVY)?;
                    ink = Rgb888::WHITE;
                }
                write!(pen(lcd, top + 3, &FONT_6X10, ink), "{}", item.name())?;
            }
        }
        View::Setting(item, value) => {
            write!(pen(lcd, 3, &FONT_6X10, Rgb888::CSS_NAVY), "{}", item.name())?;
            write!(pen(lcd, 22, &FONT_10X20, Rgb888::BLACK), "{value}")?;
        }
    }
    Ok(())
}

/// Writes one line whose top is `top`.
fn pen<T: DrawTarget>(lcd: &mut T, top: i32, font: &'static MonoFont, ink: T::Color) -> impl Write {
    Pen {
        lcd,
        at: Point::new(4, top),
        style: MonoTextStyle::new(font, ink),
    }
}

struct Pen<'a, T: DrawTarget> {
    lcd: &'a mut T,
    at: Point,
    style: MonoTextStyle<'static, T::Color>,
}

impl<T: DrawTarget> Write for Pen<'_, T> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let text = Text::with_baseline(text, self.at, self.style, Baseline::Top);
        self.at = text.draw(self.lcd).map_err(|_| fmt::Error)?;
        Ok(())
    }
}
