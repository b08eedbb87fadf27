//! Adds a line to the full screen of the `log` scene: on a console, and by drawing it all again.

#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use rig::applications::{LOG, Palette};
use rig::subjects::{check, is_subject};
use rig::tap::Tap;
use rig::{connect, in_static, measure};
use ssd1850::console::Console;
use ssd1850::native::Font;

const STORAGE: usize = Font::storage_len([6, 10], 96);

fn redraw<T: DrawTarget<Color: Palette>>(lcd: &mut T, lines: &[&str], line_height: u8) {
    let style = MonoTextStyle::new(&FONT_6X10, T::Color::INK);
    check(lcd.clear(T::Color::PAPER));
    for (row, line) in (0..).zip(lines) {
        let at = Point::new(0, row * i32::from(line_height));
        check(
            Text::with_baseline(line, at, style, Baseline::Top)
                .draw(lcd)
                .map(drop),
        );
    }
}

macro_rules! count {
    ($driver:path, $config:expr, $frame:ty, $color:ty) => {{
        let Ok(font) = Font::capture(&FONT_6X10, in_static!([u16; STORAGE] = [0; STORAGE])) else {
            rig::fail()
        };
        let mut lcd =
            connect!(Tap, $driver, $config).buffered(in_static!($frame = <$frame>::new()));
        check(lcd.init());
        let mut console = Console::new(&mut lcd, &font);
        console.set_colors(<$color>::INK, <$color>::PAPER);
        console.clear();
        let (rows, line_height) = (usize::from(console.rows()), console.line_height());
        let mut add = |line: &str| {
            check(writeln!(console, "{}", black_box(line)));
            check(console.flush());
        };
        LOG[..rows].iter().for_each(|line| add(line));
        measure("console", || add(LOG[rows]));
        // The cost depends on where in RAM a line falls. These reach every place.
        measure("console-32-lines", || {
            LOG.iter().cycle().take(32).for_each(|line| add(line))
        });
        console.release();

        redraw(&mut lcd, &LOG[..rows], line_height);
        check(lcd.flush());
        measure("console-plain", || {
            redraw(&mut lcd, black_box(&LOG[1..=rows]), line_height);
            check(lcd.flush());
        });
    }};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    if const { is_subject("ssd1850") } {
        use embedded_graphics::pixelcolor::Gray2;
        count!(
            ssd1850::Ssd1850::new,
            ssd1850::Config::ssd1850(),
            ssd1850::DiffFrame<8>,
            Gray2
        );
    } else if const { is_subject("ssd1770") } {
        count!(
            ssd1770::Ssd1770::new,
            rig::subjects::WITH_ENGINE,
            ssd1770::DiffFrame,
            ssd1770::Rgb444
        );
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
