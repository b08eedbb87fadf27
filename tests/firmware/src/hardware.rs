//! Buses, pins and delays that cost nothing, and that the optimiser cannot see through.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::{delay, digital, i2c, spi};
use ssd1850::bus::{BidirectionalPort, OutputPort};

/// A bus and a delay in one, and the two pins that go with them.
pub trait Hardware: spi::SpiDevice + delay::DelayNs {
    type Dc: digital::OutputPin;
    type Reset: digital::OutputPin;
    const NEW: Self;
    const DC: Self::Dc;
    const RESET: Self::Reset;
}

#[derive(Clone, Copy)]
pub struct Wire;

impl Hardware for Wire {
    type Dc = Self;
    type Reset = Self;
    const NEW: Self = Self;
    const DC: Self = Self;
    const RESET: Self = Self;
}

/// To the optimiser, any transfer may fail.
fn transfer<T: ?Sized, E>(payload: &mut T, error: E) -> Result<(), E> {
    black_box(payload);
    if black_box(false) { Err(error) } else { Ok(()) }
}

#[derive(Debug)]
pub struct Broken;

impl spi::Error for Broken {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Broken {
    fn kind(&self) -> i2c::ErrorKind {
        i2c::ErrorKind::Other
    }
}

impl spi::ErrorType for Wire {
    type Error = Broken;
}

impl<W: Copy + 'static> spi::SpiDevice<W> for Wire {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, W>]) -> Result<(), Broken> {
        transfer(operations, Broken)
    }
}

impl i2c::ErrorType for Wire {
    type Error = Broken;
}

impl i2c::I2c for Wire {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Broken> {
        black_box(address);
        transfer(operations, Broken)
    }
}

impl digital::ErrorType for Wire {
    type Error = Infallible;
}

impl digital::OutputPin for Wire {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(true);
        Ok(())
    }
}

impl digital::InputPin for Wire {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(false))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(true))
    }
}

impl delay::DelayNs for Wire {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }

    fn delay_us(&mut self, us: u32) {
        black_box(us);
    }
}

/// Data lines of width `W`.
pub struct Port<W>(pub core::marker::PhantomData<W>);

impl<W: ssd1850::bus::PortWidth> OutputPort for Port<W> {
    type Error = Broken;
    type Width = W;

    fn write(&mut self, mut value: u8) -> Result<(), Broken> {
        transfer(&mut value, Broken)
    }
}

impl<W: ssd1850::bus::PortWidth> BidirectionalPort for Port<W> {
    fn read(&mut self) -> Result<u8, Broken> {
        Ok(black_box(0))
    }
}
