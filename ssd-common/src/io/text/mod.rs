//! The text layer's way to the chips.

#![allow(
    async_fn_in_trait,
    reason = "as in embedded-hal-async, `Send` follows from the implementation"
)]

#[doc(hidden)]
mod controller;
pub mod display;
#[doc(hidden)]
mod engine;
#[doc(hidden)]
mod extended;
#[doc(hidden)]
mod flush;
#[doc(hidden)]
mod port;
#[doc(hidden)]
mod print;
#[doc(hidden)]
mod self_test;

pub use controller::{Attempt, Controller, Driver, Outcome, Ram};
pub use engine::Engine;
pub use extended::Extended;
pub use port::TextPort;

use super::{Bus, DelayNs, Link, Previous, ReadBus, bisync};
