//! The Pi's devices and pins, shared by the programs.

use std::error::Error;

use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, SpidevDevice};

pub const I2C: &str = "/dev/i2c-1";
pub const DC_PIN: u32 = 25;
pub const RESET_PIN: u32 = 24;
const SPI: &str = "/dev/spidev0.0";
const GPIO: &str = "/dev/gpiochip0";

pub fn high_output(number: u32) -> Result<CdevPin, Box<dyn Error>> {
    let mut chip = Chip::new(GPIO).map_err(|error| format!("{GPIO}: {error}"))?;
    let line = chip.get_line(number)?;
    let handle = line.request(LineRequestFlags::OUTPUT, 1, "lcd")?;
    Ok(CdevPin::new(handle)?)
}

pub fn open_spi(hz: u32, mode: SpiModeFlags) -> Result<SpidevDevice, Box<dyn Error>> {
    let mut spi = SpidevDevice::open(SPI).map_err(|error| format!("{SPI}: {error}"))?;
    spi.configure(SpidevOptions::new().max_speed_hz(hz).mode(mode))?;
    Ok(spi)
}
