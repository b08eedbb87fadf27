//! What the benchmark measures: a screen of noise through PIO, to an SSD1850 and then to an SSD1770
//! on the same pins. The LED is lit during those two flushes.

#![no_std]
#![no_main]

#[path = "../../../../tests/benches/firmware/noise.rs"]
mod noise;

use board::pio_wiring::PioBoard;
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use ssd1770::Ssd1770;
use ssd1850::Ssd1850;
use ssd1850::bus::kind;
use ssd1850::control::Control;
use static_cell::ConstStaticCell;

static GRAY: ConstStaticCell<ssd1850::Frame> = ConstStaticCell::new(ssd1850::Frame::new());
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
    let PioBoard {
        bus,
        reset,
        mut led,
        timer,
    } = PioBoard::<kind::Parallel8080>::take();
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
