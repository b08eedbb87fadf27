use embedded_hal::digital::OutputPin;
use embedded_hal::spi::Operation;

use super::hal::spi::SpiDevice;
use super::{Bus, DelayNs, bisync, device};
use crate::bus::{BusError, FourWireSpi, Limits, Part, kind};

#[bisync]
impl<SPI: SpiDevice, DC: OutputPin, const SELECT_HOLD: bool> Bus
    for FourWireSpi<SPI, DC, SELECT_HOLD>
{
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
                let spi = &mut self.device.spi;
                let result = if SELECT_HOLD {
                    let hold = limits.device_wait(limits.select_hold_ns.into());
                    spi.transaction(&mut [Operation::Write(piece), hold]).await
                } else {
                    spi.write(piece).await
                };
                self.device.note(result).map_err(BusError::Transfer)?;
            }
        }
        Ok(())
    }

    async fn rest(&mut self, _: &Limits, delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        device::rest(&mut self.device, delay)
            .await
            .map_err(BusError::Transfer)
    }
}
