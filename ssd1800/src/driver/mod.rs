//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

#[doc(hidden)]
mod chip;
mod self_test;
mod setters;

use chip::Chip;

use super::io::Delay;
use super::{bisync, io, only_async, only_sync};
use crate::bus::Supported;
use crate::settings::{Group, Settings};
use crate::{Config, Error, NoPin, ResetPin, Unbuffered};

type Outcome<T, B, RST> = Result<T, Error<<B as io::Bus>::Error, <RST as ResetPin>::Error>>;

/// An SSD1800 on bus `B`, with delay `D`, reset pin `RST` and memory choice `M`. Text goes
/// through [`TextDisplay`](crate::TextDisplay) or `write!`.
///
/// If a call fails, make it again: no text or setting is lost. On a 4-bit bus that takes the reset
/// pin. If the chip lost power, call [`init`](Self::init).
#[derive(Debug)]
pub struct Ssd1800<B: io::Bus, D, RST: ResetPin = NoPin, M = Unbuffered> {
    engine: io::Engine<Chip<B, D, RST>, M>,
}

impl<B: io::Bus<Kind: Supported>, D: Delay> Ssd1800<B, D> {
    /// Makes a driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, delay: D, config: Config) -> Self {
        let chip = Chip {
            port: io::TextPort::new(bus, delay),
            settings: Settings::new(config),
        };
        Self {
            engine: io::Engine::new(chip),
        }
    }
}

impl<B: io::Bus, D, M> Ssd1800<B, D, NoPin, M> {
    /// Tells the driver that the chip was reset by other means, as [`Error::ResetRequired`] asks.
    /// Call [`init`](Self::init) next.
    pub fn acknowledge_reset(&mut self) {
        self.engine.chip.port.link.acknowledge_reset();
    }
}

ssd_common::character_driver!(Ssd1800);
