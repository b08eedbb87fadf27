use core::convert::Infallible;

use crate::Error;

/// The part of [`Error`] that traffic can cause. With no room for refused arguments it fits a
/// register, which makes each `?` in a driver a few instructions.
#[derive(Debug)]
pub enum Fault<B, R, Y = Infallible> {
    /// The bus failed.
    Bus(B),
    /// As in [`Error`].
    NotInitialised,
    /// As in [`Error`].
    ResetRequired,
    /// As in [`Error`].
    Timeout,
    // These are often uninhabited. In the middle, they would make each conversion a jump table.
    /// The reset pin failed.
    ResetPin(R),
    /// The BUSY pin failed.
    BusyPin(Y),
}

impl<B, R, Y> From<Fault<B, R, Y>> for Error<B, R, Y> {
    fn from(fault: Fault<B, R, Y>) -> Self {
        match fault {
            Fault::Bus(cause) => Self::Bus(cause),
            Fault::ResetPin(cause) => Self::ResetPin(cause),
            Fault::BusyPin(cause) => Self::BusyPin(cause),
            Fault::NotInitialised => Self::NotInitialised,
            Fault::ResetRequired => Self::ResetRequired,
            Fault::Timeout => Self::Timeout,
        }
    }
}
