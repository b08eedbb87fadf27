//! The ways to connect a display, and the traits to add your own.
//!
//! Each bus type serves blocking and async drivers alike. Any display-interface implementation
//! is a bus too.

mod error;
mod four_wire;
pub mod kind;
mod length_prefixed;
mod limits;
pub(crate) mod lines;
mod parallel;
mod part;
mod port;

#[cfg(feature = "async")]
pub use crate::asynch::io::{Bus as AsyncBus, ReadBus as AsyncReadBus};
pub use crate::blocking::io::{Bus, ReadBus};
pub use error::BusError;
pub use four_wire::FourWireSpi;
pub use length_prefixed::LengthPrefixedSpi;
pub use limits::{Limits, NibbleOrder, Transfers};
pub use parallel::{Parallel, Parallel6800, Parallel8080, Strobe6800, Strobe8080, StrobeStyle};
pub use part::{Part, Register};
pub use port::{
    BidirectionalPort, DataPins, EightBit, FourBit, OutputPort, PortDirection, PortWidth,
};
