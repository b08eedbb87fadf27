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
#[cfg(feature = "graphics")]
#[doc(hidden)]
pub(crate) mod test_picture;
#[doc(hidden)]
pub(crate) mod viewport;

pub use glass::Glass;

#[cfg(feature = "graphics")]
pub use monochrome::Monochrome;
pub use orientation::{Orientation, Rotation};
