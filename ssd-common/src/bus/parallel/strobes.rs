//! Times the moves of a parallel bus.

use embedded_hal::digital::PinState;

use super::{Delay, DelayNs, bisync, pause, share_cpu};
use crate::bus::parallel::burst::Spins;
use crate::bus::parallel::lines::{Access, Lines, Progress, Strobe};
use crate::bus::{Limits, NibbleOrder, Part, PortDirection, Register};
use crate::timing::Dependable;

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
        let mut outcome = self.select(Register::Command, Access::Write).await;
        if outcome.is_ok() {
            let value = if L::FOUR_BIT { command >> 4 } else { command };
            outcome = self.pulse(value, None).await;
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

    /// Ends whatever was left under way.
    ///
    /// A strobe that was left active still has its data on the lines, so ending it at full length
    /// completes the intended byte and not a random one. On four lines a byte that was begun gets
    /// both its strobes, or the next nibble would make some other instruction of it. Setting a pin
    /// twice makes one edge, so this holds whether or not a failed call took effect.
    pub(super) async fn rest(&mut self) -> Result<(), L::Error> {
        if self.lines.progress().at_rest {
            return Ok(());
        }
        let limits = self.limits;
        let pulse_ns = limits.write_pulse_ns.max(limits.read_pulse_ns);
        let rest_ns = limits.write_rest_ns.max(limits.read_rest_ns);
        loop {
            let Progress { starting, owed, .. } = *self.lines.progress();
            if let (true, Some(access)) = (L::FOUR_BIT, starting) {
                self.begin_strobe(access, owed)?;
            }
            pause(self.delay, pulse_ns.into()).await;
            self.lines.strobe(Access::Write, Strobe::Resting)?;
            self.lines.strobe(Access::Read, Strobe::Resting)?;
            pause(self.delay, limits.execution_ns.max(rest_ns.into())).await;
            let (true, Some((access, nibble))) = (L::FOUR_BIT, owed) else {
                break;
            };
            if access == Access::Write {
                self.lines.put(nibble)?;
            }
            self.begin_strobe(access, None)?;
        }
        self.lines.turn(PortDirection::Output)?;
        self.lines.chip_select(PinState::High)?;
        pause(self.delay, limits.deselect_ns.into()).await;
        self.lines.progress().at_rest = true;
        Ok(())
    }

    /// Frees a shared bus even after a failure. The first error is the one to report.
    async fn conclude(&mut self, outcome: Result<(), L::Error>) -> Result<(), L::Error> {
        if outcome.is_ok() {
            self.lines.chip_select(PinState::High)?;
            self.lines.progress().at_rest = true;
        } else {
            let _ = self.rest().await;
        }
        outcome
    }

    async fn select(&mut self, register: Register, access: Access) -> Result<(), L::Error> {
        self.lines.progress().at_rest = false;
        self.lines.address(register)?;
        self.lines.chip_select(PinState::Low)?;
        if access == Access::Read {
            self.lines.turn(PortDirection::Input)?;
        }
        pause(self.delay, self.limits.setup_ns.into()).await;
        Ok(())
    }

    fn begin_strobe(&mut self, access: Access, owed: Option<(Access, u8)>) -> Result<(), L::Error> {
        if L::FOUR_BIT {
            let progress = self.lines.progress();
            (progress.starting, progress.owed) = (Some(access), owed);
        }
        if self.limits.deselect_ns > 0 {
            self.lines.chip_select(PinState::Low)?;
        }
        self.lines.strobe(access, Strobe::Active)?;
        if L::FOUR_BIT {
            self.lines.progress().starting = None;
        }
        Ok(())
    }

    /// Returns how long the lines must then rest.
    fn end_strobe(&mut self, access: Access, rest_ns: u16) -> Result<u32, L::Error> {
        self.lines.strobe(access, Strobe::Resting)?;
        if self.limits.deselect_ns > 0 {
            self.lines.chip_select(PinState::High)?;
        }
        let rest_ns = rest_ns.max(self.limits.deselect_ns).into();
        let byte_is_whole = !L::FOUR_BIT || self.lines.progress().owed.is_none();
        Ok(match byte_is_whole {
            true => self.limits.execution_ns.max(rest_ns),
            false => rest_ns,
        })
    }

    async fn write_bytes(&mut self, part: &Part<'_>) -> Result<(), L::Error> {
        self.select(part.register(), Access::Write).await?;
        for &byte in part.bytes() {
            let last = if L::FOUR_BIT { byte & 0x0F } else { byte };
            if L::FOUR_BIT {
                self.pulse(byte >> 4, Some((Access::Write, last))).await?;
            }
            self.pulse(last, None).await?;
        }
        Ok(())
    }

    async fn pulse(&mut self, value: u8, owed: Option<(Access, u8)>) -> Result<(), L::Error> {
        self.lines.put(value)?;
        self.begin_strobe(Access::Write, owed)?;
        pause(self.delay, self.limits.write_pulse_ns.into()).await;
        let rest_ns = self.end_strobe(Access::Write, self.limits.write_rest_ns)?;
        pause(self.delay, rest_ns).await;
        Ok(())
    }

    async fn read_bytes(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        sample: Sample<L>,
    ) -> Result<(), L::Error> {
        self.select(register, Access::Read).await?;
        for byte in bytes {
            let first = if L::FOUR_BIT {
                self.fetch(sample, Some((Access::Read, 0))).await? & 0x0F
            } else {
                0
            };
            let last = self.fetch(sample, None).await?;
            *byte = match self.limits.read_order {
                _ if !L::FOUR_BIT => last,
                NibbleOrder::HighFirst => first << 4 | last & 0x0F,
                NibbleOrder::LowFirst => last << 4 | first,
            };
        }
        self.lines.turn(PortDirection::Output)
    }

    async fn fetch(
        &mut self,
        sample: Sample<L>,
        owed: Option<(Access, u8)>,
    ) -> Result<u8, L::Error> {
        self.begin_strobe(Access::Read, owed)?;
        pause(self.delay, self.limits.read_pulse_ns.into()).await;
        let value = sample(self.lines)?;
        let rest_ns = self.end_strobe(Access::Read, self.limits.read_rest_ns)?;
        pause(self.delay, rest_ns).await;
        Ok(value)
    }
}

#[bisync]
impl<L: Lines, D: Delay> Strobes<'_, L, Dependable<D>> {
    /// `write`, where every wait spins.
    pub(super) async fn write_bursts(
        &mut self,
        part: &Part<'_>,
        spins: Spins,
    ) -> Result<(), L::Error> {
        self.rest().await?;
        let mut outcome = self.select(part.register(), Access::Write).await;
        for burst in part.bytes().chunks(Spins::BURST_BYTES) {
            let spin = |cycles| self.delay.delay.spin_away_cycles(cycles);
            outcome = outcome.and_then(|()| spins.strobe_out(self.lines, burst, spin));
            if outcome.is_err() {
                break;
            }
            // A byte takes about a microsecond.
            share_cpu(self.delay, burst.len() as u32).await;
        }
        self.conclude(outcome).await
    }
}
