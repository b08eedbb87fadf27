#![doc = include_str!("../README.md")]

mod board;
mod chips;
mod counters;
mod fault;
pub mod hal;
mod interface;
mod panel;
mod picture;
mod screen;
mod sim;
mod trace;
mod violation;
mod wire;

pub use counters::Counters;
pub use fault::{Cut, Defect, HalError};
pub use interface::{BitOrder, Interface, Line};
pub use panel::Panel;
pub use picture::{Picture, Rgb};
pub use screen::{Cell, Screen, View};
pub use sim::{Settings, Sim};
pub use trace::{Trace, TraceError};
pub use violation::{Violation, ViolationKind};
