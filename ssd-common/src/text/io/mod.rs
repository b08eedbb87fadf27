//! The part of the text layer that waits for a chip. Only this is compiled twice.

mod controller;
mod delegate;
pub mod display;
mod engine;
mod engine_display;
mod print;

pub use controller::{BusResult, CallResult, Controller};
pub use delegate::Delegate;
pub use engine::TextEngine;

use super::{bisync, only_async, only_if, only_sync};
