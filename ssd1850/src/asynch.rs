//! The driver for embedded-hal-async. Any of its futures may be dropped: the next call recovers.
//!
//! ```
//! use embedded_hal::digital::OutputPin;
//! use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
//! use ssd1850::{Config, Frame, Shade, asynch::Ssd1850, bus::FourWireSpi};
//!
//! async fn dot(spi: impl SpiDevice, dc: impl OutputPin, delay: impl DelayNs) -> Option<()> {
//!     let mut frame = Frame::ssd1850();
//!     let bus = FourWireSpi::new(spi, dc);
//!     let mut lcd = Ssd1850::new(bus, delay, Config::ssd1850()).buffered(&mut frame);
//!     lcd.init().await.ok()?;
//!     lcd.set_pixel(50, 30, Shade::Black);
//!     lcd.flush().await.ok()
//! }
//! ```

use bisync2::asynchronous::bisync;
use ssd_common::plumbing::asynch as io;

#[path = "driver/mod.rs"]
mod driver;

pub use driver::Ssd1850;
