//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

mod probe;
mod setters;

pub use probe::probe;

use super::hal::i2c::I2c;
use super::io::Delay;
use super::{bisync, io, only_async, only_sync};
use crate::bus::{I2cBus, Supported};
use crate::settings::Settings;
use crate::{Config, Error, NoPin, ResetPin, Unbuffered, script};

type Chip<B, D, RST> = io::Extended<B, D, RST, Settings>;
type Outcome<T, B, RST> = Result<T, Error<<B as io::Bus>::Error, <RST as ResetPin>::Error>>;

/// An SSD1803A on bus `B`, with delay `D`, reset pin `RST` and memory choice `M`. Text goes
/// through [`TextDisplay`](crate::TextDisplay) or `write!`.
///
/// If a call fails, make it again: no text or setting is lost. If the chip lost power, call
/// [`init`](Self::init).
#[derive(Debug)]
pub struct Ssd1803a<B: io::Bus, D, RST: ResetPin = NoPin, M = Unbuffered> {
    engine: io::Engine<Chip<B, D, RST>, M>,
}

impl<I2C: I2c, D: Delay> Ssd1803a<I2cBus<I2C>, D> {
    /// Makes a driver for I2C address 3C at up to 400 kHz, without touching the bus. Call
    /// [`init`](Self::init) next.
    pub const fn new(i2c: I2C, delay: D, config: Config) -> Self {
        Self::with_bus(I2cBus::new(i2c), delay, config)
    }
}

impl<B: io::Bus<Kind: Supported>, D: Delay> Ssd1803a<B, D> {
    /// Makes a driver for any of the chip's buses, or for an [`I2cBus`] with other settings.
    pub const fn with_bus(bus: B, delay: D, config: Config) -> Self {
        let chip = Chip {
            port: io::TextPort::new(bus, delay),
            settings: Settings::new(config),
        };
        Self {
            engine: io::Engine::new(chip),
        }
    }
}

ssd_common::character_driver!(Ssd1803a);
ssd_common::extended_driver!(Ssd1803a);
