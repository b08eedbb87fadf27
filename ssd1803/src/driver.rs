//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

use super::io::Delay;
use super::{bisync, io, only_async, only_sync};
use crate::bus::Supported;
use crate::config::{InstructionSet, Set1};
use crate::settings::Settings;
use crate::{Config, NoPin, ResetPin, Unbuffered, script};

type Chip<B, D, RST, S> = io::Extended<B, D, RST, Settings<S>>;

/// An SSD1803 on bus `B`, with delay `D`, reset pin `RST`, memory choice `M` and instruction set
/// `S`. Text goes through [`TextDisplay`](crate::TextDisplay) or `write!`.
///
/// If a call fails, make it again: no text or setting is lost. If the chip lost power, call
/// [`init`](Self::init), which on a 4-bit bus works from any nibble.
#[derive(Debug)]
pub struct Ssd1803<B: io::Bus, D, RST: ResetPin = NoPin, M = Unbuffered, S = Set1> {
    engine: io::Engine<Chip<B, D, RST, S>, M>,
}

impl<B: io::Bus<Kind: Supported>, D: Delay, S: InstructionSet> Ssd1803<B, D, NoPin, Unbuffered, S> {
    /// Makes a driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, delay: D, config: Config<S>) -> Self {
        let chip = Chip {
            port: io::TextPort::new(bus, delay),
            settings: Settings::new(config),
        };
        Self {
            engine: io::Engine::new(chip),
        }
    }
}

ssd_common::character_driver!(Ssd1803, S: InstructionSet);
ssd_common::extended_driver!(Ssd1803, S: InstructionSet = Set1);
