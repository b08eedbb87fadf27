//! An SSD1770 on a 6800 bus that PIO drives and DMA feeds.

#![no_std]
#![no_main]

use board::pio_wiring::PioBoard;
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use ssd1770::bus::kind;
use ssd1770::{Config, Frame, Rgb444, Ssd1770, TestPicture};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::new());

#[rp2040_hal::entry]
fn main() -> ! {
    let PioBoard {
        bus,
        reset,
        mut led,
        timer,
    } = PioBoard::<kind::Parallel6800>::take();
    let mut lcd = Ssd1770::new(bus, timer, Config::ssd1770())
        .with_reset(reset)
        .buffered(FRAME.take());
    // A white screen at first, so that every pixel changes and the flush sends them all.
    lcd.fill(Rgb444::WHITE);
    lcd.init().unwrap();
    lcd.fill(Rgb444::BLACK);
    let Ok(()) = TestPicture::new().draw(&mut lcd);

    let Ok(()) = led.set_high();
    lcd.flush().unwrap();
    let Ok(()) = led.set_low();
    board::rest()
}
