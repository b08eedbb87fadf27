//! An SSD1850 on 4-wire SPI, drawn a page at a time with no frame.

#![no_std]
#![no_main]

use board::{Board, output};
use embedded_graphics::Drawable;
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::ExclusiveDevice;
use ssd1850::bus::FourWireSpi;
use ssd1850::{Config, Ssd1850, TestPicture};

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
    let bus = FourWireSpi::new(device, output(pins.gpio20, Low));

    let mut lcd = Ssd1850::new(bus, timer, Config::ssd1850()).with_reset(output(pins.gpio21, High));
    lcd.init().unwrap();
    lcd.render(|strip| TestPicture::new().draw(strip)).unwrap();
    board::rest()
}
