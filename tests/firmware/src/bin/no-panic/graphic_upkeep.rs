//! `refresh`, `resume`, `send`, the console, colours and dithering, on the graphic chips.

use core::fmt::Write;
use core::hint::black_box as any;

use embedded_graphics::pixelcolor::{Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use rig::hardware::Wire;
use rig::in_static;
use ssd1770::{Rgb332, Rgb444};
use ssd1800::text::{Overflow, widget::Field};
use ssd1850::adapter::ColorAdapter;
use ssd1850::bus::{FourWireSpi, LengthPrefixedSpi};
use ssd1850::console::Console;
use ssd1850::dither::Dither;
use ssd1850::native::{self, Bitmap, Font, RawFormat};
use ssd1850::{Glass, Millivolts};

use super::*;

static FONT: Font = native::font!(
    Bitmap::raw(&[0x55], 8, RawFormat::Binary),
    [4, 1],
    &['0'..='1']
);

macro_rules! draw {
    ($lcd:ident, $ink:expr) => {{
        let area = any(Rectangle::zero());
        each!($lcd:
            Dither::new($lcd).fill_solid(&area, any(Rgb888::RED)),
            Dither::new($lcd).fill_contiguous(&area, core::iter::repeat(any(Rgb565::RED))),
            Dither::new($lcd).draw_iter([any(Pixel(area.top_left, Gray8::WHITE))]),
        );
        let mut adapter = ColorAdapter::new($lcd);
        each!(adapter:
            adapter.fill_solid(&area, any(Rgb888::RED)), adapter.draw_iter([any(Pixel(area.top_left, Rgb888::RED))]),
            adapter.fill_contiguous(&area, core::iter::repeat(any(Rgb888::RED))),
        );
        let mut console = Console::new(adapter.into_inner(), any(&FONT)).with_line_height(any(0));
        each!(console:
            console.write_str(any("")), console.set_cursor(any(0), any(0)), console.set_colors(any($ink), any($ink)),
            (console.columns(), console.rows(), console.line_height(), console.cursor(), console.uses_scroll_register()),
            run(console.flush()), run(console.init()), console.set_fixed_rows(any(0), any(0)),
            console.set_overflow(any(Overflow::Clip)), console.measure(any("")), run(console.draw_cells(any(0), any(0), any(&[]))),
            run(console.print_field(any(Field::new(0, 0, 0)), any(""))), run(console.draw_marquee(any(Field::new(0, 0, 0)), any(""), any(0))),
        );
        any(console.release());
    }};
}

fn gray() {
    use ssd1850::{Config, Frame, Shade, command};
    let config = any(Config::ssd1850())
        .with_glass(any(Glass::new(0, 0)))
        .with_voltage_limit(any(Millivolts(0)));
    let mut lcd = Ssd1850::new(LengthPrefixedSpi::new(Wire), Wire, config)
        .with_reset(Wire)
        .buffered(in_static!(Frame<8> = Frame::new()));
    each!(lcd:
        run(lcd.refresh()), run(lcd.resume()), run(lcd.set_partial(any(None))),
        run(lcd.send(any(command::lock()))), lcd.assume(any(command::lock())),
    );
    draw!(lcd, Shade::Black);
}

fn color<C: ssd1770::Color>(
    config: ssd1770::Config<C>,
) -> Ssd1770<FourWireSpi<Wire, Wire>, Wire, ssd1770::NoPin, ssd1770::Unbuffered, C> {
    use ssd1770::command::{self, Column, LookupTable, Position, Region, Row};
    let config = any(config).with_glass(any(Glass::new(0, 0)));
    let mut lcd = Ssd1770::new(FourWireSpi::new(Wire, Wire), Wire, config);
    let copy = command::copy(Region::ALL, Position(Column::MIN, Row::MIN));
    each!(lcd:
        run(lcd.refresh()), run(lcd.resume()), run(lcd.send(any(command::nop()))), run(lcd.send(any(copy))),
        run(lcd.send(any(command::lookup_table(&LookupTable::EVEN)))), lcd.assume(any(command::exit_partial())),
        run(lcd.send(any(command::icon_row(command::IconPage::MIN)))), run(lcd.send(any(command::dim(Region::ALL)))),
        run(lcd.send(any(command::scroll_start(command::Block::MIN)))), run(lcd.send(any(command::duty(command::Duty::MIN)))),
    );
    lcd
}

pub fn all() {
    use ssd1770::{Config, DiffFrame, Frame};
    gray();
    let mut lcd = color(Config::ssd1770()).buffered(in_static!(DiffFrame = DiffFrame::new()));
    each!(lcd: run(lcd.refresh()), run(lcd.resume()), run(lcd.send(any(ssd1770::command::duty(ssd1770::command::Duty::MIN)))));
    draw!(lcd, Rgb444::RED);
    let config = Config::ssd1770().with_256_colors(ssd1770::command::LookupTable::EVEN);
    let mut lcd = color(config).buffered(in_static!(Frame<Rgb332> = Frame::new()));
    draw!(lcd, Rgb332::RED);
    any((
        Rgb332::from(any(Rgb565::RED)),
        Rgb565::from(any(Rgb332::RED)),
        Rgb444::from(any(Gray8::WHITE)),
    ));
}
