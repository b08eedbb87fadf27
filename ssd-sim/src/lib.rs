#![doc = include_str!("../README.md")]
// Without the capture readers or the live view, their ways into the board have no caller.
#![cfg_attr(
    not(all(feature = "cli", feature = "live")),
    allow(dead_code, unused_imports)
)]

mod appearance;
pub mod assumptions;
mod board;
#[cfg(feature = "cli")]
pub mod capture;
mod chips;
mod counters;
mod drive;
mod encoding;
mod fault;
mod forbidden;
pub mod hal;
mod interface;
mod listing;
#[cfg(feature = "live")]
pub mod live;
mod noise;
mod notes;
mod observe;
mod panel;
mod picture;
mod record;
mod screen;
mod sim;
mod trace;
mod verdict;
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
pub use record::Recording;
pub use screen::{Cell, Screen, View};
pub use sim::{Settings, Sim};
pub use trace::{Trace, TraceError};
pub use violation::{Violation, ViolationKind};
pub use watch::{GlassChange, GlassWatch};
