//! An SSD1850 on the FSMC, as an 8080 bus.

#![no_std]
#![no_main]

use board::fsmc::{FsmcBus, Pins};
use board::{Board, output};
use embedded_graphics::Drawable;
use ssd1850::{Config, Frame, Shade, Ssd1850, TestPicture};
use static_cell::ConstStaticCell;
use stm32f4xx_hal::fsmc_lcd::DataPins8;
use stm32f4xx_hal::gpio::PinState::High;
use stm32f4xx_hal::prelude::*;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::ssd1850());

#[cortex_m_rt::entry]
fn main() -> ! {
    let Board {
        a,
        d,
        e,
        fsmc,
        mut rcc,
        delay,
    } = Board::take(168.MHz());
    let data = DataPins8::new(d.pd14, d.pd15, d.pd0, d.pd1, e.pe7, e.pe8, e.pe9, e.pe10);
    let pins = Pins::new(data, d.pd13.into(), d.pd4, d.pd5, d.pd7.into());
    let bus = FsmcBus::new(fsmc, pins, &mut rcc);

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
