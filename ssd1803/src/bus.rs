//! The buses of the SSD1803. Wrap one that can read in [`BusyPolled`] to poll the busy flag.
//!
//! | IM | Bus |
//! |---|---|
//! | low | [`StartByteSpi`], 50 kHz to 1 MHz |
//! | high | [`Parallel6800`], with eight or four data lines |

#[cfg(feature = "async")]
pub use ssd_common::bus::{AsyncBus, AsyncReadBus};
pub use ssd_common::bus::{
    BidirectionalPort, Bus, BusError, BusyPolled, DataPins, EightBit, FourBit, Limits, NibbleOrder,
    OutputPort, Parallel6800, Part, PortDirection, PortWidth, ReadBus, Register, StartByteSpi,
    Transfers, WithReads, WriteOnly, kind,
};

/// The kinds of bus that the SSD1803 has.
#[diagnostic::on_unimplemented(
    message = "the SSD1803 has no `{Self}` interface",
    label = "this bus does not fit the chip",
    note = "use `StartByteSpi` or `Parallel6800`"
)]
pub trait Supported: kind::Kind {}

impl Supported for kind::StartByte {}
impl Supported for kind::Parallel6800<EightBit> {}
impl Supported for kind::Parallel6800<FourBit> {}
impl Supported for kind::DisplayInterface {}

/// The slower half of table 15-1, with 25 ns for each edge.
pub(crate) const LIMITS: Limits = {
    let mut limits = Limits::NONE;
    limits.setup_ns = 85;
    limits.write_pulse_ns = 500;
    limits.write_rest_ns = 500;
    limits.read_pulse_ns = 500;
    limits.read_rest_ns = 500;
    limits
};
