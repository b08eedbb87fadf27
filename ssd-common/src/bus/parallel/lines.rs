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

/// Hides the six type parameters of [`Parallel`] from the code that times its moves.
pub(crate) trait Lines {
    type Error;
    const FOUR_BIT: bool;

    fn at_rest(&self) -> bool;
    fn select(&mut self, register: Register) -> Result<(), Self::Error>;
    fn deselect(&mut self) -> Result<(), Self::Error>;
    fn put(&mut self, value: u8) -> Result<(), Self::Error>;
    fn write_strobe(&mut self, strobe: Strobe) -> Result<(), Self::Error>;
    fn read_strobe(&mut self, strobe: Strobe) -> Result<(), Self::Error>;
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

    fn at_rest(&self) -> bool {
        self.at_rest
    }

    fn select(&mut self, register: Register) -> Result<(), Self::Error> {
        self.at_rest = false;
        self.dc.set_state(register.into()).map_err(BusError::Pin)?;
        self.cs.drive(PinState::Low).map_err(BusError::Pin)
    }

    fn deselect(&mut self) -> Result<(), Self::Error> {
        self.cs.drive(PinState::High).map_err(BusError::Pin)?;
        self.at_rest = true;
        Ok(())
    }

    fn put(&mut self, value: u8) -> Result<(), Self::Error> {
        self.port.write(value).map_err(BusError::Transfer)
    }

    fn write_strobe(&mut self, strobe: Strobe) -> Result<(), Self::Error> {
        self.strobe
            .set_state(level::<STYLE>(strobe))
            .map_err(BusError::Pin)
    }

    fn read_strobe(&mut self, strobe: Strobe) -> Result<(), Self::Error> {
        if STYLE::READ_STROBE {
            self.read
                .drive(level::<STYLE>(strobe))
                .map_err(BusError::Pin)
        } else {
            self.write_strobe(strobe)
        }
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
