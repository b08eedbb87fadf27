//! `upkeep` for the blocking drivers.

use bisync2::synchronous::bisync;
use ssd_common::text::TextDisplay;
use {ssd1800::Ssd1800, ssd1803::Ssd1803, ssd1803a_i2c::Ssd1803a};

fn run<T>(value: T) -> T {
    value
}

#[allow(clippy::unit_arg, reason = "`run` takes a future in the async twin")]
#[path = "upkeep.rs"]
mod upkeep;
