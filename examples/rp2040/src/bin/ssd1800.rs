//! An SSD1800 on a 4-bit 6800 bus made of GPIO pins.

#![no_std]
#![no_main]

use board::{Board, calibrated, output};
use embedded_hal::digital::PinState::{High, Low};
use ssd1800::bus::{DataPins, Parallel6800};
use ssd1800::{Config, Ssd1800, TextDisplay};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take();
    let data = DataPins::new([
        output(pins.gpio10, Low),
        output(pins.gpio11, Low),
        output(pins.gpio12, Low),
        output(pins.gpio13, Low),
    ]);
    let bus = Parallel6800::new(data, output(pins.gpio20, Low), output(pins.gpio14, Low));

    let mut lcd = Ssd1800::new(bus, calibrated(timer), Config::ssd1800())
        .with_reset(output(pins.gpio21, High));
    lcd.init().unwrap();
    lcd.show_test_screen().unwrap();
    board::rest()
}
