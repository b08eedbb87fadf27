use super::{Bus, DelayNs, ReadBus, bisync};
use crate::bus::{BusyPolled, Limits, Part, Register};

#[bisync]
impl<B: ReadBus> Bus for BusyPolled<B> {
    type Error = B::Error;
    type Kind = B::Kind;
    const POLLS_BUSY: bool = true;

    async fn busy_flag(
        &mut self,
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<bool, B::Error> {
        let mut status = [0];
        self.0
            .read(Register::Command, &mut status, limits, delay)
            .await?;
        Ok(status[0] & 0x80 != 0)
    }

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.write(parts, limits, delay).await
    }

    async fn write_strobe(
        &mut self,
        command: u8,
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.write_strobe(command, limits, delay).await
    }

    async fn rest(&mut self, limits: &Limits, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        self.0.rest(limits, delay).await
    }
}

#[bisync]
impl<B: ReadBus> ReadBus for BusyPolled<B> {
    async fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.read(register, bytes, limits, delay).await
    }
}
