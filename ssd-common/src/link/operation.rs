//! A driver's end of the wires, and whether the chip can be trusted to be in step.

use embedded_hal::digital::PinState;

use super::bus::pause;
use super::{Bus, Delay, DelayNs, Previous, ReadBus, bisync};
use crate::bus::{Limits, Part, Register, Transfers};
use crate::link::Fault;
use crate::timing::Dependable;
use crate::{NoPin, ResetPin};

/// Every driver operation runs between [`Link::begin`] and [`Link::finish`]. An early return or
/// a dropped future skips `finish`, and so the next `begin` knows to recover.
#[derive(Debug)]
pub struct Link<B, D, RST> {
    bus: B,
    delay: Dependable<D>,
    reset: RST,
    transfers: Transfers,
    initialised: bool,
    previous: Previous,
}

impl<B, D> Link<B, D, NoPin> {
    /// A link without a reset pin, to a chip that needs `init`.
    pub const fn new(bus: B, delay: D) -> Self {
        Self {
            bus,
            delay: Dependable::new(delay),
            reset: NoPin,
            transfers: Transfers::new(),
            initialised: false,
            previous: Previous::Finished,
        }
    }

    /// Adds the reset pin.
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
    /// Gives back the bus, the delay and the reset pin.
    pub fn release(self) -> (B, D, RST) {
        (self.bus, self.delay.delay, self.reset)
    }

    /// What the user said of the peripheral.
    pub const fn transfers(&self) -> Transfers {
        self.transfers
    }

    /// Takes what the user says of the peripheral.
    pub const fn set_transfers(&mut self, transfers: Transfers) {
        self.transfers = transfers;
    }

    /// Refuses an operation that comes before `init`.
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

    /// Opens an operation, and says how the last one ended.
    pub const fn begin(&mut self) -> Previous {
        core::mem::replace(&mut self.previous, Previous::Interrupted)
    }

    /// Like `begin`, and until `finish` everything but another `init` is refused.
    pub const fn begin_init(&mut self) -> Previous {
        self.require_init();
        self.begin()
    }

    /// Refuses everything but `init` from now on.
    pub const fn require_init(&mut self) {
        self.initialised = false;
    }

    /// Closes an operation that succeeded.
    pub const fn finish(&mut self) {
        self.initialised = true;
        self.previous = Previous::Finished;
    }

    /// The chip was reset by other means: it is in step, and needs `init`.
    pub const fn acknowledge_reset(&mut self) {
        self.require_init();
        self.previous = Previous::Finished;
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Link<B, D, RST> {
    fn limits(&self, chip: &Limits) -> Limits {
        Limits {
            max_transfer: self.transfers.max_len().into(),
            delay_slack_ns: self.delay.delay.slack_ns(),
            ..*chip
        }
    }

    /// [`Bus::write`], within the limits of the chip and of the user.
    pub async fn write<Y>(
        &mut self,
        parts: &[Part<'_>],
        chip: &Limits,
    ) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        let limits = self.limits(chip);
        self.bus
            .write_for_driver(parts, &limits, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    /// [`Bus::write_strobe`].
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

    /// [`ReadBus::read`], within the limits of the chip and of the user.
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

    /// [`Bus::rest`]. Recovery starts with it, since a dropped transfer may still be running.
    pub async fn rest<Y>(&mut self, chip: &Limits) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        self.bus
            .rest(chip, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    /// Does nothing without a reset pin.
    pub fn drive_reset<Y>(
        &mut self,
        level: PinState,
    ) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        self.reset.drive(level).map_err(Fault::ResetPin)
    }

    /// Does nothing without a reset pin.
    pub async fn pulse_reset<Y>(
        &mut self,
        low_us: u32,
        after_us: u32,
    ) -> Result<(), Fault<B::Error, RST::Error, Y>> {
        if RST::CONNECTED {
            self.drive_reset(PinState::Low)?;
            self.wait_us(low_us).await;
            self.drive_reset(PinState::High)?;
            self.wait_us(after_us).await;
        }
        Ok(())
    }

    /// Whether the chip is busy. Always false on a bus that does not poll.
    pub async fn busy_flag<Y>(
        &mut self,
        chip: &Limits,
    ) -> Result<bool, Fault<B::Error, RST::Error, Y>> {
        self.bus
            .busy_flag(chip, &mut self.delay)
            .await
            .map_err(Fault::Bus)
    }

    /// Waits at least this long.
    pub async fn wait_ns(&mut self, ns: u32) {
        pause(&mut self.delay, ns).await;
    }

    /// Waits at least this long.
    pub async fn wait_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
