//! The driver for embedded-hal-async. Any of its futures may be dropped: the next call recovers.
//!
//! ```
//! use embedded_hal_async::{delay::DelayNs, i2c::I2c};
//! use ssd1803a_i2c::{AsyncTextDisplay, Config, asynch::Ssd1803a};
//!
//! async fn show(i2c: impl I2c, delay: impl DelayNs, celsius: i16) -> Option<()> {
//!     let mut lcd = Ssd1803a::new(i2c, delay, Config::dogm204());
//!     lcd.init().await.ok()?;
//!     lcd.print_fmt(format_args!("{celsius} °C")).await.ok()
//! }
//! ```

use bisync2::asynchronous::{bisync, only_async, only_sync};
use embedded_hal_async as hal;
use ssd_common::plumbing::asynch as io;

#[path = "driver/mod.rs"]
mod driver;

pub use driver::{Ssd1803a, alias, probe};
