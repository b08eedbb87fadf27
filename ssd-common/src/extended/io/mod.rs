//! The traffic of the SSD1803 family, compiled twice.

mod change;
mod chip;
mod controller;
mod read;
mod self_test;

pub use chip::Extended;

use super::character::TextPort;
use super::text::{BusResult, CallResult, Controller, TextEngine};
use super::{Bus, Delay, ReadBus, bisync, only_if};
