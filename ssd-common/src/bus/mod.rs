//! The ways to connect a display, and the traits to add your own.
//!
//! Each bus type serves blocking and async drivers alike. Any display-interface implementation
//! is a bus too.

mod busy_polled;
pub(crate) mod device;
mod error;
mod four_wire;
mod i2c;
pub mod kind;
mod length_prefixed;
mod limits;
pub(crate) mod nine_bit;
pub(crate) mod parallel;
mod part;
mod start_byte;
pub(crate) mod transfers;

#[cfg(feature = "async")]
pub use crate::asynch::io::bus::{Bus as AsyncBus, ReadBus as AsyncReadBus};
pub use crate::blocking::io::bus::{Bus, ReadBus};
pub use busy_polled::BusyPolled;
pub use error::BusError;
pub use four_wire::FourWireSpi;
pub use i2c::{I2cAddress, I2cBus, I2cSpeed};
pub use length_prefixed::LengthPrefixedSpi;
pub use limits::{Limits, NibbleOrder};
pub use nine_bit::{NineBitSpi, PackedNineBitSpi};
pub use parallel::port::{
    BidirectionalPort, DataPins, EightBit, FourBit, OutputPort, PortDirection, PortWidth,
};
pub use parallel::{Parallel, Parallel6800, Parallel8080, Strobe6800, Strobe8080, StrobeStyle};
pub use part::{Part, Register};
pub use start_byte::{StartByteSpi, WithReads, WriteOnly};
pub use transfers::Transfers;
