//! The tests that are written once, for the blocking drivers.

use ssd_common::bus::Bus;
use {ssd1770::Ssd1770, ssd1850::Ssd1850};

fn run<T>(value: T) -> T {
    value
}

#[path = "refresh.rs"]
mod refresh;
