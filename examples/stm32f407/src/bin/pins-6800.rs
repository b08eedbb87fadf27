//! An SSD1770 on a 6800 bus made of GPIO pins.

#![no_std]
#![no_main]

use board::{Board, output};
use embedded_graphics::prelude::*;
use ssd1770::bus::{DataPins, Parallel6800};
use ssd1770::timing::Calibrated;
use ssd1770::{Config, Frame, Rgb444, Ssd1770, TestPicture};
use static_cell::ConstStaticCell;
use stm32f4xx_hal::gpio::PinState::{High, Low};
use stm32f4xx_hal::prelude::*;

const CLOCK_HZ: u32 = 168_000_000;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::new());

#[cortex_m_rt::entry]
fn main() -> ! {
    let Board { a, d, e, delay, .. } = Board::take(CLOCK_HZ.Hz());
    let data = DataPins::new([
        output(d.pd14, Low),
        output(d.pd15, Low),
        output(d.pd0, Low),
        output(d.pd1, Low),
        output(e.pe7, Low),
        output(e.pe8, Low),
        output(e.pe9, Low),
        output(e.pe10, Low),
    ]);
    let bus = Parallel6800::new(data, output(d.pd13, Low), output(d.pd4, Low))
        .with_cs(output(d.pd7, High));

    // SysTick counts the core's own cycles.
    let delay = Calibrated::new(delay).cpu_hz(CLOCK_HZ).tick_hz(CLOCK_HZ);
    let mut lcd = Ssd1770::new(bus, delay, Config::ssd1770())
        .with_reset(output(d.pd12, High))
        .buffered(FRAME.take());
    // A white screen at first, so that every pixel changes and the flush sends them all.
    lcd.fill(Rgb444::WHITE);
    lcd.init().unwrap();
    lcd.fill(Rgb444::BLACK);
    let Ok(()) = TestPicture::new().draw(&mut lcd);

    let mut flushing = output(a.pa1, High);
    lcd.flush().unwrap();
    flushing.set_low();
    board::rest()
}
