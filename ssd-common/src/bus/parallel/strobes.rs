//! Times the moves of a parallel bus.

use super::{DelayNs, bisync, pause};
use crate::bus::parallel::lines::{Lines, Strobe};
use crate::bus::{Limits, NibbleOrder, Part, PortDirection, Register};

pub(super) struct Strobes<'a, L, D> {
    lines: &'a mut L,
    limits: &'a Limits,
    delay: &'a mut D,
}

/// Reads the data lines. Passed in because only some ports can.
pub(super) type Sample<L> = fn(&mut L) -> Result<u8, <L as Lines>::Error>;

#[bisync]
impl<'a, L: Lines, D: DelayNs> Strobes<'a, L, D> {
    pub(super) fn new(lines: &'a mut L, limits: &'a Limits, delay: &'a mut D) -> Self {
        Self {
            lines,
            limits,
            delay,
        }
    }

    pub(super) async fn write(&mut self, part: &Part<'_>) -> Result<(), L::Error> {
        self.rest().await?;
        let outcome = self.write_bytes(part).await;
        self.conclude(outcome).await
    }

    pub(super) async fn write_once(&mut self, command: u8) -> Result<(), L::Error> {
        self.rest().await?;
        let mut outcome = self.select(Register::Command).await;
        if outcome.is_ok() {
            let value = if L::FOUR_BIT { command >> 4 } else { command };
            outcome = self.pulse(value, self.limits.execution_ns).await;
        }
        self.conclude(outcome).await
    }

    pub(super) async fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        sample: Sample<L>,
    ) -> Result<(), L::Error> {
        self.rest().await?;
        let outcome = self.read_bytes(register, bytes, sample).await;
        self.conclude(outcome).await
    }

    pub(super) async fn rest(&mut self) -> Result<(), L::Error> {
        if self.lines.at_rest() {
            return Ok(());
        }
        // A strobe may have been left active. Its data is still on the lines, so ending it at full
        // length completes the intended byte and not a random one.
        let Limits {
            write_pulse_ns,
            read_pulse_ns,
            write_rest_ns,
            read_rest_ns,
            ..
        } = *self.limits;
        pause(self.delay, write_pulse_ns.max(read_pulse_ns).into()).await;
        self.lines.write_strobe(Strobe::Resting)?;
        self.lines.read_strobe(Strobe::Resting)?;
        let rest_ns = write_rest_ns.max(read_rest_ns).into();
        pause(self.delay, self.limits.execution_ns.max(rest_ns)).await;
        self.lines.turn(PortDirection::Output)?;
        self.lines.deselect()
    }

    /// Frees a shared bus even after a failure. The first error is the one to report.
    async fn conclude(&mut self, outcome: Result<(), L::Error>) -> Result<(), L::Error> {
        if outcome.is_ok() {
            return self.lines.deselect();
        }
        let _ = self.rest().await;
        outcome
    }

    async fn select(&mut self, register: Register) -> Result<(), L::Error> {
        self.lines.select(register)?;
        pause(self.delay, self.limits.setup_ns.into()).await;
        Ok(())
    }

    async fn write_bytes(&mut self, part: &Part<'_>) -> Result<(), L::Error> {
        self.select(part.register()).await?;
        for &byte in part.bytes() {
            if L::FOUR_BIT {
                self.pulse(byte >> 4, 0).await?;
            }
            let last = if L::FOUR_BIT { byte & 0x0F } else { byte };
            self.pulse(last, self.limits.execution_ns).await?;
        }
        Ok(())
    }

    async fn pulse(&mut self, value: u8, busy_ns: u32) -> Result<(), L::Error> {
        self.lines.put(value)?;
        self.lines.write_strobe(Strobe::Active)?;
        pause(self.delay, self.limits.write_pulse_ns.into()).await;
        self.lines.write_strobe(Strobe::Resting)?;
        pause(self.delay, busy_ns.max(self.limits.write_rest_ns.into())).await;
        Ok(())
    }

    async fn read_bytes(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        sample: Sample<L>,
    ) -> Result<(), L::Error> {
        self.lines.select(register)?;
        self.lines.turn(PortDirection::Input)?;
        pause(self.delay, self.limits.setup_ns.into()).await;
        for byte in bytes {
            let first = if L::FOUR_BIT {
                self.fetch(sample, 0).await? & 0x0F
            } else {
                0
            };
            let last = self.fetch(sample, self.limits.execution_ns).await?;
            *byte = match self.limits.read_order {
                _ if !L::FOUR_BIT => last,
                NibbleOrder::HighFirst => first << 4 | last & 0x0F,
                NibbleOrder::LowFirst => last << 4 | first,
            };
        }
        self.lines.turn(PortDirection::Output)
    }

    async fn fetch(&mut self, sample: Sample<L>, busy_ns: u32) -> Result<u8, L::Error> {
        self.lines.read_strobe(Strobe::Active)?;
        pause(self.delay, self.limits.read_pulse_ns.into()).await;
        let value = sample(self.lines)?;
        self.lines.read_strobe(Strobe::Resting)?;
        pause(self.delay, busy_ns.max(self.limits.read_rest_ns.into())).await;
        Ok(value)
    }
}
