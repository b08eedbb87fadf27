//! The board check on a simulated module with a few surprises, which are for you to find.
//!
//! `cargo run --example board-check [ssd1850|ssd1770|ssd1800|ssd1803|ssd1803a]`

use std::error::Error;
use std::fmt;
use std::io::{self, Read};
use std::num::NonZeroU8;
use std::process::ExitCode;

use ssd_check::{Board, Person, Question, Reply, Terminal};
use ssd_common::Millivolts;
use ssd_common::bus::{FourWireSpi, StartByteSpi};
use ssd_sim::assumptions::OtherAnswer::*;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1850::command::Boost;
use ssd1850::config::Supply;

struct Stdout;

impl fmt::Write for Stdout {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        io::Write::write_all(&mut io::stdout(), text.as_bytes()).map_err(|_| fmt::Error)
    }
}

/// Shows the glass above each question, in place of a module on the desk.
struct WithGlass<P>(Sim, P);

impl<P: Person> Person for WithGlass<P> {
    fn tell(&mut self, message: fmt::Arguments<'_>) {
        self.1.tell(message);
    }

    fn ask(&mut self, question: &Question<'_>) -> Reply {
        let glass = self.0.appearance().to_terminal();
        self.1
            .tell(format_args!("\n{}", glass.trim_end_matches('\n')));
        self.1.ask(question)
    }
}

fn module(panel: Panel, interface: Interface) -> (Sim, impl Person) {
    let sim = Sim::new(
        panel.with_needed_drive_percent(const { NonZeroU8::new(94).unwrap() }),
        interface,
    );
    let mut keys = io::stdin().lock().bytes();
    let terminal = Terminal::new(Stdout, move || keys.next()?.ok());
    (sim.clone(), WithGlass(sim, terminal))
}

fn check(chip: &str) -> Result<(), Box<dyn Error>> {
    let on_spi = |sim: &Sim| {
        let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
        Board::write_only(bus, sim.delay()).with_reset(sim.pin(Line::Reset))
    };
    match chip {
        "ssd1850" => {
            let glass = Panel::ssd1850()
                .with_size(96, 48)
                .with_offset(19, 0)
                .with_reversed_segments();
            let (sim, mut person) =
                module(glass.with_other_answer(UnevenGrays), Interface::FourWire);
            on_spi(&sim)
                .check_ssd1850(Supply::Booster(Boost::X4, Millivolts(3_300)), &mut person)?;
        }
        "ssd1770" => {
            let glass = Panel::ssd1770_68_rows()
                .with_size(96, 64)
                .with_normally_black_glass()
                .with_bgr_filters();
            let (sim, mut person) = module(
                glass.with_other_answer(LastRowsReversed),
                Interface::FourWire,
            );
            on_spi(&sim).check_ssd1770(&mut person)?;
        }
        "ssd1800" => {
            let (sim, mut person) = module(
                Panel::ssd1800().with_other_answer(EuropeanRom),
                Interface::FourWire,
            );
            on_spi(&sim).check_ssd1800(Some(Millivolts(5_400)), &mut person)?;
        }
        "ssd1803" => {
            let panel = Panel::ssd1803_m2()
                .with_external_drive()
                .with_other_answer(NoDummyRead);
            let (sim, mut person) = module(panel, Interface::StartByte);
            let bus = StartByteSpi::new(sim.spi_device()).with_reads();
            Board::readable(bus, sim.delay()).check_ssd1803(&mut person)?;
        }
        "ssd1803a" => {
            println!("The module is a Midas.");
            let panel = Panel::midas_42005()
                .with_sa0_high()
                .with_other_answer(UpsideDown);
            let (sim, mut person) = module(panel, Interface::I2c);
            Board::i2c(sim.i2c(), sim.delay()).check_ssd1803a(&mut person)?;
        }
        _ => return Err("name a chip: ssd1850, ssd1770, ssd1800, ssd1803 or ssd1803a".into()),
    }
    Ok(())
}

fn main() -> ExitCode {
    let chip = std::env::args().nth(1).unwrap_or("ssd1850".into());
    let outcome = check(&chip).inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
