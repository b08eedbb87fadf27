//! What the graphic chips share: one drawing surface, orientation, and drawing aids.
//!
//! A chip supplies a packing, which says how its pixels lie in RAM, and its plan for sending them.
//! Clipping, orientation, fills, images, fonts and the record of what changed are all here.

#[cfg(feature = "graphics")]
pub mod adapter;
mod bits;
mod canvas;
#[cfg(feature = "graphics")]
mod clip;
pub mod console;
#[cfg(feature = "graphics")]
pub mod dither;
#[cfg(feature = "graphics")]
mod draw_target;
mod geometry;
mod glass;
mod gray;
#[cfg(feature = "graphics")]
mod lines;
#[cfg(feature = "graphics")]
mod monochrome;
pub mod native;
mod orientation;
mod packing;
pub(crate) mod plumbing;
#[cfg(feature = "graphics")]
mod quantize;
mod record;
mod sheet;
mod step;
mod surface;
#[cfg(feature = "graphics")]
mod test_picture;
mod viewport;

pub use canvas::Canvas;
pub use glass::Glass;
#[cfg(feature = "graphics")]
pub use monochrome::Monochrome;
pub use orientation::{Orientation, Rotation};
