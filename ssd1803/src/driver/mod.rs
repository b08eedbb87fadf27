//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

pub mod alias;
mod control;
mod init;
mod read;
mod setters;
mod text;

use super::io::Delay;
use super::{bisync, io, only_async, only_sync};
use crate::bus::{Supported, Transfers};
use crate::config::{InstructionSet, Set1};
use crate::settings::Settings;
use crate::{Config, Error, NoPin, ResetPin, TextFrame, Unbuffered};

type Chip<B, D, RST, S> = io::Extended<B, D, RST, Settings<S>>;
type CallResult<T, B, RST> = Result<T, Error<<B as io::Bus>::Error, <RST as ResetPin>::Error>>;

/// An SSD1803 on bus `B`, with delay `D`, reset pin `RST`, memory choice `M` and instruction set
/// `S`. Text goes through [`TextDisplay`](crate::TextDisplay) or `write!`. [`alias`] has shorter names for it.
///
/// If a call fails, make it again: no text or setting is lost. If the chip lost power, call
/// [`refresh`](Self::refresh).
#[derive(Debug)]
pub struct Ssd1803<B: io::Bus, D, RST: ResetPin = NoPin, M = Unbuffered, S = Set1> {
    engine: io::TextEngine<Chip<B, D, RST, S>, M>,
}

impl<B: io::Bus<Kind: Supported>, D: Delay, S: InstructionSet> Ssd1803<B, D, NoPin, Unbuffered, S> {
    /// Makes a driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, delay: D, config: Config<S>) -> Self {
        let chip = Chip {
            port: io::TextPort::new(bus, delay),
            settings: Settings::new(config, Chip::<B, D, NoPin, S>::LENGTH),
        };
        Self {
            engine: io::TextEngine::new(chip),
        }
    }
}

impl<B: io::Bus, D, M, S> Ssd1803<B, D, NoPin, M, S> {
    /// Adds the pin wired to the chip's reset input.
    pub fn with_reset<RST: ResetPin>(self, reset: RST) -> Ssd1803<B, D, RST, M, S> {
        let engine = self.engine.map_chip(|chip| Chip {
            port: chip.port.with_reset(reset),
            settings: chip.settings,
        });
        Ssd1803 { engine }
    }
}

impl<B: io::Bus, D, RST: ResetPin, S> Ssd1803<B, D, RST, Unbuffered, S> {
    /// Writes text into `frame` from now on, until `flush` sends it. Call `init` next.
    pub fn buffered(mut self, frame: &mut TextFrame) -> Ssd1803<B, D, RST, &mut TextFrame, S> {
        self.engine.chip.port.link.require_init();
        Ssd1803 {
            engine: self.engine.buffered(frame),
        }
    }
}

impl<B: io::Bus, D, RST: ResetPin, M, S> Ssd1803<B, D, RST, M, S> {
    /// Fits transfers to your peripheral: their greatest length, and what starting one costs.
    #[must_use]
    pub fn with_transfers(mut self, transfers: Transfers) -> Self {
        self.engine.chip.port.link.set_transfers(transfers);
        self
    }

    /// The configuration, with the changes made since.
    pub const fn config(&self) -> &Config<S> {
        &self.engine.chip.settings.config
    }

    /// Gives back the bus, the delay and the reset pin. The chip goes on as it is.
    pub fn release(self) -> (B, D, RST) {
        self.engine.chip.port.link.release()
    }
}
