//! A Midas MCCOG42005A6W on I2C. For an EA module, change the preset.

#![no_std]
#![no_main]

use core::fmt::Write;

use board::{Board, CycleDelay, output};
use embedded_hal::digital::PinState::High;
use rp2040_hal::I2C;
use rp2040_hal::fugit::RateExtU32;
use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        i2c,
        mut resets,
        clock,
        ..
    } = Board::take();
    let i2c = I2C::i2c0(
        i2c,
        pins.gpio4.reconfigure(),
        pins.gpio5.reconfigure(),
        100.kHz(),
        &mut resets,
        clock,
    );

    let mut lcd =
        Ssd1803a::new(i2c, CycleDelay, Config::midas_42005()).with_reset(output(pins.gpio21, High));
    lcd.init().unwrap();
    lcd.show_test_screen().unwrap();
    lcd.set_cursor(10, 3).unwrap();
    write!(lcd, " {} °C ", 21).unwrap();
    board::rest()
}
