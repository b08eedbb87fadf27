//! A screen in which no pixel follows from its neighbours. The firmware compiles this file too.

use embedded_graphics::pixelcolor::raw::RawData;
use embedded_graphics::prelude::*;

/// Fills the target from a xorshift generator.
pub fn draw<T>(target: &mut T, seed: u32) -> Result<(), T::Error>
where
    T: DrawTarget<Color: From<<T::Color as PixelColor>::Raw>>,
{
    let mut state = seed;
    let colors = core::iter::repeat_with(|| {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        <T::Color as PixelColor>::Raw::from_u32(state >> 8).into()
    });
    target.fill_contiguous(&target.bounding_box(), colors)
}

/// The seeds of the screen before and of the screen that is measured.
pub const SEEDS: [u32; 2] = [0x1850_1770, 0x9E37_79B9];
