//! A driver's end of the wires, and whether the chip can be trusted to be in step.

use embedded_hal::digital::PinState;

use super::{Bus, DelayNs, ReadBus, bisync};
use crate::bus::{Limits, Part, Register, Transfers};
use crate::fault::Fault;
use crate::{NoPin, ResetPin};

/// How the operation before this one ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Previous {
    Finished,
    /// It failed or was dropped, so the chip's pointer, bank and settings are unknown.
    Interrupted,
}

/// Every driver operation runs between [`Link::begin`] and [`Link::finish`]. An early return or
/// a dropped future skips `finish`, and so the next `begin` knows to recover.
#[derive(Debug)]
pub struct Link<B, D, RST> {
    bus: B,
    delay: D,
    reset: RST,
    transfers: Transfers,
    initialised: bool,
    previous: Previous,
}

impl<B, D> Link<B, D, NoPin> {
    pub const fn new(bus: B, delay: D) -> Self {
        Self {
            bus,
            delay,
            reset: NoPin,
            transfers: Transfers::new(),
            initialised: false,
            previous: Previous::Finished,
        }
    }

    pub fn with_reset<RST>(self, reset: RST) -> Link<B, D, RST> {
        let Self {
            bus,
            delay,
            transfers,
            initialised,
            previous,
            ..
        } = self;
        Link {
            bus,
            delay,
            reset,
            transfers,
            initialised,
            previous,
        }
    }
}

impl<B, D, RST> Link<B, D, RST> {
    pub fn release(self) -> (B, D, RST) {
        (self.bus, self.delay, self.reset)
    }

    pub const fn transfers(&self) -> Transfers {
        self.transfers
    }

    pub const fn set_transfers(&mut self, transfers: Transfers) {
        self.transfers = transfers;
    }

    pub const fn check_initialised<E, R, Y>(&self) -> Result<(), Fault<E, R, Y>> {
        if self.initialised {
            Ok(())
        } else {
            Err(Fault::NotInitialised)
        }
    }

    /// For a bus on which a broken transfer leaves the chip out of step until it is reset.
    pub fn check_can_recover<E, R, Y>(&self) -> Result<(), Fault<E, R, Y>>
    where
        RST: ResetPin,
    {
        let stuck = !RST::CONNECTED && self.previous == Previous::Interrupted;
        if stuck {
            Err(Fault::ResetRequired)
        } else {
            Ok(())
        }
    }

    pub const fn begin(&mut self) -> Previous {
        core::mem::replace(&mut self.previous, Previous::Interrupted)
    }

    /// Like `begin`, and until `finish` everything but another `init` is refused.
    pub const fn begin_init(&mut self) -> Previous {
        self.require_init();
        self.begin()
    }

    pub const fn require_init(&mut self) {
        self.initialised = false;
    }

    pub const fn finish(&mut self) {
        self.initialised = true;
        self.previous = Previous::Finished;
    }

    /// The chip was reset by other means: it is in step, and needs `init`.
    pub const fn acknowledge_reset(&mut self) {
        self.require_init();
        self.previous = Previous::Finished;
    }

    fn limits(&self, chip: &Limits) -> Limits {
        Limits {
            max_transfer: self.transfers.max_len().into(),
            ..*chip
        }
    }
}

#[bisync]
impl<B: Bus, D: DelayNs, RST: ResetPin> Link<B, D, RST> {
    pub async fn write<Y>(
        &mut self,
        parts: &[Part<'_>],
        chip: &Limits,
    ) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        let limits = self.limits(chip);
        self.bus
            .write(parts, &limits, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    pub async fn write_strobe<Y>(
        &mut self,
        command: u8,
        chip: &Limits,
    ) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        self.bus
            .write_strobe(command, chip, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    pub async fn read<Y>(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        chip: &Limits,
    ) -> Result<(), Fault<B::Error, RST::Error, Y>>
    where
        B: ReadBus,
    {
        let limits = self.limits(chip);
        self.bus
            .read(register, bytes, &limits, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    pub async fn rest<Y>(&mut self, chip: &Limits) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        self.bus
            .rest(chip, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    /// Does nothing without a reset pin.
    pub async fn pulse_reset<Y>(
        &mut self,
        low_us: u32,
        after_us: u32,
    ) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        if RST::CONNECTED {
            self.reset.drive(PinState::Low).map_err(Fault::ResetPin)?;
            self.wait_us(low_us).await;
            self.reset.drive(PinState::High).map_err(Fault::ResetPin)?;
            self.wait_us(after_us).await;
        }
        Ok(())
    }

    pub async fn busy_flag<Y>(
        &mut self,
        chip: &Limits,
    ) -> Result<bool, Fault<B::Error, RST::Error, Y>> {
        self.bus
            .busy_flag(chip, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    pub async fn wait_ns(&mut self, ns: u32) {
        super::pause(&mut self.delay, ns).await;
    }

    pub async fn wait_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
