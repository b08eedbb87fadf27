//! What the graphic chips share: orientation, clipping and drawing aids.

#[doc(hidden)]
pub(crate) mod bits;
#[cfg(feature = "graphics")]
#[doc(hidden)]
mod clip;
mod glass;
#[cfg(feature = "graphics")]
mod monochrome;
mod orientation;
#[doc(hidden)]
pub(crate) mod viewport;

pub use glass::Glass;

#[cfg(feature = "graphics")]
pub use monochrome::Monochrome;
pub use orientation::{Orientation, Rotation};
