//! An SSD1850 on an 8080 bus made of GPIO pins.

#![no_std]
#![no_main]

use board::{Board, output};
use embedded_graphics::Drawable;
use ssd1850::bus::{DataPins, Parallel8080};
use ssd1850::{Config, Frame, Shade, Ssd1850, TestPicture};
use static_cell::ConstStaticCell;
use stm32f4xx_hal::gpio::PinState::{High, Low};
use stm32f4xx_hal::prelude::*;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::ssd1850());

#[cortex_m_rt::entry]
fn main() -> ! {
    let Board { a, d, e, delay, .. } = Board::take(168.MHz());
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
    let bus = Parallel8080::new(data, output(d.pd13, Low), output(d.pd5, High))
        .with_cs(output(d.pd7, High));

    let mut lcd = Ssd1850::new(bus, delay, Config::ssd1850())
        .with_reset(output(d.pd12, High))
        .buffered(FRAME.take());
    // A dark screen at first, so that every pixel changes and the flush sends them all.
    lcd.fill(Shade::Black);
    lcd.init().unwrap();
    lcd.fill(Shade::White);
    let Ok(()) = TestPicture::new().draw(&mut lcd);

    let mut flushing = output(a.pa1, High);
    lcd.flush().unwrap();
    flushing.set_low();
    board::rest()
}
