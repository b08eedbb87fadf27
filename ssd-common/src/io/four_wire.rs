use embedded_hal::digital::OutputPin;
use embedded_hal::spi::Operation;

use super::hal::spi::SpiDevice;
use super::{Bus, DelayNs, bisync};
use crate::bus::{BusError, FourWireSpi, Limits, Part, kind};

#[bisync]
impl<SPI: SpiDevice, DC: OutputPin> Bus for FourWireSpi<SPI, DC> {
    type Error = BusError<SPI::Error, DC::Error>;
    type Kind = kind::FourWire;

    // D/C is sampled on the eighth clock, so the clock itself covers its setup and hold times.
    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        for part in parts {
            for piece in part.bytes().chunks(limits.max_transfer.get()) {
                self.dc
                    .set_state(part.register().into())
                    .map_err(BusError::Pin)?;
                let mut steps = [
                    Operation::Write(piece),
                    Operation::DelayNs(limits.select_hold_ns.into()),
                ];
                let steps = if self.holds_select {
                    &mut steps[..]
                } else {
                    &mut steps[..1]
                };
                self.spi
                    .transaction(steps)
                    .await
                    .map_err(BusError::Transfer)?;
            }
        }
        Ok(())
    }
}
