//! The traffic of the SSD1803 family, compiled twice.

mod change;
mod chip;
mod read;
mod scripts;
mod self_test;

pub use chip::Extended;

use super::character::TextPort;
use super::text::{Attempt, Controller, Engine, Outcome, Ram};
use super::{Bus, Delay, Previous, ReadBus, bisync};
