//! The single moves of a parallel bus, the same for blocking and async transfers.

use embedded_hal::digital::{OutputPin, PinState};

use crate::OptionalPin;
use crate::bus::kind::Kind;
use crate::bus::{BusError, OutputPort, Parallel, PortDirection, Register, StrobeStyle};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strobe {
    Active,
    Resting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Read,
    Write,
}

/// How far a transfer has come, so that one which failed or was dropped can be ended.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    pub(crate) at_rest: bool,
    /// Four lines: a strobe that may or may not have begun.
    pub(crate) starting: Option<Access>,
    /// Four lines: the second strobe of the byte under way, and its nibble.
    pub(crate) owed: Option<(Access, u8)>,
}

impl Progress {
    pub(crate) const UNKNOWN: Self = Self {
        at_rest: false,
        starting: None,
        owed: None,
    };
}

/// Hides the six type parameters of [`Parallel`] from the code that times its moves.
pub(crate) trait Lines {
    type Error;
    const FOUR_BIT: bool;

    fn progress(&mut self) -> &mut Progress;
    fn address(&mut self, register: Register) -> Result<(), Self::Error>;
    fn chip_select(&mut self, level: PinState) -> Result<(), Self::Error>;
    fn put(&mut self, value: u8) -> Result<(), Self::Error>;
    fn strobe(&mut self, access: Access, strobe: Strobe) -> Result<(), Self::Error>;
    fn turn(&mut self, direction: PortDirection) -> Result<(), Self::Error>;
}

fn level<STYLE: StrobeStyle>(strobe: Strobe) -> PinState {
    match strobe {
        Strobe::Active => !STYLE::REST,
        Strobe::Resting => STYLE::REST,
    }
}

impl<STYLE, PORT, DC, STROBE, READ, CS> Lines for Parallel<STYLE, PORT, DC, STROBE, READ, CS>
where
    STYLE: StrobeStyle,
    PORT: OutputPort,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    READ: OptionalPin<DC::Error>,
    CS: OptionalPin<DC::Error>,
{
    type Error = BusError<PORT::Error, DC::Error>;
    const FOUR_BIT: bool = <STYLE::Kind<PORT::Width>>::FOUR_BIT;

    fn progress(&mut self) -> &mut Progress {
        &mut self.progress
    }

    fn address(&mut self, register: Register) -> Result<(), Self::Error> {
        self.dc.set_state(register.into()).map_err(BusError::Pin)
    }

    fn chip_select(&mut self, level: PinState) -> Result<(), Self::Error> {
        self.cs.drive(level).map_err(BusError::Pin)
    }

    fn put(&mut self, value: u8) -> Result<(), Self::Error> {
        self.port.write(value).map_err(BusError::Transfer)
    }

    fn strobe(&mut self, access: Access, strobe: Strobe) -> Result<(), Self::Error> {
        let level = level::<STYLE>(strobe);
        if access == Access::Read && STYLE::READ_STROBE {
            self.read.drive(level)
        } else {
            self.strobe.set_state(level)
        }
        .map_err(BusError::Pin)
    }

    // One side lets go of the data lines before the other may drive them.
    fn turn(&mut self, direction: PortDirection) -> Result<(), Self::Error> {
        if direction == PortDirection::Output && !STYLE::READ_STROBE {
            self.read.drive(PinState::Low).map_err(BusError::Pin)?;
        }
        self.port
            .set_direction(direction)
            .map_err(BusError::Transfer)?;
        if direction == PortDirection::Input && !STYLE::READ_STROBE {
            self.read.drive(PinState::High).map_err(BusError::Pin)?;
        }
        Ok(())
    }
}
