//! Each driver's own colour type, and images in it, so that no driver pays for a conversion.

use embedded_graphics::image::{Image, ImageRawBE};
use embedded_graphics::pixelcolor::raw::RawData;
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Rgb565};
use embedded_graphics::prelude::*;
use ssd1770::Rgb444;

pub trait Palette: PixelColor {
    const PAPER: Self;
    const INK: Self;
    const ACCENT: Self;
    const FAINT: Self;

    /// The raw value nearest to eight bits each of red, green and blue.
    fn raw(rgb: [u32; 3]) -> u32;

    /// Not generic, because `ImageRaw`'s bounds would spread to every caller.
    fn draw_raw<T: DrawTarget<Color = Self>>(
        target: &mut T,
        data: &[u8],
        width: u32,
        at: Point,
    ) -> Result<(), T::Error>;
}

macro_rules! palette {
    ($color:ty: $paper:expr, $ink:expr, $accent:expr, $faint:expr, $raw:expr) => {
        impl Palette for $color {
            const PAPER: Self = $paper;
            const INK: Self = $ink;
            const ACCENT: Self = $accent;
            const FAINT: Self = $faint;

            fn raw(rgb: [u32; 3]) -> u32 {
                let raw: fn([u32; 3]) -> u32 = $raw;
                raw(rgb)
            }

            fn draw_raw<T: DrawTarget<Color = Self>>(
                target: &mut T,
                data: &[u8],
                width: u32,
                at: Point,
            ) -> Result<(), T::Error> {
                Image::new(&ImageRawBE::<Self>::new(data, width), at).draw(target)
            }
        }
    };
}

palette!(BinaryColor: Self::Off, Self::On, Self::On, Self::On, |[_, g, _]| g >> 7);
palette!(Gray2: Self::WHITE, Self::BLACK, Self::new(1), Self::new(2), |[_, g, _]| g >> 6);
palette!(Rgb444: Self::BLACK, Self::WHITE, Self::new(15, 9, 1), Self::new(4, 5, 7), |[r, g, b]| {
    r >> 4 << 8 | g >> 4 << 4 | b >> 4
});
palette!(Rgb565: Self::BLACK, Self::WHITE, Self::new(31, 38, 2), Self::new(8, 21, 14), |[r, g, b]| {
    r >> 3 << 11 | g >> 2 << 5 | b >> 3
});

/// Gradients with grain, so that neighbours differ as in a photograph, as data for an `ImageRaw`.
pub struct Photo {
    data: [u8; 104 * 80 * 2],
    len: usize,
    width: u32,
}

impl Photo {
    pub const BLANK: Self = Self {
        data: [0; 104 * 80 * 2],
        len: 0,
        width: 0,
    };

    /// Each `seed` gives another. A row of `size` must be whole bytes.
    pub fn take<C: Palette>(&mut self, size: Size, seed: u32) {
        let (mut grain, mut pending, mut pending_bits) = (seed, 0, 0);
        (self.len, self.width) = (0, size.width);
        for y in 0..size.height {
            for x in 0..size.width {
                grain = grain.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                let level = |slope: u32| (slope + 101 * seed + (grain >> 26)) & 0xFF;
                let rgb = [level(3 * x), level(x + 2 * y), level(4 * y)];
                pending = pending << C::Raw::BITS_PER_PIXEL | C::raw(rgb);
                pending_bits += C::Raw::BITS_PER_PIXEL;
                while pending_bits >= 8 {
                    pending_bits -= 8;
                    self.data[self.len] = (pending >> pending_bits) as u8;
                    self.len += 1;
                }
            }
        }
    }

    pub fn draw<T: DrawTarget<Color: Palette>>(
        &self,
        target: &mut T,
        at: Point,
    ) -> Result<(), T::Error> {
        T::Color::draw_raw(target, &self.data[..self.len], self.width, at)
    }
}
