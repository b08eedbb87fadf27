//! One application on all five chips: a thermostat with a sensor page, a menu and settings.
//!
//! `cargo run --example thermostat` lets you play it in the terminal, where Tab changes the chip.
//! To begin with another, name it: `cargo run --example thermostat -- ssd1850`. Without a terminal,
//! a script works the buttons on each chip and prints the screens.
//!
//! Only `Chip::run` knows which display it is. `app.rs` and the views run on a board as they are.

mod app;
mod graphic;
mod play;
mod script;
#[cfg(test)]
mod tests;
mod text;
mod view;

use std::error::Error;
use std::ops::ControlFlow;

use app::Draw;
use ssd_sim::live::{self, Live};
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1803::TextFrame;
use ssd1803::bus::StartByteSpi;
use ssd1850::bus::FourWireSpi;
use ssd1850::control::Control;

fn main() -> Result<(), Box<dyn Error>> {
    let first = match std::env::args().nth(1) {
        Some(name) => Chip::named(&name)?,
        None => Chip::ALL[0],
    };
    match play_from(first) {
        Err(error @ live::Error::NoTerminal) => {
            eprintln!("A script works the buttons, as {error}.");
            Ok(run_scripts()?)
        }
        outcome => Ok(outcome?),
    }
}

fn play_from(first: Chip) -> Result<(), live::Error> {
    for chip in Chip::ALL.into_iter().cycle().skip(first as usize) {
        if chip.run(User::Person)?.is_break() {
            break;
        }
    }
    Ok(())
}

fn run_scripts() -> Result<(), live::Error> {
    Chip::ALL
        .iter()
        .try_for_each(|chip| chip.run(User::Script).map(drop))
}

#[derive(Clone, Copy)]
enum Chip {
    Ssd1803a,
    Ssd1850,
    Ssd1770,
    Ssd1803,
    Ssd1800,
}

/// Who works the buttons.
#[derive(Clone, Copy)]
enum User {
    Person,
    Script,
}

/// Whether to go on with the next chip.
type Outcome = Result<ControlFlow<()>, live::Error>;

impl Chip {
    const ALL: [Self; 5] = [
        Self::Ssd1803a,
        Self::Ssd1850,
        Self::Ssd1770,
        Self::Ssd1803,
        Self::Ssd1800,
    ];

    fn name(self) -> &'static str {
        ["SSD1803A", "SSD1850", "SSD1770", "SSD1803", "SSD1800"][self as usize]
    }

    fn named(name: &str) -> Result<Self, String> {
        let found = Self::ALL
            .into_iter()
            .find(|chip| chip.name().eq_ignore_ascii_case(name));
        found.ok_or_else(|| format!("{name} is none of {}", Self::ALL.map(Self::name).join(", ")))
    }

    /// On a board, the bus and the delay come from its HAL in place of `sim`.
    fn run(self, user: User) -> Outcome {
        let four_wire = |sim: &Sim| FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
        match self {
            Self::Ssd1803a => {
                let sim = Sim::new(Panel::dogm204(), Interface::I2c);
                let config = ssd1803a_i2c::Config::dogm204();
                let lcd = ssd1803a_i2c::Ssd1803a::new(sim.i2c(), sim.delay(), config);
                self.hand_to(user, &sim, lcd.buffered(&mut TextFrame::new()), text::draw)
            }
            Self::Ssd1803 => {
                let sim = Sim::new(Panel::ssd1803_m1(), Interface::StartByte);
                let bus = StartByteSpi::new(sim.spi_device());
                let lcd = ssd1803::Ssd1803::new(bus, sim.delay(), ssd1803::Config::m1());
                self.hand_to(user, &sim, lcd.buffered(&mut TextFrame::new()), text::draw)
            }
            Self::Ssd1800 => {
                let sim = Sim::new(Panel::ssd1800(), Interface::FourWire);
                let config = ssd1800::Config::ssd1800();
                let lcd = ssd1800::Ssd1800::new(four_wire(&sim), sim.delay(), config);
                self.hand_to(user, &sim, lcd.buffered(&mut TextFrame::new()), text::draw)
            }
            Self::Ssd1850 => {
                let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
                let (config, mut frame) =
                    (ssd1850::Config::ssd1850(), ssd1850::DiffFrame::ssd1850());
                let lcd = ssd1850::Ssd1850::new(four_wire(&sim), sim.delay(), config);
                self.hand_to(user, &sim, lcd.buffered(&mut frame), graphic::draw)
            }
            Self::Ssd1770 => {
                let sim = Sim::new(Panel::ssd1770(), Interface::FourWire);
                let (config, mut frame) = (ssd1770::Config::ssd1770(), ssd1770::DiffFrame::new());
                let lcd = ssd1770::Ssd1770::new(four_wire(&sim), sim.delay(), config);
                self.hand_to(user, &sim, lcd.buffered(&mut frame), graphic::draw)
            }
        }
    }

    fn hand_to<T: Control>(self, user: User, sim: &Sim, lcd: T, draw: Draw<T>) -> Outcome {
        match user {
            User::Person => {
                let mut live = Live::open(sim)?;
                live.set_help(&format!("{}: {}", self.name(), play::KEYS));
                Ok(play::run(lcd, draw, sim.delay(), || live.key()).expect("the bus is sound"))
            }
            User::Script => {
                script::run(self.name(), sim, lcd, draw);
                Ok(ControlFlow::Continue(()))
            }
        }
    }
}
