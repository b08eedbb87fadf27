//! Choosing between the two nearest levels of a colour, for dithering.

use embedded_graphics_core::pixelcolor::{Gray2, Gray8, Rgb888};
use embedded_graphics_core::prelude::{GrayColor, PixelColor};

/// A colour type that can be dithered to.
pub trait Quantize: PixelColor {
    /// One of the two nearest levels in each channel: the higher once `threshold`, from 0 to 254,
    /// makes up for what `color` lacks.
    fn quantize(color: Rgb888, threshold: u8) -> Self;
}

/// [`Quantize`] for one channel with evenly spaced levels from 0 to `max`.
pub const fn quantize_channel(value: u8, max: u8, threshold: u8) -> u8 {
    // Divides by 255.
    (((value as u32 * max as u32 + threshold as u32 + 1) * 257) >> 16) as u8
}

impl Quantize for Gray2 {
    fn quantize(color: Rgb888, threshold: u8) -> Self {
        Self::new(quantize_channel(Gray8::from(color).luma(), 3, threshold))
    }
}
