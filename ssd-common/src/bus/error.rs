use core::fmt;

/// The error of a bus that has control pins beside its data path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusError<T, P> {
    /// The SPI device or the data port failed.
    Transfer(T),
    /// A control pin failed.
    Pin(P),
}

impl<T: fmt::Debug, P: fmt::Debug> fmt::Display for BusError<T, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Transfer(cause) => write!(f, "a transfer failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "a control pin failed: {cause:?}"),
        }
    }
}

impl<T: fmt::Debug, P: fmt::Debug> core::error::Error for BusError<T, P> {}
