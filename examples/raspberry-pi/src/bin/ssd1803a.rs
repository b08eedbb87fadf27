//! An EA DOGM204-A at either of its I2C addresses: shows each argument on a row of its own.

use std::error::Error;
use std::process::ExitCode;

use linux_embedded_hal::{Delay, I2cdev};
use pi::I2C;
use ssd1803a_i2c::bus::I2cBus;
use ssd1803a_i2c::{Config, Found, Ssd1803a, TextDisplay, probe};

fn show() -> Result<(), Box<dyn Error>> {
    let mut i2c = I2cdev::new(I2C).map_err(|error| format!("{I2C}: {error}"))?;
    let found = probe(&mut i2c)?.filter(Found::is_ssd1803a);
    let found = found.ok_or("no SSD1803A answers at 3C or 3D")?;

    let bus = I2cBus::new(i2c).with_address(found.address);
    let mut lcd = Ssd1803a::with_bus(bus, Delay, Config::dogm204());
    lcd.init()?;
    let rows: Vec<String> = std::env::args().skip(1).collect();
    if rows.is_empty() {
        lcd.show_test_screen()?;
    } else {
        lcd.print(&rows.join("\n"))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    let outcome = show().inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
