//! An SSD1770 on a 6800 bus that PIO drives and DMA feeds.

#![no_std]
#![no_main]

use board::pio_bus::PioBus;
use board::{Board, output, pio_pin};
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use embedded_hal::digital::PinState::{High, Low};
use rp2040_hal::dma::DMAExt;
use rp2040_hal::pio::PIOExt;
use ssd1770::bus::kind;
use ssd1770::{Config, Frame, Rgb444, Ssd1770, Switch, TestPicture};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::new());

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        pio,
        dma,
        mut resets,
        clock,
        timer,
        ..
    } = Board::take();
    let lines = [
        pio_pin(pins.gpio6),
        pio_pin(pins.gpio7),
        pio_pin(pins.gpio8),
        pio_pin(pins.gpio9),
        pio_pin(pins.gpio10),
        pio_pin(pins.gpio11),
        pio_pin(pins.gpio12),
        pio_pin(pins.gpio13),
        pio_pin(pins.gpio14),
        pio_pin(pins.gpio15),
    ];
    let (pio, machine, ..) = pio.split(&mut resets);
    let (channel, dc) = (dma.split(&mut resets).ch0, output(pins.gpio20, Low));
    let bus: PioBus<kind::Parallel6800, _, _, _> =
        PioBus::new(pio, machine, channel, lines, dc, clock);

    let config = Config::ssd1770().with_engine(Switch::Off);
    let mut lcd = Ssd1770::new(bus, timer, config)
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
