//! Names for the interfaces that a chip can be strapped to.
//!
//! A bus says which one it speaks, and a driver accepts only those that its chip has.

use core::marker::PhantomData;

use super::{EightBit, FourBit, PortWidth};

mod sealed {
    pub trait Sealed {}
}

/// One of the types in this module.
pub trait Kind: sealed::Sealed {
    #[doc(hidden)]
    const PARALLEL: bool = false;

    /// Bytes go out as two nibbles.
    #[doc(hidden)]
    const FOUR_BIT: bool = false;

    /// Bytes that the bus adds to each run of data.
    #[doc(hidden)]
    const DATA_OVERHEAD: u8 = 0;
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $name:ident { $($constants:tt)* })*) => {$(
        $(#[$doc])*
        #[derive(Debug)]
        pub enum $name {}

        impl sealed::Sealed for $name {}

        impl Kind for $name { $($constants)* }
    )*};
}

kinds! {
    /// SPI with a D/C line.
    FourWire {}
    /// SPI without D/C, where a command announces each run of data and its length.
    LengthPrefixed { const DATA_OVERHEAD: u8 = 2; }
    /// SPI without D/C, where each word has a ninth bit in its place.
    NineBit {}
    /// Serial with a start byte before each transfer.
    StartByte {}
    /// I2C with control bytes.
    I2c { const DATA_OVERHEAD: u8 = 3; }
    /// Whatever a display-interface implementation speaks: whole bytes, as commands or data.
    DisplayInterface {}
}

/// A parallel bus with an enable strobe and an R/W line. `W` is [`EightBit`] or [`FourBit`].
#[derive(Debug)]
pub struct Parallel6800<W = EightBit>(PhantomData<W>);

/// A parallel bus with write and read strobes. `W` is [`EightBit`] or [`FourBit`].
#[derive(Debug)]
pub struct Parallel8080<W = EightBit>(PhantomData<W>);

impl<W: PortWidth> sealed::Sealed for Parallel6800<W> {}

impl<W: PortWidth> Kind for Parallel6800<W> {
    const PARALLEL: bool = true;
    const FOUR_BIT: bool = W::LINES == FourBit::LINES;
}

impl<W: PortWidth> sealed::Sealed for Parallel8080<W> {}

impl<W: PortWidth> Kind for Parallel8080<W> {
    const PARALLEL: bool = true;
    const FOUR_BIT: bool = W::LINES == FourBit::LINES;
}
