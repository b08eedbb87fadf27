//! The driver for embedded-hal-async. Any of its futures may be dropped: the next call recovers.
//!
//! ```
//! use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
//! use ssd1803::{AsyncTextDisplay, Config, asynch::Ssd1803, bus::StartByteSpi};
//!
//! async fn show(spi: impl SpiDevice, delay: impl DelayNs, celsius: i16) -> Option<()> {
//!     let mut lcd = Ssd1803::new(StartByteSpi::new(spi), delay, Config::m1());
//!     lcd.init().await.ok()?;
//!     lcd.print_fmt(format_args!("{celsius} °C")).await.ok()
//! }
//! ```

use bisync2::asynchronous::{bisync, only_async, only_sync};
use ssd_common::plumbing::asynch as io;

#[path = "driver/mod.rs"]
mod driver;

pub use driver::{Ssd1803, alias};
