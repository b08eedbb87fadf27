//! The buses of the SSD1770. Any display-interface implementation works too.
//!
//! | PS0 | PS1 | Bus | Reads |
//! |---|---|---|---|
//! | low | low | [`FourWireSpi`] | no |
//! | low | high | [`PackedNineBitSpi`] or [`NineBitSpi`] | no |
//! | high | low | [`Parallel8080`] | yes |
//! | high | high | [`Parallel6800`] | yes |
//!
//! SPI may run at up to 15 MHz.

use core::convert::Infallible;

use embedded_hal::digital::InputPin;
#[cfg(feature = "async")]
pub use ssd_common::bus::{AsyncBus, AsyncReadBus};
pub use ssd_common::bus::{
    BidirectionalPort, Bus, BusError, DataPins, EightBit, FourWireSpi, Limits, NineBitSpi,
    OutputPort, PackedNineBitSpi, Parallel6800, Parallel8080, Part, PortDirection, PortWidth,
    ReadBus, Register, Transfers, kind,
};

use crate::NoPin;

/// The kinds of bus that the SSD1770 has.
#[diagnostic::on_unimplemented(
    message = "the SSD1770 has no `{Self}` interface",
    label = "this bus does not fit the chip",
    note = "use `FourWireSpi`, `PackedNineBitSpi`, `NineBitSpi`, or `Parallel6800` or `Parallel8080` with eight data lines"
)]
pub trait Supported: kind::Kind {}

impl Supported for kind::FourWire {}
impl Supported for kind::NineBit {}
impl Supported for kind::Parallel6800 {}
impl Supported for kind::Parallel8080 {}
impl Supported for kind::DisplayInterface {}

/// The chip's BUSY output: a [`Wired`] input pin, or [`NoPin`].
pub trait BusyPin: sealed::Sample<Self::Error> {
    /// The pin's error.
    type Error: core::fmt::Debug;
}

impl BusyPin for NoPin {
    type Error = Infallible;
}

impl<P: InputPin> BusyPin for Wired<P> {
    type Error = P::Error;
}

/// A BUSY pin that the driver was given.
#[derive(Debug)]
pub struct Wired<P>(pub(crate) P);

pub(crate) mod sealed {
    use super::{Infallible, InputPin, NoPin, Wired};

    pub trait Sample<E> {
        const CONNECTED: bool;

        fn is_busy(&mut self) -> Result<bool, E>;
    }

    impl Sample<Infallible> for NoPin {
        const CONNECTED: bool = false;

        fn is_busy(&mut self) -> Result<bool, Infallible> {
            Ok(false)
        }
    }

    impl<P: InputPin> Sample<P::Error> for Wired<P> {
        const CONNECTED: bool = true;

        fn is_busy(&mut self) -> Result<bool, P::Error> {
            self.0.is_high()
        }
    }
}

/// Tables 15 to 17, with 10 ns for each edge.
pub(crate) const LIMITS: Limits = {
    let mut limits = Limits::NONE;
    limits.setup_ns = 25;
    limits.write_pulse_ns = 85;
    limits.write_rest_ns = 85;
    limits.read_pulse_ns = 210;
    limits.read_rest_ns = 85;
    limits.select_hold_ns = 30;
    limits
};
