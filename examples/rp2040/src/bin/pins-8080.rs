//! An SSD1850 on an 8080 bus made of GPIO pins.

#![no_std]
#![no_main]

use board::{Board, output};
use embedded_graphics::Drawable;
use embedded_hal::digital::OutputPin;
use embedded_hal::digital::PinState::{High, Low};
use ssd1850::bus::{DataPins, Parallel8080};
use ssd1850::{Config, Frame, Shade, Ssd1850, TestPicture};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::ssd1850());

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
    let bus = Parallel8080::new(data, output(pins.gpio20, Low), output(pins.gpio14, High))
        .with_cs(output(pins.gpio15, High));

    let mut lcd = Ssd1850::new(bus, timer, Config::ssd1850())
        .with_reset(output(pins.gpio21, High))
        .buffered(FRAME.take());
    // A dark screen at first, so that every pixel changes and the flush sends them all.
    lcd.fill(Shade::Black);
    lcd.init().unwrap();
    lcd.fill(Shade::White);
    let Ok(()) = TestPicture::new().draw(&mut lcd);

    let mut flushing = output(pins.gpio25, High);
    lcd.flush().unwrap();
    let Ok(()) = flushing.set_low();
    board::rest()
}
