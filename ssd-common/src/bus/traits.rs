//! What a bus must do.

use super::{Delay, DelayNs, bisync, only_async, only_sync};
use crate::bus::kind::Kind;
use crate::bus::{Limits, Part, Register};
use crate::timing::Dependable;

/// Carries bytes to a display. Implement it for hardware such as FSMC or PIO.
#[bisync]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus that this driver can use",
    note = "blocking drivers need embedded-hal devices, and those in `asynch` need embedded-hal-async ones",
    note = "a bare device or pins go in a type from the driver's `bus` module: `I2cBus<I2C>`, `StartByteSpi<SPI>`, `FourWireSpi<SPI, DC>`, `Parallel6800<..>`, and so on"
)]
pub trait Bus {
    /// The HAL's error.
    type Error: core::fmt::Debug;
    /// The interface that this bus speaks.
    type Kind: Kind;

    /// Whether `busy_flag` takes the place of timed waits.
    #[doc(hidden)]
    const POLLS_BUSY: bool = false;

    #[doc(hidden)]
    async fn busy_flag(&mut self, _: &Limits, _: &mut impl DelayNs) -> Result<bool, Self::Error> {
        Ok(false)
    }

    /// `write` with the driver's own delay, which GPIO pins ask only once for all their strobes.
    #[doc(hidden)]
    #[only_sync]
    fn write_for_driver(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut Dependable<impl Delay>,
    ) -> Result<(), Self::Error> {
        self.write(parts, limits, delay)
    }

    /// The same. An `async fn` would put one more future around every write.
    #[doc(hidden)]
    #[only_async]
    fn write_for_driver(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut Dependable<impl Delay>,
    ) -> impl Future<Output = Result<(), Self::Error>> {
        self.write(parts, limits, delay)
    }

    /// Sends the parts in order, within `limits`. An empty part causes no traffic.
    ///
    /// `delay` is never short and takes any number of nanoseconds, whatever the HAL's does.
    ///
    /// If this fails or is dropped, the driver assumes that any number of the bytes arrived.
    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>;

    /// Sends a command in a single strobe. Buses with four data lines must override this to send
    /// only its high nibble, which is how a chip in an unknown state is put into 4-bit mode.
    async fn write_strobe(
        &mut self,
        command: u8,
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        self.write(&[Part::command(&[command])], limits, delay)
            .await
    }

    /// Puts every line at rest. The driver calls this before it resets the chip and after a
    /// transfer failed or was dropped. A bus with a FIFO or DMA must let it run empty here, before
    /// D/C moves, or pixels arrive as commands.
    async fn rest(&mut self, limits: &Limits, delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        let _ = (limits, delay);
        Ok(())
    }
}

/// A bus that can also read.
#[bisync]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the display",
    note = "a parallel bus needs its R/W or RD pin and a `BidirectionalPort`"
)]
pub trait ReadBus: Bus {
    /// Fills `bytes` from `register`, within `limits`. Dummy bytes are the driver's to discard.
    async fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>;
}
