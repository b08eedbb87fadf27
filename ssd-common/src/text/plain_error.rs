//! An error without type parameters.

use core::convert::Infallible;
use core::fmt;

use crate::{ConfigError, Error, OutOfRange};

/// Any display's [`Error`] without the HAL's cause, for code that does not name its display.
///
/// ```
/// use ssd_common::text::{PlainError, TextDisplay};
///
/// fn greet(mut lcd: impl TextDisplay) -> Result<(), PlainError> {
///     lcd.print("Hello")?;
///     Ok(lcd.flush()?)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PlainError(Error<(), (), ()>);

impl PlainError {
    /// What went wrong, with `()` for each cause.
    pub const fn kind(self) -> Error<(), (), ()> {
        self.0
    }
}

impl<B, R, Y> From<Error<B, R, Y>> for PlainError {
    fn from(error: Error<B, R, Y>) -> Self {
        Self(match error {
            Error::Bus(_) => Error::Bus(()),
            Error::ResetPin(_) => Error::ResetPin(()),
            Error::BusyPin(_) => Error::BusyPin(()),
            Error::Config(error) => Error::Config(error),
            Error::OutOfRange(error) => Error::OutOfRange(error),
            Error::NotInitialised => Error::NotInitialised,
            Error::ResetRequired => Error::ResetRequired,
            Error::Timeout => Error::Timeout,
            Error::Locked => Error::Locked,
            Error::Format => Error::Format,
        })
    }
}

impl From<ConfigError> for PlainError {
    fn from(error: ConfigError) -> Self {
        Self(error.into())
    }
}

impl From<OutOfRange> for PlainError {
    fn from(error: OutOfRange) -> Self {
        Self(error.into())
    }
}

impl From<fmt::Error> for PlainError {
    fn from(error: fmt::Error) -> Self {
        Self(error.into())
    }
}

impl From<Infallible> for PlainError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl fmt::Display for PlainError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Error::Bus(()) => f.write_str("the display bus failed"),
            Error::ResetPin(()) => f.write_str("the reset pin failed"),
            Error::BusyPin(()) => f.write_str("the BUSY pin failed"),
            other => other.fmt(f),
        }
    }
}

impl core::error::Error for PlainError {}
