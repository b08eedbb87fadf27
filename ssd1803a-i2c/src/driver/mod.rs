//! The driver. Written once as async and compiled twice: the parent module supplies the bus
//! traits, and a `bisync` attribute that strips `async` and `.await` or leaves them.

pub mod alias;
mod control;
mod init;
mod power_off;
mod probe;
mod read;
mod setters;
mod text;

pub use probe::probe;

use super::hal::i2c::I2c;
use super::io::Delay;
use super::{bisync, io, only_async, only_sync};
use crate::bus::{I2cBus, Supported, Transfers};
use crate::settings::Settings;
use crate::{Config, Error, NoPin, ResetPin, TextFrame, Unbuffered};

type Chip<B, D, RST> = io::Extended<B, D, RST, Settings>;
type CallResult<T, B, RST> = Result<T, Error<<B as io::Bus>::Error, <RST as ResetPin>::Error>>;

/// An SSD1803A on bus `B`, with delay `D`, reset pin `RST` and memory choice `M`. Text goes
/// through [`TextDisplay`](crate::TextDisplay) or `write!`. [`alias`] has shorter names for it.
///
/// If a call fails, make it again: no text or setting is lost. If the chip lost power, call
/// [`refresh`](Self::refresh).
#[derive(Debug)]
pub struct Ssd1803a<B: io::Bus, D, RST: ResetPin = NoPin, M = Unbuffered> {
    engine: io::TextEngine<Chip<B, D, RST>, M>,
}

/// Every `I2c`. As a trait of its own, it can say what to do with another bus.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus that this driver can use with `new`",
    note = "an async `I2c` needs `ssd1803a_i2c::asynch::Ssd1803a`, and a blocking one `ssd1803a_i2c::Ssd1803a`",
    note = "`new` takes the HAL's `I2c`; give a `StartByteSpi`, `Parallel6800` or `I2cBus` to `with_bus`"
)]
pub trait AnyI2c: I2c {}

#[diagnostic::do_not_recommend]
impl<I2C: I2c> AnyI2c for I2C {}

impl<I2C: AnyI2c, D: Delay> Ssd1803a<I2cBus<I2C>, D> {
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
            settings: Settings::new(config, Chip::<B, D, NoPin>::LENGTH),
        };
        Self {
            engine: io::TextEngine::new(chip),
        }
    }
}

impl<B: io::Bus, D, M> Ssd1803a<B, D, NoPin, M> {
    /// Adds the pin wired to the chip's reset input.
    pub fn with_reset<RST: ResetPin>(self, reset: RST) -> Ssd1803a<B, D, RST, M> {
        let engine = self.engine.map_chip(|chip| Chip {
            port: chip.port.with_reset(reset),
            settings: chip.settings,
        });
        Ssd1803a { engine }
    }
}

impl<B: io::Bus, D, RST: ResetPin> Ssd1803a<B, D, RST, Unbuffered> {
    /// Writes text into `frame` from now on, until `flush` sends it. Call `init` next.
    pub fn buffered(mut self, frame: &mut TextFrame) -> Ssd1803a<B, D, RST, &mut TextFrame> {
        self.engine.chip.port.link.require_init();
        Ssd1803a {
            engine: self.engine.buffered(frame),
        }
    }
}

impl<B: io::Bus, D, RST: ResetPin, M> Ssd1803a<B, D, RST, M> {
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
