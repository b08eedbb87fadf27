//! An SSD1850 and an SSD1770 on one SPI bus, each with its own CS.

#![no_std]
#![no_main]

use core::cell::RefCell;

use board::{Board, output};
use embedded_graphics::Drawable;
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::RefCellDevice;
use ssd1770::Ssd1770;
use ssd1770::bus::PackedNineBitSpi;
use ssd1850::Ssd1850;
use ssd1850::bus::FourWireSpi;
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<ssd1850::Frame<8>> = ConstStaticCell::new(ssd1850::Frame::ssd1850());

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        spi,
        mut resets,
        timer,
        ..
    } = Board::take();
    let spi = RefCell::new(spi.start(pins.gpio18, pins.gpio19, 8_000, MODE_0, &mut resets));
    let Ok(first) = RefCellDevice::new_no_delay(&spi, output(pins.gpio17, High));
    let Ok(second) = RefCellDevice::new_no_delay(&spi, output(pins.gpio22, High));

    let bus = FourWireSpi::new(first, output(pins.gpio20, Low));
    let mut gray = Ssd1850::new(bus, timer, ssd1850::Config::ssd1850())
        .with_reset(output(pins.gpio21, High))
        .buffered(FRAME.take());
    let mut color = Ssd1770::new(
        PackedNineBitSpi::new(second),
        timer,
        ssd1770::Config::ssd1770(),
    )
    .with_reset(output(pins.gpio26, High));
    gray.init().unwrap();
    color.init().unwrap();

    let Ok(()) = ssd1850::TestPicture::new().draw(&mut gray);
    ssd1770::TestPicture::new().draw(&mut color).unwrap();
    gray.flush().unwrap();
    board::rest()
}
