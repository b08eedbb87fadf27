//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

pub mod alias;
mod chip;
mod control;
mod init;
mod read;
mod self_test;
mod setters;
mod text;

use chip::Chip;

use super::io::Delay;
use super::{bisync, io, only_async, only_sync};
use crate::bus::{Supported, Transfers};
use crate::settings::Settings;
use crate::{Config, Error, NoPin, ResetPin, TextFrame, Unbuffered};

type CallResult<T, B, RST> = Result<T, Error<<B as io::Bus>::Error, <RST as ResetPin>::Error>>;

/// An SSD1800 on bus `B`, with delay `D`, reset pin `RST` and memory choice `M`. Text goes
/// through [`TextDisplay`](crate::TextDisplay) or `write!`. [`alias`] has shorter names for it.
///
/// If a call fails, make it again: no text or setting is lost. On a 4-bit bus that takes the reset
/// pin. If the chip lost power, call [`refresh`](Self::refresh).
#[derive(Debug)]
pub struct Ssd1800<B: io::Bus, D, RST: ResetPin = NoPin, M = Unbuffered> {
    engine: io::TextEngine<Chip<B, D, RST>, M>,
}

impl<B: io::Bus<Kind: Supported>, D: Delay> Ssd1800<B, D> {
    /// Makes a driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, delay: D, config: Config) -> Self {
        let chip = Chip {
            port: io::TextPort::new(bus, delay),
            settings: Settings::new(config),
        };
        Self {
            engine: io::TextEngine::new(chip),
        }
    }
}

impl<B: io::Bus, D, M> Ssd1800<B, D, NoPin, M> {
    /// Adds the pin wired to the chip's reset input.
    pub fn with_reset<RST: ResetPin>(self, reset: RST) -> Ssd1800<B, D, RST, M> {
        let engine = self.engine.map_chip(|chip| Chip {
            port: chip.port.with_reset(reset),
            settings: chip.settings,
        });
        Ssd1800 { engine }
    }

    /// Tells the driver that the chip was reset by other means, as [`Error::ResetRequired`] asks.
    /// Call [`init`](Self::init) next.
    pub fn acknowledge_reset(&mut self) {
        self.engine.chip.port.link.acknowledge_reset();
    }
}

impl<B: io::Bus, D, RST: ResetPin> Ssd1800<B, D, RST, Unbuffered> {
    /// Writes text into `frame` from now on, until `flush` sends it. Call `init` next.
    pub fn buffered(mut self, frame: &mut TextFrame) -> Ssd1800<B, D, RST, &mut TextFrame> {
        self.engine.chip.port.link.require_init();
        Ssd1800 {
            engine: self.engine.buffered(frame),
        }
    }
}

impl<B: io::Bus, D, RST: ResetPin, M> Ssd1800<B, D, RST, M> {
    /// Fits transfers to your peripheral: their greatest length, and what starting one costs.
    #[must_use]
    pub fn with_transfers(mut self, transfers: Transfers) -> Self {
        self.engine.chip.port.link.set_transfers(transfers);
        self
    }

    /// The configuration, with the changes made since.
    pub const fn config(&self) -> &Config {
        &self.engine.chip.settings.config
    }

    /// Gives back the bus, the delay and the reset pin. The chip goes on as it is.
    pub fn release(self) -> (B, D, RST) {
        self.engine.chip.port.link.release()
    }
}
