//! The text layer's way to a chip, compiled twice.

mod controller;
mod delegate;
pub mod display;
#[path = "widget/draw.rs"]
mod draw;
mod engine;
mod engine_display;
mod flush;
mod print;
mod upkeep;

pub use controller::{Attempt, Controller, Outcome, Ram};
pub use delegate::Delegate;
pub use engine::Engine;

use super::bisync;
