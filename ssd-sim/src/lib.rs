#![doc = include_str!("../README.md")]

mod board;
mod chips;
mod counters;
mod fault;
mod forbidden;
pub mod hal;
mod interface;
mod listing;
mod noise;
mod notes;
mod observe;
mod panel;
mod picture;
mod screen;
mod sim;
mod trace;
mod violation;
mod watch;
mod wire;

pub use counters::Counters;
pub use fault::{Cut, Defect, HalError};
pub use forbidden::{ForbiddenOpcode, OpcodeKind};
pub use interface::{BitOrder, Interface, Line};
pub use listing::Instruction;
pub use noise::Noise;
pub use notes::{Cause, Note};
pub use panel::Panel;
pub use picture::{Picture, Rgb};
pub use screen::{Cell, Screen, View};
pub use sim::{Settings, Sim};
pub use trace::{Trace, TraceError};
pub use violation::{Violation, ViolationKind};
pub use watch::{GlassChange, GlassWatch};
