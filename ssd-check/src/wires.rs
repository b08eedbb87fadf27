//! The user's bus, delay and reset pin behind one interface that names none of their types.

use core::convert::Infallible;

use embedded_hal::digital::PinState;
use ssd_common::bus::{Bus, Limits, Part, Register};
use ssd_common::plumbing::blocking::Link;
use ssd_common::timing::Delay;
use ssd_common::{Error, NoPin, ResetPin};

use crate::stop::Failed;

pub(crate) trait Wires {
    fn can_read(&self) -> bool;
    fn has_reset(&self) -> bool;
    fn write(&mut self, parts: &[Part<'_>], limits: &Limits) -> Result<(), Failed>;
    fn write_strobe(&mut self, command: u8, limits: &Limits) -> Result<(), Failed>;
    fn rest(&mut self, limits: &Limits) -> Result<(), Failed>;
    fn read(&mut self, register: Register, bytes: &mut [u8], limits: &Limits)
    -> Result<(), Failed>;
    fn drive_reset(&mut self, level: PinState) -> Result<(), Failed>;
    fn wait_ns(&mut self, ns: u32);
    /// What a bus adds to the waits within a transfer, in case the HAL's delay returns early.
    fn slack_ns(&self) -> u32;
}

type Read<B, D> = fn(
    &mut Link<B, D, NoPin>,
    Register,
    &mut [u8],
    &Limits,
) -> Result<(), Error<<B as Bus>::Error>>;

#[derive(Debug)]
pub(crate) struct Hardware<B: Bus, D, R: ResetPin> {
    pub(crate) link: Link<B, D, NoPin>,
    pub(crate) read: Option<Read<B, D>>,
    pub(crate) reset: R,
    pub(crate) slack_ns: u32,
    /// The HAL's last error.
    pub(crate) failure: Option<Error<B::Error, R::Error>>,
}

impl<B: Bus, D, R: ResetPin> Hardware<B, D, R> {
    fn keep(&mut self, outcome: Result<(), impl Into<Error<B::Error>>>) -> Result<(), Failed> {
        outcome.map_err(|error| {
            if let Error::Bus(cause) = error.into() {
                self.failure = Some(Error::Bus(cause));
            }
            Failed
        })
    }
}

impl<B: Bus, D: Delay, R: ResetPin> Wires for Hardware<B, D, R> {
    fn can_read(&self) -> bool {
        self.read.is_some()
    }

    fn has_reset(&self) -> bool {
        R::CONNECTED
    }

    fn write(&mut self, parts: &[Part<'_>], limits: &Limits) -> Result<(), Failed> {
        let outcome = self.link.write::<Infallible>(parts, limits);
        self.keep(outcome)
    }

    fn write_strobe(&mut self, command: u8, limits: &Limits) -> Result<(), Failed> {
        let outcome = self.link.write_strobe::<Infallible>(command, limits);
        self.keep(outcome)
    }

    fn rest(&mut self, limits: &Limits) -> Result<(), Failed> {
        let outcome = self.link.rest::<Infallible>(limits);
        self.keep(outcome)
    }

    fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        limits: &Limits,
    ) -> Result<(), Failed> {
        let outcome = self.read.ok_or(Failed)?(&mut self.link, register, bytes, limits);
        self.keep(outcome)
    }

    fn drive_reset(&mut self, level: PinState) -> Result<(), Failed> {
        self.reset.drive(level).map_err(|cause| {
            self.failure = Some(Error::ResetPin(cause));
            Failed
        })
    }

    fn wait_ns(&mut self, ns: u32) {
        self.link.wait_ns(ns);
    }

    fn slack_ns(&self) -> u32 {
        self.slack_ns
    }
}
