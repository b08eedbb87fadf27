#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
pub mod bus;
mod color;
pub mod command;
pub mod config;
pub mod frame;
pub mod native;
mod scroll;
mod settings;
mod status;
mod suspects;
#[cfg(feature = "graphics")]
mod test_picture;

pub use blocking::driver::Ssd1770;
pub use color::{Color, Rgb332, Rgb444};
pub use command::Contrast;
pub use config::Config;
pub use frame::{DiffFrame, Frame};
pub use scroll::ScrollArea;
#[cfg(feature = "otp")]
pub use ssd_common::OtpConfirmation;
pub use ssd_common::graphics::{Glass, Orientation, Rotation, console};
#[cfg(feature = "graphics")]
pub use ssd_common::graphics::{Monochrome, adapter, dither};
pub use ssd_common::{
    ClockSource, ConfigError, Error, LineFault, Millivolts, NoPin, OutOfRange, ResetPin,
    ScanDirection, Switch, Unbuffered,
};
pub use ssd_common::{control, timing};
pub use status::Status;
#[cfg(feature = "graphics")]
pub use test_picture::TestPicture;
