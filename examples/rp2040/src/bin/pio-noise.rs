//! What the benchmark measures: a screen of noise through PIO, to an SSD1850 and then to an SSD1770
//! on the same pins. The LED is lit during those two flushes.

#![no_std]
#![no_main]

#[path = "../../../../tests/benches/firmware/noise.rs"]
mod noise;

use board::pio_bus::PioBus;
use board::{Board, output, pio_pin};
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use embedded_hal::digital::PinState::{High, Low};
use rp2040_hal::dma::DMAExt;
use rp2040_hal::pio::PIOExt;
use ssd1770::Ssd1770;
use ssd1850::Ssd1850;
use ssd1850::bus::kind;
use ssd1850::control::Control;
use static_cell::ConstStaticCell;

static GRAY: ConstStaticCell<ssd1850::Frame<8>> = ConstStaticCell::new(ssd1850::Frame::new());
static COLOR: ConstStaticCell<ssd1770::Frame> = ConstStaticCell::new(ssd1770::Frame::new());

/// Noise replaces noise.
fn measure<T>(lcd: &mut T, led: &mut impl OutputPin)
where
    T: Control
        + DrawTarget<Color: From<<T::Color as PixelColor>::Raw>, Error = core::convert::Infallible>,
{
    let Ok(()) = noise::draw(lcd, noise::SEEDS[0]);
    lcd.init().unwrap();
    let Ok(()) = noise::draw(lcd, noise::SEEDS[1]);
    led.set_high().unwrap();
    lcd.flush().unwrap();
    led.set_low().unwrap();
}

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

    let (reset, mut led) = (output(pins.gpio21, High), output(pins.gpio25, Low));
    let gray = Ssd1850::new(bus, timer, ssd1850::Config::ssd1850());
    let mut gray = gray.with_reset(reset).buffered(GRAY.take());
    measure(&mut gray, &mut led);

    let (bus, timer, reset) = gray.release();
    let color = Ssd1770::new(bus, timer, ssd1770::Config::ssd1770());
    measure(
        &mut color.with_reset(reset).buffered(COLOR.take()),
        &mut led,
    );
    board::rest()
}
