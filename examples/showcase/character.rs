//! One piece of UI code on all three character chips.

use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1800::Ssd1800;
use ssd1800::bus::FourWireSpi;
use ssd1803::Ssd1803;
use ssd1803::bus::StartByteSpi;
use ssd1803a_i2c::text::{Glyph, Slot};
use ssd1803a_i2c::{Ssd1803a, TextDisplay, TextError, TextFrame, glyph};

use crate::{Outcome, report};

#[rustfmt::skip]
const FLAME: Glyph = glyph![
    "..#..",
    "..##.",
    ".###.",
    ".####",
    "##.##",
    "#...#",
    ".###.",
    ".....",
];

fn update<T: TextDisplay>(lcd: &mut T, second: u8) -> Result<(), TextError<T>> {
    lcd.define_glyph(Slot::MIN, FLAME)?;
    lcd.clear()?;
    lcd.print_glyph(Slot::MIN)?;
    lcd.print_fmt(format_args!(
        " Boiler 6:41:0{second}\n21.5°C\nKüche [on] 5 €/day\na_b@c $5 48 %"
    ))?;
    let cells = lcd.columns() - 7;
    lcd.draw_bar(7, 1, cells, 3 * cells + 4)?;
    lcd.flush()
}

pub fn ssd1800() -> Outcome {
    let sim = Sim::new(Panel::ssd1800(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut frame = TextFrame::new();
    let mut lcd = Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800()).buffered(&mut frame);
    lcd.init()?;
    report::show("ssd1800", "4-wire SPI", &sim, |second| {
        Ok(update(&mut lcd, second)?)
    })
}

pub fn ssd1803() -> Outcome {
    let sim = Sim::new(Panel::ssd1803_m1(), Interface::StartByte);
    let mut frame = TextFrame::new();
    let mut lcd = Ssd1803::new(
        StartByteSpi::new(sim.spi_device()),
        sim.delay(),
        ssd1803::Config::m1(),
    )
    .buffered(&mut frame);
    lcd.init()?;
    report::show("ssd1803-m1", "start-byte serial", &sim, |second| {
        Ok(update(&mut lcd, second)?)
    })
}

pub fn midas() -> Outcome {
    let sim = Sim::new(Panel::midas_42005(), Interface::I2c);
    let mut frame = TextFrame::new();
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), ssd1803a_i2c::Config::midas_42005())
        .buffered(&mut frame);
    lcd.init()?;
    report::show("midas-42005", "I2C", &sim, |second| {
        Ok(update(&mut lcd, second)?)
    })
}
