//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

mod console;
mod control;
mod draw;
mod flush;
mod init;
#[cfg(feature = "otp")]
mod otp;
mod port;
mod read;
mod self_test;
mod send;
mod setters;

use port::Port;
use ssd_common::plumbing::{ConsoleScroll, Fault, Key};

use super::bisync;
use super::io::{Bus, Delay, Link, Previous, ReadBus};
use crate::bus::{Supported, Transfers};
use crate::frame::{Buffer, Memory};
use crate::settings::Settings;
use crate::{Config, Error, NoPin, Orientation, ResetPin, Unbuffered};

/// What a public call gives.
type OrError<T, B, RST> = Result<T, Error<<B as Bus>::Error, <RST as ResetPin>::Error>>;
/// What an inner function gives: the errors that traffic can cause, which fit a register.
type OrFault<T, B, RST> = Result<T, Fault<<B as Bus>::Error, <RST as ResetPin>::Error>>;

/// An SSD1850 or SSD1851 on bus `B`, with delay `D`, reset pin `RST` and memory choice `M`.
///
/// Drawing never fails and never touches the bus. If a call that does touch it fails, make it
/// again: no drawing or setting is lost. Against noise and a loss of power, call
/// [`refresh`](Self::refresh).
#[derive(Debug)]
pub struct Ssd1850<B, D, RST = NoPin, M = Unbuffered> {
    port: Port<B, D, RST>,
    settings: Settings,
    memory: M,
    /// The page whose turn it is in `flush_step`.
    next_page: u8,
    console_scroll: ConsoleScroll,
}

impl<B: Bus<Kind: Supported>, D: Delay> Ssd1850<B, D> {
    /// Makes a driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, delay: D, config: Config) -> Self {
        Self {
            port: Port::new(bus, delay),
            settings: Settings::new(config),
            memory: Unbuffered,
            next_page: 0,
            console_scroll: ConsoleScroll::NONE,
        }
    }
}

impl<B, D, M> Ssd1850<B, D, NoPin, M> {
    /// Adds the pin wired to RES.
    pub fn with_reset<RST: ResetPin>(self, reset: RST) -> Ssd1850<B, D, RST, M> {
        Ssd1850 {
            port: self.port.with_reset(reset),
            settings: self.settings,
            memory: self.memory,
            next_page: self.next_page,
            console_scroll: self.console_scroll,
        }
    }

    /// Tells the driver that the chip was reset by other means, as [`Error::ResetRequired`] asks.
    /// Call [`init`](Self::init) next.
    pub fn acknowledge_reset(&mut self) {
        self.port.link.acknowledge_reset();
    }
}

impl<B, D, RST> Ssd1850<B, D, RST, Unbuffered> {
    /// Draws into `frame` from now on. Call [`init`](Self::init) next.
    pub fn buffered<F: Buffer>(self, frame: &mut F) -> Ssd1850<B, D, RST, &mut F> {
        self.into_buffered(frame)
    }

    /// As [`buffered`](Self::buffered), and the driver owns `frame`, so that it borrows nothing.
    /// Moving such a driver moves kilobytes: where the stack is small, lend it a `static` frame.
    pub fn into_buffered<F: Buffer>(mut self, mut frame: F) -> Ssd1850<B, D, RST, F> {
        self.port.link.require_init();
        F::lend_sheet(&mut frame, Key).set_viewport(self.settings.config.viewport());
        Ssd1850 {
            port: self.port,
            settings: self.settings,
            memory: frame,
            next_page: self.next_page,
            console_scroll: self.console_scroll,
        }
    }
}

impl<B, D, RST, M: Memory> Ssd1850<B, D, RST, M> {
    /// Fits transfers to your peripheral: their greatest length, and what starting one costs.
    #[must_use]
    pub fn with_transfers(mut self, transfers: Transfers) -> Self {
        self.port.link.set_transfers(transfers);
        self
    }

    /// The configuration, with the changes made since.
    pub const fn config(&self) -> &Config {
        &self.settings.config
    }

    /// Turns or mirrors what is drawn from now on. What is already drawn stays where it is.
    pub fn set_orientation(&mut self, orientation: impl Into<Orientation>) {
        self.settings.config.orientation = orientation.into();
        if let Some(mut sheet) = M::frame_sheet(&mut self.memory, Key) {
            sheet.set_viewport(self.settings.config.viewport());
        }
    }

    /// Gives back the bus, the delay and the reset pin. The chip goes on as it is.
    pub fn release(self) -> (B, D, RST) {
        self.port.link.release()
    }
}
