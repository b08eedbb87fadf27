//! The text layer's way to a chip, compiled twice.

#[allow(missing_docs, reason = "plumbing")]
mod controller;
pub mod display;
#[allow(missing_docs, reason = "plumbing")]
mod engine;
#[allow(missing_docs, reason = "plumbing")]
mod flush;
#[allow(missing_docs, reason = "plumbing")]
mod print;

pub use controller::{Attempt, Controller, Driver, Outcome, Ram};
pub use engine::Engine;

use super::bisync;
