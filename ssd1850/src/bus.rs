//! The buses of the SSD1850/51. Any display-interface implementation works too.
//!
//! | PS0 | PS1 | Bus | Reads |
//! |---|---|---|---|
//! | low | low | [`LengthPrefixedSpi`] | no |
//! | low | high | [`FourWireSpi`] | no |
//! | high | low | [`Parallel8080`] | yes |
//! | high | high | [`Parallel6800`] | yes |
//!
//! SPI may run at up to 15 MHz, or 14 MHz on a 1.8 V supply.

#[cfg(feature = "async")]
pub use ssd_common::bus::{AsyncBus, AsyncReadBus};
pub use ssd_common::bus::{
    BidirectionalPort, Bus, BusError, DataPins, EightBit, FourWireSpi, LengthPrefixedSpi, Limits,
    OutputPort, Parallel6800, Parallel8080, Part, PortDirection, PortWidth, ReadBus, Register,
    Transfers, kind,
};

/// The kinds of bus that the SSD1850/51 has.
#[diagnostic::on_unimplemented(
    message = "the SSD1850/51 has no `{Self}` interface",
    label = "this bus does not fit the chip",
    note = "use `FourWireSpi`, `LengthPrefixedSpi`, or `Parallel6800` or `Parallel8080` with eight data lines"
)]
pub trait Supported: kind::Kind {
    /// A broken transfer leaves the chip counting data bytes, which only a hardware reset ends.
    #[doc(hidden)]
    const LOSES_STEP: bool = false;
}

impl Supported for kind::FourWire {}
impl Supported for kind::Parallel6800 {}
impl Supported for kind::Parallel8080 {}
impl Supported for kind::DisplayInterface {}
impl Supported for kind::LengthPrefixed {
    const LOSES_STEP: bool = true;
}

/// The slowest figures of tables 3a to 4b, with 10 ns for each edge.
pub(crate) const LIMITS: Limits = {
    let mut limits = Limits::NONE;
    limits.write_pulse_ns = 40;
    limits.write_rest_ns = 60;
    limits.read_pulse_ns = 130;
    limits.read_rest_ns = 90;
    limits.deselect_ns = 50;
    limits
};
