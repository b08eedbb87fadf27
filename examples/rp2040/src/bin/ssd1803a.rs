//! A Midas MCCOG42005A6W (not the -V2, which has an IST3602) at either of its I2C addresses. For an
//! EA module, change the preset.

#![no_std]
#![no_main]

use core::fmt::Write;

use board::{Board, output};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState::High;
use rp2040_hal::I2C;
use rp2040_hal::fugit::RateExtU32;
use ssd1803a_i2c::bus::I2cBus;
use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay, probe};

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        i2c,
        mut resets,
        mut timer,
        clock,
        ..
    } = Board::take();
    let reset = output(pins.gpio21, High);
    timer.delay_ms(20);
    let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
    let mut i2c = I2C::i2c0(i2c, sda, scl, 100.kHz(), &mut resets, clock);
    let found = probe(&mut i2c).unwrap().unwrap();

    let bus = I2cBus::new(i2c).with_address(found.address);
    let mut lcd = Ssd1803a::with_bus(bus, timer, Config::midas_42005()).with_reset(reset);
    lcd.init().unwrap();
    lcd.show_test_screen().unwrap();
    lcd.set_cursor(10, 3).unwrap();
    write!(lcd, " {} °C ", 21).unwrap();
    board::rest()
}
