//! An SSD1803 on its start-byte serial interface.

#![no_std]
#![no_main]

use board::{Board, output};
use embedded_hal::digital::PinState::High;
use embedded_hal::spi::MODE_3;
use embedded_hal_bus::spi::ExclusiveDevice;
use ssd1803::bus::StartByteSpi;
use ssd1803::{Config, Ssd1803, TextDisplay};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        spi,
        mut resets,
        timer,
        ..
    } = Board::take();
    let spi = spi.start(pins.gpio18, pins.gpio19, 500, MODE_3, &mut resets);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, output(pins.gpio17, High));

    let mut lcd = Ssd1803::new(StartByteSpi::new(device), timer, Config::m1())
        .with_reset(output(pins.gpio21, High));
    lcd.init().unwrap();
    lcd.show_test_screen().unwrap();
    board::rest()
}
