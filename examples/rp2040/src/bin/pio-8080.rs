//! An SSD1850 on an 8080 bus that PIO drives and DMA feeds.

#![no_std]
#![no_main]

use board::pio_wiring::PioBoard;
use embedded_graphics::Drawable;
use embedded_hal::digital::OutputPin;
use ssd1850::bus::kind;
use ssd1850::{Config, Frame, Shade, Ssd1850, TestPicture};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::ssd1850());

#[rp2040_hal::entry]
fn main() -> ! {
    let PioBoard {
        bus,
        reset,
        mut led,
        timer,
    } = PioBoard::<kind::Parallel8080>::take();
    let mut lcd = Ssd1850::new(bus, timer, Config::ssd1850())
        .with_reset(reset)
        .buffered(FRAME.take());
    // A dark screen at first, so that every pixel changes and the flush sends them all.
    lcd.fill(Shade::Black);
    lcd.init().unwrap();
    lcd.fill(Shade::White);
    let Ok(()) = TestPicture::new().draw(&mut lcd);

    let Ok(()) = led.set_high();
    lcd.flush().unwrap();
    let Ok(()) = led.set_low();
    board::rest()
}
