//! The driver for embedded-hal-async. Any of its futures may be dropped: the next call recovers.
//!
//! ```
//! use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
//! use ssd1770::{Config, Rgb444, asynch::Ssd1770, bus::PackedNineBitSpi};
//!
//! async fn blue(spi: impl SpiDevice, delay: impl DelayNs) -> Option<()> {
//!     let mut lcd = Ssd1770::new(PackedNineBitSpi::new(spi), delay, Config::ssd1770());
//!     lcd.init().await.ok()?;
//!     lcd.fill(Rgb444::new(0, 0, 15)).await.ok()
//! }
//! ```

use bisync2::asynchronous::bisync;
#[cfg(feature = "graphics")]
use bisync2::asynchronous::only_sync;
use ssd_common::plumbing::asynch as io;

#[path = "driver/mod.rs"]
mod driver;

pub use driver::Ssd1770;
