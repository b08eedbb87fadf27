//! One trait for what every display can do, so that an application can change its display by
//! changing one type.
//!
//! ```
//! use ssd_common::control::{ContrastLevel, Control};
//!
//! fn dim_at_night<T: Control>(lcd: &mut T) -> Result<(), T::Error> {
//!     lcd.set_contrast_level(ContrastLevel::percent::<40>())
//! }
//! ```
//!
//! `TextDisplay` has a `flush` too, which does the same. On a driver, `lcd.flush()` works with both
//! imported. Generic code that has both bounds names one: `Control::flush(lcd)`.

mod level;

pub use level::ContrastLevel;

#[cfg(feature = "async")]
pub use crate::asynch::io::control::Control as AsyncControl;
pub use crate::blocking::io::control::Control;
