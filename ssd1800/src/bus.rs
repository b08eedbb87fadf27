//! The buses of the SSD1800. Any display-interface implementation that is slow enough works too.
//!
//! | P/S | C68/80 | DL | Bus | Reads |
//! |---|---|---|---|---|
//! | low | any | any | [`FourWireSpi`] | no |
//! | high | high | high, or low for four data lines | [`Parallel6800`] | yes |
//! | high | low | high, or low for four data lines | [`Parallel8080`] | yes |
//!
//! CS must stay low for 700 ns after the last clock. Up to 700 kHz the clock itself sees to that;
//! from there to 1 MHz use [`FourWireSpi::with_select_hold`].

#[cfg(feature = "async")]
pub use ssd_common::bus::{AsyncBus, AsyncReadBus};
pub use ssd_common::bus::{
    BidirectionalPort, Bus, BusError, DataPins, EightBit, FourBit, FourWireSpi, Limits,
    NibbleOrder, OutputPort, Parallel6800, Parallel8080, Part, PortDirection, PortWidth, ReadBus,
    Register, Transfers, kind,
};

/// The kinds of bus that the SSD1800 has.
#[diagnostic::on_unimplemented(
    message = "the SSD1800 has no `{Self}` interface",
    label = "this bus does not fit the chip",
    note = "use `FourWireSpi`, `Parallel6800` or `Parallel8080`"
)]
pub trait Supported: kind::Kind {}

impl Supported for kind::FourWire {}
impl Supported for kind::Parallel8080<EightBit> {}
impl Supported for kind::Parallel8080<FourBit> {}
impl Supported for kind::Parallel6800<EightBit> {}
impl Supported for kind::Parallel6800<FourBit> {}
impl Supported for kind::DisplayInterface {}

/// Tables 14 to 16, with 25 ns for each edge.
pub(crate) const LIMITS: Limits = {
    let mut limits = Limits::NONE;
    limits.setup_ns = 85;
    limits.write_pulse_ns = 475;
    limits.write_rest_ns = 175;
    limits.read_pulse_ns = 475;
    limits.read_rest_ns = 175;
    limits.read_order = NibbleOrder::LowFirst;
    limits.select_hold_ns = 700;
    limits
};
