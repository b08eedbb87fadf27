//! Buses and bus sharing from other crates.

use std::cell::RefCell;

use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
use display_interface_spi::SPIInterface;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_bus::spi::RefCellDevice;
use ssd_sim::{HalError, Interface, Line, Panel, Sim, ViolationKind};
use ssd1850::bus::{Bus, FourWireSpi, Supported};
use ssd1850::{Config, Frame, Shade, Ssd1850};

fn draw(sim: &Sim, bus: impl Bus<Kind: Supported>, between: impl FnOnce()) {
    let mut frame = Frame::ssd1850();
    let mut lcd = Ssd1850::new(bus, sim.delay(), Config::ssd1850()).buffered(&mut frame);
    lcd.init().unwrap();
    between();
    lcd.set_pixel(1, 0, Shade::Black);
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &[".#.", "..."]);
}

#[test]
fn display_interface_spi_blocking_and_async() {
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let interface = || SPIInterface::new(sim.spi_device(), sim.pin(Line::Dc));
    draw(&sim, interface(), || {});

    let mut lcd = ssd1850::asynch::Ssd1850::new(interface(), sim.delay(), Config::ssd1850());
    embassy_futures::block_on(lcd.init()).unwrap();
    sim.glass().assert_region(0, 0, &["..."]);
    sim.assert_clean();
}

/// A pin on a microcontroller that takes 60 ns to set one.
struct SlowPin(Sim, Line);

impl ErrorType for SlowPin {
    type Error = HalError;
}

impl OutputPin for SlowPin {
    fn set_low(&mut self) -> Result<(), HalError> {
        self.0
            .pin(self.1)
            .set_low()
            .inspect(|()| self.0.delay().delay_ns(60))
    }

    fn set_high(&mut self) -> Result<(), HalError> {
        self.0
            .pin(self.1)
            .set_high()
            .inspect(|()| self.0.delay().delay_ns(60))
    }
}

#[test]
fn display_interface_parallel_gpio_works_but_has_no_timing_of_its_own() {
    let sim = Sim::new(Panel::ssd1850(), Interface::Parallel8080);
    let data = Generic8BitBus::new(sim.data_pins::<8>().into());
    draw(
        &sim,
        PGPIO8BitInterface::new(data, sim.pin(Line::Dc), SlowPin(sim.clone(), Line::Wr)),
        || {},
    );
    // It sets the data lines just before WR rises, so their setup time is the MCU's to provide.
    let violations = sim.take_violations();
    assert!(!violations.is_empty());
    assert!(
        violations
            .iter()
            .all(|violation| violation.kind == ViolationKind::Timing
                && violation.message.starts_with("data setup"))
    );
}

#[test]
fn a_bus_shared_through_embedded_hal_bus_with_no_delay() {
    use embedded_hal::spi::SpiDevice;
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let spi = RefCell::new(sim.spi_bus());
    let ours = RefCellDevice::new_no_delay(&spi, sim.pin(Line::Cs)).unwrap();
    let elsewhere = Sim::new(Panel::ssd1850(), Interface::FourWire).pin(Line::Cs);
    let mut other = RefCellDevice::new_no_delay(&spi, elsewhere).unwrap();
    draw(&sim, FourWireSpi::new(ours, sim.pin(Line::Dc)), || {
        other.write(&[0xAE_u8, 0xE3]).unwrap()
    });
    sim.assert_clean();
}
