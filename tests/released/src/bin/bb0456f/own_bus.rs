//! A bus and a port of the user's own, with the released methods only.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use ssd_sim::{HalError, Interface, Line, Panel, Sim, hal};
use ssd1850::bus::{
    BidirectionalPort, Bus, EightBit, Limits, OutputPort, Parallel8080, Part, PortDirection,
    ReadBus, Register, kind,
};
use ssd1850::{Config, Frame, Shade, Ssd1850};

struct OwnSpi(hal::SpiDevice, hal::Pin);

impl OwnSpi {
    fn new(sim: &Sim) -> Self {
        Self(sim.spi_device(), sim.pin(Line::Dc))
    }
}

impl Bus for OwnSpi {
    type Error = HalError;
    type Kind = kind::FourWire;

    fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), HalError> {
        for part in parts {
            for piece in part.bytes().chunks(limits.max_transfer.get()) {
                self.1
                    .set_state((part.register() == Register::Data).into())?;
                self.0.write(piece)?;
                delay.delay_ns(limits.execution_ns);
            }
        }
        Ok(())
    }
}

/// Passes everything on, as a bus that logs or locks would.
struct Forwarding<B>(B);

impl<B: Bus> Bus for Forwarding<B> {
    type Error = B::Error;
    type Kind = B::Kind;

    fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.write(parts, limits, delay)
    }

    fn write_strobe(
        &mut self,
        command: u8,
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.write_strobe(command, limits, delay)
    }

    fn rest(&mut self, limits: &Limits, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        self.0.rest(limits, delay)
    }
}

impl<B: ReadBus> ReadBus for Forwarding<B> {
    fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.read(register, bytes, limits, delay)
    }
}

struct OwnPort(hal::DataPort);

impl OutputPort for OwnPort {
    type Error = HalError;
    type Width = EightBit;

    fn write(&mut self, value: u8) -> Result<(), HalError> {
        self.0.write(value)
    }

    fn set_direction(&mut self, direction: PortDirection) -> Result<(), HalError> {
        match direction {
            PortDirection::Output => self.0.make_output(),
            PortDirection::Input => self.0.make_input(),
        }
    }
}

impl BidirectionalPort for OwnPort {
    fn read(&mut self) -> Result<u8, HalError> {
        self.0.read()
    }
}

pub fn run() {
    let (sim, mut frame) = (
        Sim::new(Panel::ssd1850(), Interface::FourWire),
        Frame::ssd1850(),
    );
    let mut lcd =
        Ssd1850::new(OwnSpi::new(&sim), sim.delay(), Config::ssd1850()).buffered(&mut frame);
    lcd.init().unwrap();
    lcd.set_pixel(1, 0, Shade::Black);
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &[".#."]);
    sim.assert_clean();

    let sim = Sim::new(Panel::ssd1850(), Interface::Parallel8080);
    let bus = Parallel8080::new(
        OwnPort(sim.data_port()),
        sim.pin(Line::Dc),
        sim.pin(Line::Wr),
    );
    let bus = Forwarding(bus.with_rd(sim.pin(Line::Rd)).with_cs(sim.pin(Line::Cs)));
    let mut lcd = Ssd1850::new(bus, sim.delay(), Config::ssd1850());
    lcd.init().unwrap();
    lcd.status().unwrap();
    sim.assert_clean();
}
