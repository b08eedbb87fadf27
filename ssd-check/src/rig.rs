//! A handle on the wires. It sends the check's own bytes, and serves a driver as its bus, delay and
//! reset pin all at once.

use core::any::TypeId;
use core::cell::RefCell;
use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use ssd_common::bus::kind::Kind;
use ssd_common::bus::{Bus, Limits, Part, ReadBus, Register};
use ssd_common::timing::Calibrated;

use crate::stop::{Failed, Step};
use crate::wires::Wires;

/// Longer than any of the chips asks, both for the pulse and for the wait after it.
const RESET_MS: u32 = 40;
/// How much longer a slowed driver waits for each instruction.
const SLOWER: u32 = 4;
/// A longer wait is for the supply or the drive voltage.
const LONGEST_EXECUTION_NS: u32 = 5_000_000;

/// Slow enough for all five chips, so that a guess about timing spoils no other test.
pub(crate) const fn leisurely(execution_ns: u32) -> Limits {
    let mut limits = strobes(100, 500, 500);
    limits.select_hold_ns = 700;
    limits.execution_ns = execution_ns;
    limits
}

/// Write strobes of this timing, each with its own pulse of CS, and slow reads.
pub(crate) const fn strobes(setup_ns: u16, pulse_ns: u16, rest_ns: u16) -> Limits {
    let mut limits = Limits::NONE;
    limits.setup_ns = setup_ns;
    limits.write_pulse_ns = pulse_ns;
    limits.write_rest_ns = rest_ns;
    limits.read_pulse_ns = 500;
    limits.read_rest_ns = 500;
    limits.deselect_ns = 50;
    limits
}

/// Runs `$body` with `$lcd` bound to `$driver`, which gets the reset pin if the board has one.
macro_rules! with_driver {
    ($rig:expr, $driver:expr, |$lcd:pat_param| $body:expr) => {
        if $rig.has_reset() {
            let $lcd = $driver.with_reset($rig);
            $body
        } else {
            let $lcd = $driver;
            $body
        }
    };
}
pub(crate) use with_driver;

/// `K` is the kind of bus. No call of a rig makes another, so the cell is never borrowed twice.
pub(crate) struct Rig<'a, K> {
    wires: &'a RefCell<dyn Wires + 'a>,
    /// For the check's own bytes.
    limits: Limits,
    /// Whether a driver is held to the same pace.
    slowed: bool,
    kind: PhantomData<K>,
}

impl<K> Clone for Rig<'_, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Rig<'_, K> {}

impl<'a, K: 'static> Rig<'a, K> {
    pub(crate) fn new(wires: &'a RefCell<dyn Wires + 'a>, limits: Limits) -> Self {
        Self {
            wires,
            limits,
            slowed: false,
            kind: PhantomData,
        }
    }

    pub(crate) fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// For a chip that may be slower than its driver thinks.
    pub(crate) fn slowed(self) -> Self {
        Self {
            slowed: true,
            ..self
        }
    }

    /// The board's delay is dependable already.
    pub(crate) fn delay(self) -> Calibrated<Self> {
        Calibrated::exact(self)
    }

    pub(crate) fn is<Other: 'static>(self) -> bool {
        TypeId::of::<K>() == TypeId::of::<Other>()
    }

    pub(crate) fn can_read(self) -> bool {
        self.wires.borrow().can_read()
    }

    pub(crate) fn has_reset(self) -> bool {
        self.wires.borrow().has_reset()
    }

    pub(crate) fn slack_ns(self) -> u32 {
        self.wires.borrow().slack_ns()
    }

    /// Commands, and then data.
    pub(crate) fn send(self, commands: &[u8], data: &[u8]) -> Step {
        // By way of the stack, since DMA may not reach constants in flash.
        let mut buffer = [0; 16];
        for (register, bytes) in [(Register::Command, commands), (Register::Data, data)] {
            for piece in bytes.chunks(buffer.len()) {
                let copy = &mut buffer[..piece.len()];
                copy.copy_from_slice(piece);
                let part = match register {
                    Register::Command => Part::command(copy),
                    Register::Data => Part::data(copy),
                };
                self.wires.borrow_mut().write(&[part], &self.limits)?;
            }
        }
        Ok(())
    }

    pub(crate) fn commands(self, commands: &[u8]) -> Step {
        self.send(commands, &[])
    }

    pub(crate) fn fetch<const N: usize>(self, register: Register) -> Step<[u8; N]> {
        let mut bytes = [0; N];
        self.wires
            .borrow_mut()
            .read(register, &mut bytes, &self.limits)?;
        Ok(bytes)
    }

    /// Reads RAM, after a dummy byte.
    pub(crate) fn fetch_ram<const N: usize>(self) -> Step<[u8; N]> {
        self.fetch::<1>(Register::Data)?;
        self.fetch(Register::Data)
    }

    pub(crate) fn wait_ns(self, ns: u32) {
        self.wires.borrow_mut().wait_ns(ns);
    }

    pub(crate) fn wait_ms(self, ms: u32) {
        self.wait_ns(ms * 1_000_000);
    }

    /// Puts the bus at rest and lets the chip out of reset.
    pub(crate) fn release(self) -> Step {
        let mut wires = self.wires.borrow_mut();
        wires.rest(&self.limits)?;
        Ok(wires.drive_reset(PinState::High)?)
    }

    /// Returns as the pulse ends.
    pub(crate) fn pulse_reset(self) -> Step {
        self.wires.borrow_mut().drive_reset(PinState::Low)?;
        self.wait_ms(RESET_MS);
        self.release()
    }

    pub(crate) fn reset(self) -> Step {
        self.pulse_reset()?;
        self.wait_ms(RESET_MS);
        Ok(())
    }

    fn pace(&self, limits: &Limits) -> Limits {
        let mut limits = *limits;
        if self.slowed {
            let stretched = limits.execution_ns.saturating_mul(SLOWER);
            limits.execution_ns = stretched.max(self.limits.execution_ns);
        }
        limits
    }
}

// The board's own delay times the bus, so that it runs as fast as it will under a driver alone.
impl<K: Kind + 'static> Bus for Rig<'_, K> {
    type Error = Failed;
    type Kind = K;

    fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), Failed> {
        self.wires.borrow_mut().write(parts, &self.pace(limits))
    }

    fn write_strobe(
        &mut self,
        command: u8,
        limits: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), Failed> {
        self.wires
            .borrow_mut()
            .write_strobe(command, &self.pace(limits))
    }

    fn rest(&mut self, limits: &Limits, _: &mut impl DelayNs) -> Result<(), Failed> {
        self.wires.borrow_mut().rest(&self.pace(limits))
    }
}

impl<K: Kind + 'static> ReadBus for Rig<'_, K> {
    fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        limits: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), Failed> {
        self.wires
            .borrow_mut()
            .read(register, bytes, &self.pace(limits))
    }
}

impl<K: 'static> DelayNs for Rig<'_, K> {
    fn delay_ns(&mut self, ns: u32) {
        let is_execution_time = self.slowed && ns < LONGEST_EXECUTION_NS;
        self.wait_ns(if is_execution_time { ns * SLOWER } else { ns });
    }
}

impl<K> ErrorType for Rig<'_, K> {
    type Error = Failed;
}

impl<K: 'static> OutputPin for Rig<'_, K> {
    fn set_low(&mut self) -> Result<(), Failed> {
        self.wires.borrow_mut().drive_reset(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Failed> {
        self.wires.borrow_mut().drive_reset(PinState::High)?;
        if self.slowed {
            self.wait_ms(RESET_MS);
        }
        Ok(())
    }
}
