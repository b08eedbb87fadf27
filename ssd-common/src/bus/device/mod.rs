//! The `SpiDevice` under each serial bus.

/// A device, and whether a failed call may have left its CS low.
#[derive(Debug)]
pub(crate) struct Device<SPI> {
    pub(crate) spi: SPI,
    pub(crate) failed: bool,
}

impl<SPI> Device<SPI> {
    pub(crate) const fn new(spi: SPI) -> Self {
        Self { spi, failed: false }
    }

    /// Every call's result passes through here.
    pub(crate) fn note<E>(&mut self, result: Result<(), E>) -> Result<(), E> {
        result.inspect_err(|_| self.failed = true)
    }
}
