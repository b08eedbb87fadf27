#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
mod asynch;
mod blocking;
pub mod bus;
mod character;
pub mod control;
mod drive;
mod error;
mod extended;
pub mod graphics;
mod line_fault;
mod link;
#[cfg(feature = "otp")]
mod otp;
mod pin;
mod register;
mod settings;
pub mod text;
pub mod timing;

pub use error::{ConfigError, Error, OutOfRange};
pub use line_fault::LineFault;
#[cfg(feature = "otp")]
pub use otp::OtpConfirmation;
pub use pin::{NoPin, OptionalPin, ResetPin};
pub use settings::{ClockSource, Millivolts, ScanDirection, Switch, Unbuffered};

/// For the driver crates only. Nothing here is covered by semantic versioning.
#[doc(hidden)]
pub mod plumbing {
    pub use crate::drive::{Chosen, Drive};
    pub use crate::graphics::plumbing::*;
    pub use crate::link::Fault;
    pub use crate::register::{Packet, bit, divides};

    pub use crate::character::command::{Table, switch_at};
    pub use crate::extended::batch::Pace;
    pub use crate::extended::dialect::{Dialect, Effect};
    pub use crate::extended::layout::{Layout, RowMap};
    pub use crate::extended::registers::{Flag, Registers, Shadow};
    pub use crate::extended::script::{Script, Step};
    pub use crate::text::plan::Place;
    pub use crate::text::screen::geometry::{Geometry, Position, Showing};
    pub use crate::text::screen::relayout::Ram;
    pub use crate::text::setup::Setup;
    pub use crate::text::start::{Ending, Start};

    pub mod blocking {
        pub use crate::blocking::io::bus::{Bus, ReadBus};
        pub use crate::blocking::io::character::TextPort;
        pub use crate::blocking::io::control::Control;
        pub use crate::blocking::io::extended::*;
        pub use crate::blocking::io::link::Link;
        pub use crate::blocking::io::text::*;
        pub use crate::blocking::io::timing::Delay;
        pub use crate::link::Previous;
    }

    #[cfg(feature = "async")]
    pub mod asynch {
        pub use crate::asynch::io::bus::{Bus, ReadBus};
        pub use crate::asynch::io::character::TextPort;
        pub use crate::asynch::io::control::Control;
        pub use crate::asynch::io::extended::*;
        pub use crate::asynch::io::link::Link;
        pub use crate::asynch::io::text::*;
        pub use crate::asynch::io::timing::Delay;
        pub use crate::link::Previous;
    }
}
