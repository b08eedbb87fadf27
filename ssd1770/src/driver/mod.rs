//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

mod console;
mod control;
mod draw;
mod engine;
mod flush;
mod footer;
mod init;
#[cfg(feature = "otp")]
mod otp;
mod paint;
mod port;
mod read;
mod self_test;
mod send;
mod setters;
#[cfg(feature = "graphics")]
mod unbuffered;

use port::Port;
use ssd_common::plumbing::{ConsoleScroll, Fault, Key, write_cost};

use super::bisync;
use super::io::{Bus, Delay, Link, Previous, ReadBus};
#[cfg(feature = "graphics")]
use super::only_sync;
use crate::bus::{BusyPin, Supported, Transfers, Wired};
use crate::frame::plan::{Planner, Pricing, Search};
use crate::frame::{Buffer, Memory};
use crate::settings::Settings;
use crate::{Color, Config, Error, NoPin, Orientation, ResetPin, Rgb444, Unbuffered};

type Failure<B, RST, BUSY> =
    Error<<B as Bus>::Error, <RST as ResetPin>::Error, <BUSY as BusyPin>::Error>;
/// What a public call gives.
type OrError<T, B, RST, BUSY> = Result<T, Failure<B, RST, BUSY>>;
/// What an inner function gives: the errors that traffic can cause, which fit a register.
type OrFault<T, B, RST, BUSY> =
    Result<T, Fault<<B as Bus>::Error, <RST as ResetPin>::Error, <BUSY as BusyPin>::Error>>;

/// An SSD1770 on bus `B`, with delay `D`, reset pin `RST`, memory choice `M`, colour type `C` and
/// `BUSY` pin.
///
/// If a call fails, make it again: no drawing or setting is lost. Against noise and a loss of
/// power, call [`refresh`](Self::refresh).
#[derive(Debug)]
pub struct Ssd1770<B, D, RST = NoPin, M = Unbuffered, C = Rgb444, BUSY = NoPin> {
    port: Port<B, D, RST, BUSY>,
    settings: Settings<C>,
    memory: M,
    flushing: Flushing<C>,
    /// The page whose turn it is in `flush_step`.
    next_page: u8,
}

/// How the frame goes out.
#[derive(Debug)]
struct Flushing<C> {
    search: Search<C>,
    pricing: Option<Pricing<C>>,
    console_scroll: ConsoleScroll,
}

impl<B: Bus<Kind: Supported>, D: Delay, C: Color> Ssd1770<B, D, NoPin, Unbuffered, C> {
    /// Makes a driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, delay: D, config: Config<C>) -> Self {
        Self {
            port: Port {
                link: Link::new(bus, delay),
                busy: NoPin,
            },
            settings: Settings::new(config),
            memory: Unbuffered,
            next_page: 0,
            flushing: Flushing {
                // Until there is a frame, so that a program without one links no planner.
                search: |_, _, _| false,
                pricing: None,
                console_scroll: ConsoleScroll::NONE,
            },
        }
    }
}

impl<B, D, M, C, BUSY> Ssd1770<B, D, NoPin, M, C, BUSY> {
    /// Adds the pin wired to RES.
    pub fn with_reset<RST: ResetPin>(self, reset: RST) -> Ssd1770<B, D, RST, M, C, BUSY> {
        let Self {
            port: Port { link, busy },
            settings,
            memory,
            flushing,
            next_page,
        } = self;
        Ssd1770 {
            port: Port {
                link: link.with_reset(reset),
                busy,
            },
            settings,
            memory,
            flushing,
            next_page,
        }
    }
}

impl<B, D, RST, M, C> Ssd1770<B, D, RST, M, C, NoPin> {
    /// Adds the pin wired to BUSY, which is then read before each instruction that uses RAM and
    /// after each 2D one. Without it the driver waits 157 ns a pixel after those.
    pub fn with_busy_pin<P: embedded_hal::digital::InputPin>(
        self,
        busy: P,
    ) -> Ssd1770<B, D, RST, M, C, Wired<P>> {
        let Self {
            port,
            settings,
            memory,
            flushing,
            next_page,
        } = self;
        Ssd1770 {
            port: Port {
                link: port.link,
                busy: Wired(busy),
            },
            settings,
            memory,
            flushing,
            next_page,
        }
    }

    /// Gives back the bus, the delay and the reset pin. The chip goes on as it is.
    pub fn release(self) -> (B, D, RST) {
        self.port.link.release()
    }
}

impl<B, D, RST, M, C, P> Ssd1770<B, D, RST, M, C, Wired<P>> {
    /// Gives back the bus, the delay, the reset pin and the BUSY pin. The chip goes on as it is.
    pub fn release(self) -> (B, D, RST, P) {
        let (bus, delay, reset) = self.port.link.release();
        (bus, delay, reset, self.port.busy.0)
    }
}

impl<B, D, RST, C: Color, BUSY> Ssd1770<B, D, RST, Unbuffered, C, BUSY> {
    /// Draws into `frame` from now on. Call [`init`](Self::init) next.
    pub fn buffered<F: Buffer<C>>(self, frame: &mut F) -> Ssd1770<B, D, RST, &mut F, C, BUSY> {
        self.into_buffered(frame)
    }

    /// As [`buffered`](Self::buffered), and the driver owns `frame`, so that it borrows nothing.
    /// Moving such a driver moves up to 26 KB: where the stack is small, lend it a `static` frame.
    pub fn into_buffered<F: Buffer<C>>(mut self, mut frame: F) -> Ssd1770<B, D, RST, F, C, BUSY> {
        self.port.link.require_init();
        F::lend_sheet(&mut frame, Key).set_viewport(self.settings.config.panel.viewport());
        self.flushing.search = match self.settings.config.panel.flushes_by_engine() {
            true => Planner::fills_and_windows,
            false => Planner::windows,
        };
        Ssd1770 {
            port: self.port,
            settings: self.settings,
            memory: frame,
            flushing: self.flushing,
            next_page: self.next_page,
        }
    }
}

impl<B, D, RST, M: Memory<C>, C: Color, BUSY> Ssd1770<B, D, RST, M, C, BUSY> {
    /// Fits transfers to your peripheral: their greatest length, and what starting one costs.
    #[must_use]
    pub fn with_transfers(mut self, transfers: Transfers) -> Self {
        self.port.link.set_transfers(transfers);
        self.flushing.pricing = (write_cost(transfers) == 0).then_some(Planner::take_cheapest);
        self
    }

    /// The configuration, with the changes made since.
    pub const fn config(&self) -> &Config<C> {
        &self.settings.config
    }

    /// Turns or mirrors what is drawn from now on. What is already drawn stays where it is.
    pub fn set_orientation(&mut self, orientation: impl Into<Orientation>) {
        let panel = &mut self.settings.config.panel;
        panel.orientation = orientation.into();
        if let Some(mut sheet) = M::frame_sheet(&mut self.memory, Key) {
            sheet.set_viewport(panel.viewport());
        }
    }
}
