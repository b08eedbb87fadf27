//! An SSD1850 on an 8080 bus that PIO drives and DMA feeds.

#![no_std]
#![no_main]

use board::pio_bus::PioBus;
use board::{Board, output, pio_pin};
use embedded_graphics::Drawable;
use embedded_hal::digital::OutputPin;
use embedded_hal::digital::PinState::{High, Low};
use rp2040_hal::dma::DMAExt;
use rp2040_hal::pio::PIOExt;
use ssd1850::bus::kind;
use ssd1850::{Config, Frame, Shade, Ssd1850, TestPicture};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Frame<8>> = ConstStaticCell::new(Frame::ssd1850());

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
    let bus: PioBus<kind::Parallel8080, _, _, _> =
        PioBus::new(pio, machine, channel, lines, dc, clock);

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
