//! `upkeep` for the async drivers.

use bisync2::asynchronous::bisync;
use embassy_futures::block_on as run;
use ssd_common::text::AsyncTextDisplay as TextDisplay;
use {ssd1800::asynch::Ssd1800, ssd1803::asynch::Ssd1803, ssd1803a_i2c::asynch::Ssd1803a};

#[path = "upkeep.rs"]
mod upkeep;
