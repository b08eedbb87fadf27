//! The sweep for the blocking drivers.

use bisync2::synchronous::{bisync, only_async, only_sync};
use ssd_common::bus::{Bus, ReadBus};
use ssd_common::text::TextDisplay;
use {
    ssd1770::Ssd1770, ssd1800::Ssd1800, ssd1803::Ssd1803, ssd1803a_i2c::Ssd1803a, ssd1850::Ssd1850,
};

fn run<T>(value: T) -> T {
    value
}

macro_rules! in_steps {
    ($lcd:expr) => {
        nb::block!($lcd.flush_step())
    };
}

#[allow(clippy::unit_arg, reason = "`run` takes a future in the async twin")]
#[path = "sweep/mod.rs"]
mod sweep;
