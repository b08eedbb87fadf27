use crate::Error;

/// An error from printing, kept until `take_error`. Much smaller than an [`Error`], which must
/// have room for refused arguments.
#[derive(Debug)]
pub(crate) enum KeptError<B, R> {
    Bus(B),
    ResetPin(R),
    NotInitialised,
    ResetRequired,
    Timeout,
}

impl<B, R> KeptError<B, R> {
    pub(crate) fn keep(error: Error<B, R>) -> Option<Self> {
        Some(match error {
            Error::Bus(cause) => Self::Bus(cause),
            Error::ResetPin(cause) => Self::ResetPin(cause),
            Error::NotInitialised => Self::NotInitialised,
            Error::ResetRequired => Self::ResetRequired,
            Error::Timeout => Self::Timeout,
            // Printing takes any text, and these chips have no lock.
            Error::Config(_) | Error::OutOfRange(_) | Error::Locked => return None,
        })
    }

    pub(crate) fn into_error(self) -> Error<B, R> {
        match self {
            Self::Bus(cause) => Error::Bus(cause),
            Self::ResetPin(cause) => Error::ResetPin(cause),
            Self::NotInitialised => Error::NotInitialised,
            Self::ResetRequired => Error::ResetRequired,
            Self::Timeout => Error::Timeout,
        }
    }
}
