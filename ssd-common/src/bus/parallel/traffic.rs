use embedded_hal::digital::OutputPin;

use super::strobes::Strobes;
use super::{Bus, Delay, DelayNs, ReadBus, bisync};
use crate::OptionalPin;
use crate::bus::parallel::burst::Spins;
use crate::bus::{
    BidirectionalPort, BusError, Limits, OutputPort, Parallel, Part, Register, StrobeStyle,
};
use crate::timing::Dependable;

#[bisync]
impl<STYLE, PORT, DC, STROBE, READ, CS> Bus for Parallel<STYLE, PORT, DC, STROBE, READ, CS>
where
    STYLE: StrobeStyle,
    PORT: OutputPort,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    READ: OptionalPin<DC::Error>,
    CS: OptionalPin<DC::Error>,
{
    type Error = BusError<PORT::Error, DC::Error>;
    type Kind = STYLE::Kind<PORT::Width>;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        for part in parts {
            if !part.bytes().is_empty() {
                Strobes::new(self, limits, delay).write(part).await?;
            }
        }
        Ok(())
    }

    async fn write_for_driver(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut Dependable<impl Delay>,
    ) -> Result<(), Self::Error> {
        let Some(spins) = Spins::new::<Self>(limits, |ns| delay.delay.cycles_for_wait(ns)) else {
            return self.write(parts, limits, delay).await;
        };
        for part in parts {
            if !part.bytes().is_empty() {
                Strobes::new(self, limits, delay)
                    .write_bursts(part, spins)
                    .await?;
            }
        }
        Ok(())
    }

    async fn write_strobe(
        &mut self,
        command: u8,
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        Strobes::new(self, limits, delay).write_once(command).await
    }

    async fn rest(&mut self, limits: &Limits, delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        Strobes::new(self, limits, delay).rest().await
    }
}

#[bisync]
impl<STYLE, PORT, DC, STROBE, READ, CS> ReadBus for Parallel<STYLE, PORT, DC, STROBE, READ, CS>
where
    STYLE: StrobeStyle,
    PORT: BidirectionalPort,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    READ: OutputPin<Error = DC::Error>,
    CS: OptionalPin<DC::Error>,
{
    async fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        let sample = |bus: &mut Self| bus.port.read().map_err(BusError::Transfer);
        Strobes::new(self, limits, delay)
            .read(register, bytes, sample)
            .await
    }
}
