//! Fonts and images that are kept as a frame keeps its pixels, and so draw many times faster.
//!
//! Each graphic driver has a `native` module with these, and examples.

mod bitmap;
mod bmp;
#[cfg(feature = "graphics")]
mod capture;
#[cfg(feature = "graphics")]
mod drawable;
mod error;
mod font;
mod image;
#[cfg(feature = "graphics")]
mod renderer;
mod rows;
mod style;

pub use bitmap::{Bitmap, RawFormat};
pub use error::PackError;
pub use font::Font;
pub use image::Image;
#[cfg(feature = "graphics")]
pub use renderer::DrawNative;
pub use style::FontStyle;

pub use super::surface::Target;
#[doc(inline)]
pub use crate::{__native_font as font, __native_image as image};
