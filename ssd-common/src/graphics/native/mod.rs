//! Fonts and images that are kept as a frame keeps its pixels, and so draw many times faster.
//!
//! Each graphic driver has a `native` module with these, and examples.

mod bitmap;
mod bmp;
#[cfg(feature = "graphics")]
mod capture;
#[cfg(feature = "graphics")]
mod direct;
#[cfg(feature = "graphics")]
mod drawable;
mod error;
mod font;
mod image;
#[cfg(feature = "graphics")]
#[doc(hidden)]
pub mod packed;
#[cfg(feature = "graphics")]
mod renderer;
mod rle;
mod rows;
mod style;
#[cfg(feature = "graphics")]
mod typeface;

pub use bitmap::{Bitmap, RawFormat};
#[cfg(feature = "graphics")]
pub use direct::DrawNative;
pub use error::PackError;
pub use font::Font;
pub use image::Image;
pub use style::FontStyle;
#[cfg(feature = "graphics")]
pub use typeface::{Typeface, TypefaceStyle};

pub use super::surface::Target;
#[doc(inline)]
pub use crate::{__native_font as font, __native_image as image};
