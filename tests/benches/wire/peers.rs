//! The peers drive other chips, so their traffic is counted and not simulated.

use std::cell::Cell;
use std::convert::Infallible;

use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::prelude::*;
use embedded_hal::spi::Operation;
use embedded_hal::{digital, spi};
use embedded_hal_mock::eh1::delay::NoopDelay;
use hd44780_driver::HD44780;
use hd44780_driver::bus::DataBus;
use ssd_tests::scenes::Scene;
use ssd1306::prelude::{DisplayConfig, DisplayRotation, DisplaySize128x64};

use crate::{Cost, Table, Unit, character};

/// The simulator's 8 MHz.
const NANOSECONDS_PER_BYTE: usize = 1_000;

/// An SPI device, a pin and a delay that only count.
#[derive(Clone, Copy)]
struct Meter<'a>(&'a Cell<Cost>);

impl Meter<'_> {
    fn add(self, bytes: usize, transactions: usize, nanoseconds: usize) {
        self.0.update(|cost| Cost {
            bytes: cost.bytes + bytes,
            transactions: cost.transactions + transactions,
            nanoseconds: cost.nanoseconds + nanoseconds,
        });
    }
}

impl spi::ErrorType for Meter<'_> {
    type Error = Infallible;
}

impl spi::SpiDevice for Meter<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let bytes = operations
            .iter()
            .map(|operation| {
                if let Operation::Write(bytes) = operation {
                    bytes.len()
                } else {
                    0
                }
            })
            .sum();
        self.add(bytes, 1, bytes * NANOSECONDS_PER_BYTE);
        Ok(())
    }
}

impl embedded_hal_02::blocking::delay::DelayUs<u16> for Meter<'_> {
    fn delay_us(&mut self, us: u16) {
        self.add(0, 0, usize::from(us) * 1_000);
    }
}

impl embedded_hal_02::blocking::delay::DelayMs<u8> for Meter<'_> {
    fn delay_ms(&mut self, ms: u8) {
        self.add(0, 0, usize::from(ms) * 1_000_000);
    }
}

struct Pin;

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl embedded_hal_02::digital::v2::OutputPin for Pin {
    type Error = Infallible;

    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

fn run<T: DrawTarget<Error: std::fmt::Debug>>(
    table: &mut Table,
    target: &str,
    meter: Meter<'_>,
    mut display: T,
    colors: [T::Color; 2],
    flush: impl Fn(&mut T),
) {
    for (scene, name) in Scene::ALL {
        scene.set_up(&mut display, colors).unwrap();
        flush(&mut display);
        meter.0.take();
        scene.change(&mut display, colors).unwrap();
        flush(&mut display);
        table.add(target, name, meter.0.take(), Unit::Bytes, None, None);
    }
}

pub fn graphic(table: &mut Table) {
    let cost = Cell::default();
    let (meter, mono) = (Meter(&cost), [BinaryColor::On, BinaryColor::Off]);

    let mut display = ssd1306::Ssd1306::new(
        SPIInterface::new(meter, Pin),
        DisplaySize128x64,
        DisplayRotation::Rotate0,
    )
    .into_buffered_graphics_mode();
    display.init().unwrap();
    run(table, "ssd1306", meter, display, mono, |display| {
        display.flush().unwrap()
    });

    let mut buffer = st7565::GraphicsPageBuffer::new();
    let display = st7565::ST7565::new(
        SPIInterface::new(meter, Pin),
        st7565::displays::DOGL128_6_EXT12V,
    )
    .into_graphics_mode(&mut buffer);
    run(table, "st7565", meter, display, mono, |display| {
        display.flush().unwrap()
    });

    let mut buffer = [0; 512];
    let interface = mipidsi::interface::SpiInterface::new(meter, Pin, &mut buffer);
    let display = mipidsi::Builder::new(mipidsi::models::ST7735s, interface)
        .display_size(104, 80)
        .init(&mut NoopDelay)
        .unwrap();
    run(
        table,
        "mipidsi",
        meter,
        display,
        [Rgb565::WHITE, Rgb565::BLACK],
        |_| {},
    );
}

/// It has no buffer, so every scene rewrites all four rows.
fn run_hd44780(
    table: &mut Table,
    target: &str,
    mut meter: Meter<'_>,
    mut display: HD44780<impl DataBus>,
) {
    for (scene, rows, changed) in character::scenes() {
        meter.0.take();
        for (address, row) in [0x00, 0x40, 0x14, 0x54].into_iter().zip(rows) {
            display.set_cursor_pos(address, &mut meter).unwrap();
            display.write_str(&row, &mut meter).unwrap();
            meter.add(1 + row.len(), 0, 0);
        }
        table.add(
            target,
            scene,
            meter.0.take(),
            Unit::Microseconds,
            None,
            Some(changed),
        );
    }
}

pub fn character(table: &mut Table) {
    let cost = Cell::default();
    let mut meter = Meter(&cost);
    run_hd44780(
        table,
        "hd44780-driver-8bit",
        meter,
        HD44780::new_8bit(Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin, &mut meter).unwrap(),
    );
    run_hd44780(
        table,
        "hd44780-driver-4bit",
        meter,
        HD44780::new_4bit(Pin, Pin, Pin, Pin, Pin, Pin, &mut meter).unwrap(),
    );
}
