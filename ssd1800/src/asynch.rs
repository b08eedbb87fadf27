//! The driver for embedded-hal-async. Any of its futures may be dropped: the next call recovers.
//!
//! ```
//! use embedded_hal::digital::OutputPin;
//! use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
//! use ssd1800::{AsyncTextDisplay, Config, asynch::Ssd1800, bus::FourWireSpi};
//!
//! async fn show(spi: impl SpiDevice, dc: impl OutputPin, delay: impl DelayNs, celsius: i16) -> Option<()> {
//!     let mut lcd = Ssd1800::new(FourWireSpi::new(spi, dc), delay, Config::ssd1800());
//!     lcd.init().await.ok()?;
//!     lcd.print_fmt(format_args!("{celsius} °C")).await.ok()
//! }
//! ```

use bisync2::asynchronous::{bisync, only_async, only_sync};
use ssd_common::plumbing::asynch as io;

#[path = "driver/mod.rs"]
mod driver;

pub use driver::{Ssd1800, alias};
