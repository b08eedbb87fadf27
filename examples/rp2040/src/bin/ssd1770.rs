//! An SSD1770 on 3-wire SPI, with nine-bit words packed into bytes.

#![no_std]
#![no_main]

use board::{Board, output};
use embedded_graphics::Drawable;
use embedded_hal::digital::PinState::High;
use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::ExclusiveDevice;
use ssd1770::bus::PackedNineBitSpi;
use ssd1770::{Config, Frame, Ssd1770, TestPicture};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::new());

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        spi,
        mut resets,
        timer,
        ..
    } = Board::take();
    let spi = spi.start(pins.gpio18, pins.gpio19, 8_000, MODE_0, &mut resets);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, output(pins.gpio17, High));

    let mut lcd = Ssd1770::new(PackedNineBitSpi::new(device), timer, Config::ssd1770())
        .with_reset(output(pins.gpio21, High))
        .buffered(FRAME.take());
    lcd.init().unwrap();
    let Ok(()) = TestPicture::new().draw(&mut lcd);
    lcd.flush().unwrap();
    board::rest()
}
