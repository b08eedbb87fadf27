//! The tests that are written once, for the async drivers.

use embassy_futures::block_on as run;
use ssd_common::bus::AsyncBus as Bus;
use {ssd1770::asynch::Ssd1770, ssd1850::asynch::Ssd1850};

#[path = "refresh.rs"]
mod refresh;
