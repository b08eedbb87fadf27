//! Fonts and images in the chip's own packing, which draw many times faster than a `MonoFont` or
//! an `ImageRaw`. They draw on a driver with a frame, a [`Canvas`](crate::frame::Canvas) or a
//! [`Strip`](crate::frame::Strip).
//!
//! The `ssd-assets` crate makes an [`Image`] from a PNG, or a font from a TTF, in one line. This
//! module by itself packs BMP files and raw bytes:
//!
//! ```
//! use ssd1850::native::{self, Bitmap, Font, FontStyle, Image, Pages, RawFormat, Target};
//! use ssd1850::{Shade, frame::Canvas};
//!
//! // A file would be `Bitmap::bmp(include_bytes!("arrow.bmp"))`.
//! const ARROW_BITS: &[u8] = &[0b0010_0000, 0b0111_0000, 0b1111_1000];
//! static ARROW: Image = native::image!(Image, Bitmap::raw(ARROW_BITS, 5, RawFormat::Binary).inverted());
//!
//! const DIGIT_BITS: &[u8] = &[0b1110_0100, 0b1010_0100, 0b1110_0100];
//! static DIGITS: Font = native::font!(Bitmap::raw(DIGIT_BITS, 8, RawFormat::Binary), [4, 3], &['0'..='1']);
//!
//! fn draw(lcd: &mut impl Target<Pages>) {
//!     ARROW.draw_at(13, 5, lcd);
//!     FontStyle::new(&DIGITS, Shade::DarkGray).draw("10", 20, 5, lcd);
//! }
//!
//! let mut canvas = Canvas::<8>::new();
//! draw(&mut canvas);
//! assert_eq!(canvas.get_pixel(15, 5), Some(Shade::Black));
//! assert_eq!(canvas.get_pixel(21, 5), Some(Shade::DarkGray));
//! ```

#[cfg(feature = "graphics")]
#[doc(hidden)]
pub use ssd_common::graphics::native::packed;
pub use ssd_common::graphics::native::{
    Bitmap, Font, FontStyle, PackError, RawFormat, Target, font, image,
};
#[cfg(feature = "graphics")]
pub use ssd_common::graphics::native::{DrawNative, Typeface, TypefaceStyle};

pub use crate::frame::pages::Pages;

/// A picture in four grays, at two bits a pixel.
pub type Image<'a> = ssd_common::graphics::native::Image<'a, Pages>;
