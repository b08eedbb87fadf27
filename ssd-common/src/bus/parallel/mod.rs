//! The pins of a parallel bus on GPIO.

pub(crate) mod burst;
pub(crate) mod lines;
pub(super) mod port;

use core::marker::PhantomData;

use embedded_hal::digital::PinState;

use self::lines::Progress;
use super::{PortWidth, kind};
use crate::NoPin;

/// A 6800-style bus: `new(data, dc, e)`. Without [`with_rw`](Parallel::with_rw), tie R/W low.
///
/// E should start low.
pub type Parallel6800<PORT, DC, E, RW = NoPin, CS = NoPin> =
    Parallel<Strobe6800, PORT, DC, E, RW, CS>;

/// An 8080-style bus: `new(data, dc, wr)`. Without [`with_rd`](Parallel::with_rd), tie RD high.
///
/// WR and RD should start high.
pub type Parallel8080<PORT, DC, WR, RD = NoPin, CS = NoPin> =
    Parallel<Strobe8080, PORT, DC, WR, RD, CS>;

/// A parallel bus on GPIO, eight or four lines wide. Use it as [`Parallel6800`] or [`Parallel8080`].
///
/// It keeps the chip's setup, pulse and cycle times with any delay, and is at its fastest with a
/// [`Calibrated`](crate::timing::Calibrated) one. It can read if it has the R/W or RD pin and a
/// [`BidirectionalPort`](super::BidirectionalPort).
#[derive(Debug)]
pub struct Parallel<STYLE, PORT, DC, STROBE, READ, CS> {
    pub(crate) port: PORT,
    pub(crate) dc: DC,
    pub(crate) strobe: STROBE,
    pub(crate) read: READ,
    pub(crate) cs: CS,
    pub(crate) progress: Progress,
    style: PhantomData<STYLE>,
}

impl<STYLE, PORT, DC, STROBE> Parallel<STYLE, PORT, DC, STROBE, NoPin, NoPin> {
    /// Takes the data lines, the D/C (or RS) pin, and the E or WR pin.
    pub const fn new(data: PORT, dc: DC, strobe: STROBE) -> Self {
        Self::assemble(data, dc, strobe, NoPin, NoPin)
    }
}

impl<STYLE, PORT, DC, STROBE, READ> Parallel<STYLE, PORT, DC, STROBE, READ, NoPin> {
    /// Adds the chip select pin. Without it, tie CS low.
    pub fn with_cs<CS>(self, cs: CS) -> Parallel<STYLE, PORT, DC, STROBE, READ, CS> {
        Parallel::assemble(self.port, self.dc, self.strobe, self.read, cs)
    }
}

impl<PORT, DC, E, CS> Parallel6800<PORT, DC, E, NoPin, CS> {
    /// Adds the R/W pin.
    pub fn with_rw<RW>(self, rw: RW) -> Parallel6800<PORT, DC, E, RW, CS> {
        Parallel::assemble(self.port, self.dc, self.strobe, rw, self.cs)
    }
}

impl<PORT, DC, WR, CS> Parallel8080<PORT, DC, WR, NoPin, CS> {
    /// Adds the RD pin.
    pub fn with_rd<RD>(self, rd: RD) -> Parallel8080<PORT, DC, WR, RD, CS> {
        Parallel::assemble(self.port, self.dc, self.strobe, rd, self.cs)
    }
}

impl<STYLE, PORT, DC, STROBE, READ, CS> Parallel<STYLE, PORT, DC, STROBE, READ, CS> {
    const fn assemble(port: PORT, dc: DC, strobe: STROBE, read: READ, cs: CS) -> Self {
        Self {
            port,
            dc,
            strobe,
            read,
            cs,
            progress: Progress::UNKNOWN,
            style: PhantomData,
        }
    }

    /// Gives back the data lines, D/C, E or WR, R/W or RD, and CS.
    pub fn release(self) -> (PORT, DC, STROBE, READ, CS) {
        (self.port, self.dc, self.strobe, self.read, self.cs)
    }
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::Strobe6800 {}
    impl Sealed for super::Strobe8080 {}
}

/// [`Strobe6800`] or [`Strobe8080`].
pub trait StrobeStyle: sealed::Sealed {
    /// The interface that this style makes with data lines of width `W`.
    type Kind<W: PortWidth>: kind::Kind;

    /// The level of both E and R/W, or of both WR and RD, between transfers.
    #[doc(hidden)]
    const REST: PinState;

    /// Reads have a strobe of their own (RD) and not a direction line (R/W).
    #[doc(hidden)]
    const READ_STROBE: bool;
}

/// E pulses high; R/W chooses the direction.
#[derive(Debug)]
pub enum Strobe6800 {}

/// WR pulses low to write, RD to read.
#[derive(Debug)]
pub enum Strobe8080 {}

impl StrobeStyle for Strobe6800 {
    type Kind<W: PortWidth> = kind::Parallel6800<W>;
    const REST: PinState = PinState::Low;
    const READ_STROBE: bool = false;
}

impl StrobeStyle for Strobe8080 {
    type Kind<W: PortWidth> = kind::Parallel8080<W>;
    const REST: PinState = PinState::High;
    const READ_STROBE: bool = true;
}
