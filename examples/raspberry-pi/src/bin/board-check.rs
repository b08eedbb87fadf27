//! The board check, for the chip that the command line names.

use std::error::Error;
use std::io::{self, Read, Write};
use std::process::ExitCode;

use linux_embedded_hal::spidev::SpiModeFlags;
use linux_embedded_hal::{Delay, I2cdev};
use pi::{DC_PIN, I2C, RESET_PIN, high_output, open_spi};
use ssd_check::{Board, Terminal};
use ssd1803::bus::StartByteSpi;
use ssd1850::Millivolts;
use ssd1850::bus::FourWireSpi;
use ssd1850::command::Boost;
use ssd1850::config::Supply;

/// Change these two to suit your board.
const SSD1850_SUPPLY: Supply = Supply::Booster(Boost::X4, Millivolts(3_300));
const SSD1800_FULL_DRIVE: Option<Millivolts> = None;

struct Stdout;

impl std::fmt::Write for Stdout {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        io::stdout()
            .write_all(text.as_bytes())
            .or(Err(std::fmt::Error))
    }
}

fn check(chip: &str) -> Result<(), Box<dyn Error>> {
    let mut keys = io::stdin().lock().bytes();
    let person = &mut Terminal::new(Stdout, || keys.next()?.ok());
    let reset = || high_output(RESET_PIN);
    let four_wire = |hz| -> Result<_, Box<dyn Error>> {
        let bus = FourWireSpi::new(
            open_spi(hz, SpiModeFlags::SPI_MODE_0)?,
            high_output(DC_PIN)?,
        );
        Ok(Board::write_only(bus, Delay).with_reset(reset()?))
    };
    match chip {
        "ssd1850" | "ssd1851" => four_wire(8_000_000)?.check_ssd1850(SSD1850_SUPPLY, person)?,
        "ssd1770" => four_wire(8_000_000)?.check_ssd1770(person)?,
        "ssd1800" => four_wire(500_000)?.check_ssd1800(SSD1800_FULL_DRIVE, person)?,
        "ssd1803" => {
            let bus = StartByteSpi::new(open_spi(500_000, SpiModeFlags::SPI_MODE_3)?).with_reads();
            Board::readable(bus, Delay)
                .with_reset(reset()?)
                .check_ssd1803(person)?;
        }
        "ssd1803a" => {
            let i2c = I2cdev::new(I2C).map_err(|error| format!("{I2C}: {error}"))?;
            Board::i2c(i2c, Delay)
                .with_reset(reset()?)
                .check_ssd1803a(person)?;
        }
        _ => return Err("name a chip: ssd1850, ssd1770, ssd1800, ssd1803 or ssd1803a".into()),
    }
    Ok(())
}

fn main() -> ExitCode {
    let chip = std::env::args().nth(1).unwrap_or_default();
    let outcome = check(&chip).inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
