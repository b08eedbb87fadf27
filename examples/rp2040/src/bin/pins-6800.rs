//! An SSD1770 on a 6800 bus made of GPIO pins.

#![no_std]
#![no_main]

use board::{Board, output};
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use embedded_hal::digital::PinState::{High, Low};
use ssd1770::bus::{DataPins, Parallel6800};
use ssd1770::{Config, Frame, Rgb444, Ssd1770, TestPicture};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::new());

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take();
    let data = DataPins::new([
        output(pins.gpio6, Low),
        output(pins.gpio7, Low),
        output(pins.gpio8, Low),
        output(pins.gpio9, Low),
        output(pins.gpio10, Low),
        output(pins.gpio11, Low),
        output(pins.gpio12, Low),
        output(pins.gpio13, Low),
    ]);
    let bus = Parallel6800::new(data, output(pins.gpio20, Low), output(pins.gpio14, Low))
        .with_cs(output(pins.gpio15, High));

    let mut lcd = Ssd1770::new(bus, timer, Config::ssd1770())
        .with_reset(output(pins.gpio21, High))
        .buffered(FRAME.take());
    // A white screen at first, so that every pixel changes and the flush sends them all.
    lcd.fill(Rgb444::WHITE);
    lcd.init().unwrap();
    lcd.fill(Rgb444::BLACK);
    let Ok(()) = TestPicture::new().draw(&mut lcd);

    let mut flushing = output(pins.gpio25, High);
    lcd.flush().unwrap();
    let Ok(()) = flushing.set_low();
    board::rest()
}
