//! Things that go wrong on a real board.

use std::fmt;

use embedded_hal::{digital, i2c, spi};

/// How much of a failing HAL call takes effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cut {
    /// None of it.
    Before,
    /// The first so many words of an SPI or I2C call, and all of a pin call.
    AfterWords(usize),
    /// All of it: only the report is bad.
    After,
}

/// A lasting fault in the wiring or the chip. Data lines are numbered as on the chip, D0 to D7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Defect {
    /// There is no chip: reads give FF and I2C is not acknowledged.
    Missing,
    /// The busy flag or BUSY pin never clears.
    StuckBusy,
    /// A parallel data line is shorted to ground.
    StuckLow(u8),
    /// A parallel data line is shorted to the supply.
    StuckHigh(u8),
    /// Two parallel data lines are crossed.
    Swapped(u8, u8),
}

impl Defect {
    /// A byte after it has passed the data lines, in either direction.
    pub(crate) fn distort(self, byte: u8) -> u8 {
        let mask = |line: u8| 1u8.checked_shl(line.into()).unwrap_or(0);
        match self {
            Self::StuckLow(line) => byte & !mask(line),
            Self::StuckHigh(line) => byte | mask(line),
            Self::Swapped(a, b) if (byte & mask(a) == 0) != (byte & mask(b) == 0) => {
                byte ^ mask(a) ^ mask(b)
            }
            _ => byte,
        }
    }
}

/// The error of every simulated pin and bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HalError {
    /// [`Sim::fail_call`](crate::Sim::fail_call) asked for it.
    Injected,
    /// Nothing answers at that I2C address.
    NoAcknowledge,
    /// A [`Quirk`](crate::hal::Quirk) makes the HAL turn the call down.
    Refused,
    /// A [`Quirk`](crate::hal::Quirk) makes the HAL hide a missing acknowledge.
    Unexplained,
}

impl fmt::Display for HalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected fault",
            Self::NoAcknowledge => "the I2C address was not acknowledged",
            Self::Refused => "the HAL does not take such a call",
            Self::Unexplained => "the transfer failed",
        })
    }
}

impl std::error::Error for HalError {}

impl digital::Error for HalError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for HalError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for HalError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected | Self::Refused | Self::Unexplained => i2c::ErrorKind::Other,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
        }
    }
}

/// The fate of one HAL call.
pub(crate) struct Call {
    cut: Option<Cut>,
}

impl Call {
    pub(crate) fn new(cut: Option<Cut>) -> Result<Self, HalError> {
        if cut == Some(Cut::Before) {
            Err(HalError::Injected)
        } else {
            Ok(Self { cut })
        }
    }

    /// Asks for leave to move one more word.
    pub(crate) fn word(&mut self) -> Result<(), HalError> {
        if let Some(Cut::AfterWords(left)) = &mut self.cut {
            *left = left.checked_sub(1).ok_or(HalError::Injected)?;
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Result<(), HalError> {
        self.cut.map_or(Ok(()), |_| Err(HalError::Injected))
    }
}
