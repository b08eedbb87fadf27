//! Fonts and images in the chip's own packing, which draw many times faster than a `MonoFont` or
//! an `ImageRaw`. They draw on a driver with a frame, or on a [`Canvas`](crate::frame::Canvas).
//!
//! The `ssd-assets` crate makes an [`Image`] from a PNG, or a font from a TTF, in one line. This
//! module by itself packs BMP files and raw bytes:
//!
//! ```
//! use ssd1770::native::{self, Bitmap, Image, RawFormat, Rows, Target};
//! use ssd1770::{Rgb444, frame::Canvas};
//!
//! // A file would be `Bitmap::bmp(include_bytes!("lamps.bmp"))`.
//! const MAGENTA: [u8; 3] = [255, 0, 255];
//! const RGB: &[u8] = &[255, 0, 0, 255, 0, 255, 0, 255, 0];
//! static LAMPS: Image = native::image!(Image, Bitmap::raw(RGB, 3, RawFormat::Rgb888).with_transparent(MAGENTA));
//!
//! fn draw(lcd: &mut impl Target<Rows<Rgb444>>) {
//!     LAMPS.draw_at(13, 5, lcd);
//! }
//!
//! let mut canvas = Canvas::new();
//! canvas.fill(Rgb444::new(1, 2, 3));
//! draw(&mut canvas);
//! assert_eq!(canvas.get_pixel(13, 5), Some(Rgb444::new(15, 0, 0)));
//! assert_eq!(canvas.get_pixel(14, 5), Some(Rgb444::new(1, 2, 3)));
//! ```

#[cfg(feature = "graphics")]
#[doc(hidden)]
pub use ssd_common::graphics::native::packed;
pub use ssd_common::graphics::native::{
    Bitmap, Font, FontStyle, PackError, RawFormat, Target, font, image,
};
#[cfg(feature = "graphics")]
pub use ssd_common::graphics::native::{DrawNative, Typeface, TypefaceStyle};

use crate::Rgb444;
pub use crate::frame::row::Rows;

/// A picture in colour `C`, at a byte and a half a pixel, or with 256 colours a byte.
pub type Image<'a, C = Rgb444> = ssd_common::graphics::native::Image<'a, Rows<C>>;
