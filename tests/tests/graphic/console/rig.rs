//! A console on either chip, and its glass read back as text.

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{MonoFont, ascii::FONT_6X10};
use embedded_graphics::prelude::*;
use ssd_sim::{Picture, Rgb, Sim};
use ssd1850::console::{Console, ConsoleDisplay};
use ssd1850::native::Font;

pub fn capture(font: &'static MonoFont) -> Font<'static> {
    Font::capture(font, vec![0; 4096].leak()).unwrap()
}

/// Runs `$body` with a `$console` of `FONT_6X10` on each chip, whose glass is `$rows` high.
macro_rules! on_both_chips {
    ($rows:expr, |$sim:ident, $console:ident| $body:block) => {
        on_both_chips!(@one ssd1850, Ssd1850, DiffFrame::ssd1850, 128, $rows, $sim, $console, $body);
        on_both_chips!(@one ssd1770, Ssd1770, Frame::new, 104, $rows, $sim, $console, $body);
    };
    (@one $chip:ident, $driver:ident, $frame:ident::$new:ident, $width:expr, $rows:expr, $sim:ident, $console:ident, $body:block) => {{
        let ($sim, bus) = ssd_tests::wiring::four_wire(ssd_sim::Panel::$chip().with_size($width, $rows));
        let config = $chip::Config::$chip().with_glass($chip::Glass::new($width, $rows));
        let mut lcd = $chip::$driver::new(bus, $sim.delay(), config).into_buffered($chip::$frame::$new());
        lcd.init().unwrap();
        let font = $crate::console::rig::capture(&embedded_graphics::mono_font::ascii::FONT_6X10);
        let mut $console = $chip::console::Console::new(lcd, &font);
        $body
        $sim.assert_clean();
    }};
}
pub(crate) use on_both_chips;

/// The glass, cut into a console's cells.
pub struct Screen {
    glass: Picture,
    size: (usize, usize),
    line_height: usize,
}

impl Screen {
    pub fn of(sim: &Sim, console: &Console<'_, impl ConsoleDisplay>) -> Self {
        Self {
            glass: sim.glass(),
            size: (console.columns().into(), console.rows().into()),
            line_height: console.line_height().into(),
        }
    }

    pub fn pixels(&self, column: usize, row: usize) -> Vec<Rgb> {
        let pixel = |at: usize| {
            self.glass
                .pixel(6 * column + at % 6, self.line_height * row + at / 6)
        };
        (0..60).filter_map(pixel).collect()
    }

    /// No glyph reaches its cell's top right corner.
    pub fn paper(&self, column: usize, row: usize) -> Rgb {
        self.pixels(column, row)[5]
    }

    pub fn ink(&self, column: usize, row: usize) -> Option<Rgb> {
        let pixels = self.pixels(column, row);
        pixels.iter().copied().find(|&pixel| pixel != pixels[5])
    }

    /// Each row without its trailing blanks, with `¤` for a cell that shows no character.
    pub fn lines(&self) -> Vec<String> {
        static GLYPHS: std::sync::LazyLock<Vec<(Vec<bool>, char)>> =
            std::sync::LazyLock::new(|| {
                let dot = |index: i32, at: i32| {
                    Point::new(index % 16 * 6 + at % 6, index / 16 * 10 + at / 6)
                };
                let dots = |index| {
                    (0..60)
                        .map(|at| FONT_6X10.image.pixel(dot(index, at)).unwrap().is_on())
                        .collect()
                };
                (0..).map(dots).zip(' '..='~').take(95).collect()
            });
        let read = |column, row| {
            let pixels = self.pixels(column, row);
            let dots: Vec<_> = pixels.iter().map(|&pixel| pixel != pixels[5]).collect();
            GLYPHS
                .iter()
                .find(|glyph| glyph.0 == dots)
                .map_or('¤', |glyph| glyph.1)
        };
        let line = |row| {
            (0..self.size.0)
                .map(|column| read(column, row))
                .collect::<String>()
        };
        (0..self.size.1)
            .map(|row| line(row).trim_end().to_owned())
            .collect()
    }
}
