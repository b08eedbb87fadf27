//! How the drivers wait.
//!
//! A driver takes any embedded-hal delay, and distrusts it. Well-used HALs hang on a wait below a
//! microsecond, take nanoseconds for microseconds, or return a timer tick early. So a driver asks
//! only for whole microseconds, and for 31 more than the chip needs.
//!
//! The strobes of a parallel bus are far shorter than that. On a microcontroller they spin, for
//! long enough at the highest clock of its architecture: see [`SpinLoop`]. A [`Calibrated`] delay
//! knows your clock, and so waits no longer than the chip asks.

mod calibrated;
mod clock;
mod dependable;
mod spin;

pub use calibrated::Calibrated;
pub(crate) use clock::{USUAL_TICK_US, whole_us};
pub(crate) use dependable::Dependable;
pub(crate) use spin::cycles_at_any_clock;
pub use spin::{Spin, SpinLoop};

#[cfg(feature = "async")]
pub use crate::asynch::io::timing::Delay as AsyncDelay;
pub use crate::blocking::io::timing::Delay;
