//! Why a check ends without a configuration.

use core::convert::Infallible;
use core::fmt;

use ssd_common::{ConfigError, Error, LineFault};

/// Why a check ended early. The person has been told, and has the report.
///
/// `B` is the error of the bus, and `R` of the reset pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop<B, R = Infallible> {
    /// The person quit, or gave hundreds of answers without coming to an end.
    Quit,
    /// Nothing answers on a bus that can read.
    NoAnswer,
    /// A chip answers with this part ID, which is not that of the chip to be checked.
    OtherChip(u8),
    /// RAM does not read back.
    Wiring(LineFault),
    /// The bus or the reset pin failed, or the driver refused the supply or the voltage limit.
    Driver(Error<B, R>),
}

impl<B: fmt::Debug, R: fmt::Debug> fmt::Display for Stop<B, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Quit => f.write_str("the check was not finished"),
            Self::NoAnswer => f.write_str("no chip answers"),
            Self::OtherChip(id) => {
                write!(f, "the chip is not the one expected: its ID reads {id:02X}")
            }
            Self::Wiring(fault) => fault.fmt(f),
            Self::Driver(error) => error.fmt(f),
        }
    }
}

impl<B: fmt::Debug, R: fmt::Debug> core::error::Error for Stop<B, R> {}

/// The bus or the reset pin failed. The board keeps the HAL's error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Failed;

impl embedded_hal::digital::Error for Failed {
    fn kind(&self) -> embedded_hal::digital::ErrorKind {
        embedded_hal::digital::ErrorKind::Other
    }
}

/// Why a step was left: a [`Stop`] without the HAL's types, or an answer taken back.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Halt {
    Back,
    Quit,
    NoAnswer,
    OtherChip(u8),
    Wiring(LineFault),
    Refused(ConfigError),
    Failed,
}

pub(crate) type Step<T = ()> = Result<T, Halt>;

impl Halt {
    pub(crate) fn into_stop<B, R>(self, failure: Option<Error<B, R>>) -> Stop<B, R> {
        match self {
            Self::Back | Self::Quit => Stop::Quit,
            Self::NoAnswer => Stop::NoAnswer,
            Self::OtherChip(id) => Stop::OtherChip(id),
            Self::Wiring(fault) => Stop::Wiring(fault),
            Self::Refused(error) => Stop::Driver(error.into()),
            Self::Failed => Stop::Driver(failure.unwrap_or(Error::Timeout)),
        }
    }
}

impl From<Failed> for Halt {
    fn from(_: Failed) -> Self {
        Self::Failed
    }
}

impl<R> From<Error<Failed, R>> for Halt {
    fn from(error: Error<Failed, R>) -> Self {
        match error {
            Error::Config(error) => Self::Refused(error),
            _ => Self::Failed,
        }
    }
}
