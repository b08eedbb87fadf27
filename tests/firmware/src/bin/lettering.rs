//! The menu and the log in native fonts, and an image that is packed for a turned display.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::image::Image;
use embedded_graphics::mono_font::ascii::FONT_6X10;
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};
use rig::applications::{LOG, MENU, Palette};
use rig::subjects::{check, is_subject};
use rig::tap::Tap;
use rig::{connect, in_static, measure};
use ssd_assets::{font, image};
use ssd1770::Rgb444;
use ssd1850::Rotation;
use ssd1850::native::{DrawNative, Font, FontStyle, Typeface, TypefaceStyle};

const FONT_LEN: usize = Font::storage_len([6, 10], 96);
const LINE_HEIGHT: i32 = 10;

static SHARP: Typeface = font!(ssd1850, concat!(env!("OUT_DIR"), "/sans.ttf"), size = 10);
static SMOOTH: Typeface = font!(
    ssd1850,
    concat!(env!("OUT_DIR"), "/sans.ttf"),
    size = 10,
    smooth
);

fn at_row<S>(text: &str, y: i32, style: S) -> Text<'_, S> {
    Text::with_baseline(text, Point::new(0, y), style, Baseline::Top)
}

/// Shows the first picture of a scene, and measures the second.
fn scene(name: &str, mut show: impl FnMut(usize)) {
    show(black_box(0));
    measure(name, || show(black_box(1)));
}

/// The `log` scene, with `$draw` for each `Text` in `$style`.
macro_rules! log {
    ($lcd:ident, $name:literal, $style:expr, |$text:ident| $draw:expr) => {
        scene($name, |moment| {
            check($lcd.clear(Color::PAPER));
            for (row, line) in (0..$lcd.size().height as i32 / LINE_HEIGHT).zip(&LOG[moment..]) {
                let $text = at_row(line, LINE_HEIGHT * row, $style);
                $draw;
            }
            check($lcd.flush());
        })
    };
}

macro_rules! run {
    ($driver:ident::$type:ident, $frame:ty, $color:ty) => {{
        type Color = $color;
        let lcd = connect!(Tap, $driver::$type::new, $driver::Config::$driver());
        let mut lcd = lcd.buffered(in_static!($frame = <$frame>::new()));
        check(lcd.init());
        let Ok(mono) = Font::capture(&FONT_6X10, in_static!([u16; FONT_LEN] = [0; FONT_LEN]))
        else {
            rig::fail()
        };

        scene("menu-native", |moment| {
            check(lcd.clear(Color::PAPER));
            let Size { width, height } = lcd.size();
            let mut row = |text, y, bar: Option<Color>| {
                if let Some(color) = bar {
                    check(lcd.fill_solid(
                        &Rectangle::new(Point::new(0, y), Size::new(width, 10)),
                        color,
                    ));
                }
                let ink = if bar.is_some() {
                    Color::PAPER
                } else {
                    Color::INK
                };
                at_row(text, y, FontStyle::new(&mono, ink)).draw_native(&mut lcd);
            };
            row(" Settings", 0, Some(Color::INK));
            for (index, item) in MENU
                .into_iter()
                .enumerate()
                .take((height as usize - 12) / 10)
            {
                row(
                    item,
                    12 + LINE_HEIGHT * index as i32,
                    (index == 1 + moment).then_some(Color::ACCENT),
                );
            }
            check(lcd.flush());
        });
        log!(
            lcd,
            "log-native",
            FontStyle::new(&mono, Color::INK),
            |text| text.draw_native(&mut lcd)
        );
        let [sharp, smooth] =
            black_box([&SHARP, &SMOOTH]).map(|font| TypefaceStyle::new(font, Color::INK));
        let smooth = smooth.over(Color::PAPER);
        log!(lcd, "log-proportional", sharp, |text| text
            .draw_native(&mut lcd));
        log!(lcd, "log-proportional-plain", sharp, |text| check(
            text.draw(&mut lcd).map(drop)
        ));
        log!(lcd, "log-smooth", smooth, |text| text.draw_native(&mut lcd));
        log!(lcd, "log-smooth-plain", smooth, |text| check(
            text.draw(&mut lcd).map(drop)
        ));

        lcd.set_orientation(black_box(Rotation::Deg90));
        let (icon, at) = black_box((
            image!(
                $driver,
                "../../examples/showcase/sunrise.bmp",
                width = 32,
                rotation = 90
            ),
            Point::new(13, 5),
        ));
        check(lcd.clear(Color::PAPER));
        measure("icon-packed-sideways", || {
            icon.draw_at(at.x, at.y, &mut lcd)
        });
        measure("icon-flush", || check(lcd.flush()));
        check(lcd.clear(Color::PAPER));
        check(Image::new(&icon, at).draw(&mut lcd));
        measure("icon-flush-plain", || check(lcd.flush()));
    }};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    if const { is_subject("ssd1850") } {
        run!(ssd1850::Ssd1850, ssd1850::DiffFrame<8>, Gray2);
    } else if const { is_subject("ssd1770") } {
        run!(ssd1770::Ssd1770, ssd1770::DiffFrame, Rgb444);
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
