//! The sweep for the async drivers.

use bisync2::asynchronous::{bisync, only_async, only_sync};
use embassy_futures::block_on as run;
use ssd_common::bus::{AsyncBus as Bus, AsyncReadBus as ReadBus};
use ssd_common::text::AsyncTextDisplay as TextDisplay;
use {
    ssd1770::asynch::Ssd1770, ssd1800::asynch::Ssd1800, ssd1803::asynch::Ssd1803,
    ssd1803a_i2c::asynch::Ssd1803a, ssd1850::asynch::Ssd1850,
};

macro_rules! in_steps {
    ($lcd:expr) => {
        nb::block!($lcd.flush_step().await)
    };
}

#[path = "sweep/mod.rs"]
mod sweep;
