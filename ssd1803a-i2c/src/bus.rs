//! The buses of the SSD1803A. All of them can read.
//!
//! | IM2 | IM1 | Bus |
//! |---|---|---|
//! | any | low | [`I2cBus`], up to 400 kHz |
//! | low | high | [`StartByteSpi`], 50 kHz to 1 MHz |
//! | high | high | [`Parallel6800`], with eight or four data lines |

#[cfg(feature = "async")]
pub use ssd_common::bus::{AsyncBus, AsyncReadBus};
pub use ssd_common::bus::{
    BidirectionalPort, Bus, BusError, BusyPolled, DataPins, EightBit, FourBit, I2cAddress, I2cBus,
    I2cSpeed, Limits, NibbleOrder, OutputPort, Parallel6800, Part, PortDirection, PortWidth,
    ReadBus, Register, StartByteSpi, Transfers, WithReads, WriteOnly, kind,
};

/// The kinds of bus that the SSD1803A has.
#[diagnostic::on_unimplemented(
    message = "the SSD1803A has no `{Self}` interface",
    label = "this bus does not fit the chip",
    note = "use `I2cBus`, `StartByteSpi` or `Parallel6800`"
)]
pub trait Supported: kind::Kind {}

impl Supported for kind::I2c {}
impl Supported for kind::StartByte {}
impl Supported for kind::Parallel6800<EightBit> {}
impl Supported for kind::Parallel6800<FourBit> {}
impl Supported for kind::DisplayInterface {}

/// No execution time is published. The SSD1803's, at half this chip's usual clock, covers every
/// oscillator setting and both fonts.
pub(crate) const LIMITS: Limits = {
    let mut limits = Limits::NONE;
    limits.setup_ns = 30;
    limits.write_pulse_ns = 250;
    limits.write_rest_ns = 250;
    limits.read_pulse_ns = 250;
    limits.read_rest_ns = 270;
    limits.execution_ns = 43_000;
    limits
};
