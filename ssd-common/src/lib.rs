#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
mod asynch;
mod blocking;
pub mod bus;
mod error;
#[doc(hidden)]
mod fault;
pub mod graphics;
mod line_fault;
#[cfg(feature = "otp")]
mod otp;
mod pin;
#[doc(hidden)]
mod register;
mod settings;
pub mod text;

pub use error::{ConfigError, Error, OutOfRange};
pub use line_fault::LineFault;
#[cfg(feature = "otp")]
pub use otp::OtpConfirmation;
pub use pin::{NoPin, OptionalPin, ResetPin};
pub use settings::{ClockSource, Millivolts, ScanDirection, Switch, Unbuffered};

/// For the driver crates only. Nothing here is covered by semantic versioning.
#[doc(hidden)]
pub mod plumbing {
    pub use crate::fault::Fault;
    pub use crate::graphics::bits::{Bits, catch_up};
    #[cfg(feature = "graphics")]
    pub use crate::graphics::test_picture::draw_test_picture;
    pub use crate::graphics::viewport::{Area, Dot, Viewport};
    pub use crate::register::{Packet, bit, divides};

    pub use crate::text::cursor::Geometry;
    pub use crate::text::dialect::{Dialect, display_and_cursor};

    pub mod blocking {
        pub use crate::blocking::io::text::*;
        pub use crate::blocking::io::{Bus, Link, Previous, ReadBus};
    }

    #[cfg(feature = "async")]
    pub mod asynch {
        pub use crate::asynch::io::text::*;
        pub use crate::asynch::io::{Bus, Link, Previous, ReadBus};
    }
}
