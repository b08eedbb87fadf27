//! To and from embedded-graphics' colours, by the nearest level or by dithering.

use embedded_graphics_core::pixelcolor::{
    BinaryColor, Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb888,
};
use embedded_graphics_core::prelude::{GrayColor, RgbColor};
use ssd_common::plumbing::{Quantize, is_rgb565_gray, quantize_channel};

use super::{Rgb332, Rgb444};
use crate::command::LookupTable;

/// `level` out of `FROM` as the nearest level out of `TO`. The division happens at compile time.
const fn rescale<const FROM: u8, const TO: u8>(level: u8) -> u8 {
    let factor = const { ((TO as u32) << 16) / FROM as u32 };
    ((level as u32 * factor + 0x8000) >> 16) as u8
}

impl Rgb444 {
    /// From levels out of `R`, `G` and `B`.
    pub(super) const fn nearest<const R: u8, const G: u8, const B: u8>(
        r: u8,
        g: u8,
        b: u8,
    ) -> Self {
        Self::new(
            rescale::<R, 15>(r),
            rescale::<G, 15>(g),
            rescale::<B, 15>(b),
        )
    }
}

impl Rgb332 {
    /// From levels out of `R`, `G` and `B`. Rounding each by itself would tint a gray, as blue has
    /// fewer levels.
    pub(super) const fn nearest<const R: u8, const G: u8, const B: u8>(
        r: u8,
        g: u8,
        b: u8,
    ) -> Self {
        let blue = rescale::<B, 3>(b);
        let is_gray = if G == R {
            r == b && g == b
        } else {
            is_rgb565_gray([r, g, b])
        };
        if is_gray {
            return Self::gray(blue);
        }
        Self::new(rescale::<R, 7>(r), rescale::<G, 7>(g), blue)
    }

    /// One of the four colours whose levels are equal in [`LookupTable::EVEN`].
    const fn gray(blue: u8) -> Self {
        let level = rescale::<3, 7>(blue);
        Self::new(level, level, blue)
    }
}

macro_rules! into_ours {
    ($($ours:ident),*) => {$(
        into_ours!($ours: rgb Rgb555, Rgb565, Rgb888; gray Gray2 3, Gray4 15, Gray8 255);

        impl From<BinaryColor> for $ours {
            fn from(color: BinaryColor) -> Self {
                if color.is_on() { Self::WHITE } else { Self::BLACK }
            }
        }
    )*};
    ($ours:ident: rgb $($rgb:ident),*; gray $($gray:ident $max:literal),*) => {
        $(impl From<$rgb> for $ours {
            fn from(color: $rgb) -> Self {
                Self::nearest::<{ $rgb::MAX_R }, { $rgb::MAX_G }, { $rgb::MAX_B }>(color.r(), color.g(), color.b())
            }
        })*

        $(impl From<$gray> for $ours {
            fn from(color: $gray) -> Self {
                Self::nearest::<$max, $max, $max>(color.luma(), color.luma(), color.luma())
            }
        })*
    };
}

into_ours!(Rgb444, Rgb332);
into_ours!(Rgb332: rgb Rgb444; gray);

macro_rules! from_ours {
    ($($wide:ident),*) => {$(
        impl From<Rgb444> for $wide {
            fn from(color: Rgb444) -> Self {
                Self::new(
                    rescale::<15, { $wide::MAX_R }>(color.r()),
                    rescale::<15, { $wide::MAX_G }>(color.g()),
                    rescale::<15, { $wide::MAX_B }>(color.b()),
                )
            }
        }

        impl From<Rgb332> for $wide {
            fn from(color: Rgb332) -> Self {
                if color == Rgb332::gray(color.b()) {
                    return Gray2::new(color.b()).into();
                }
                Self::new(
                    rescale::<7, { $wide::MAX_R }>(color.r()),
                    rescale::<7, { $wide::MAX_G }>(color.g()),
                    rescale::<3, { $wide::MAX_B }>(color.b()),
                )
            }
        }
    )*};
}

from_ours!(Rgb565, Rgb888);

impl Quantize for Rgb444 {
    fn quantize(color: Rgb888, threshold: u8) -> Self {
        let [r, g, b] =
            [color.r(), color.g(), color.b()].map(|value| quantize_channel(value, 15, threshold));
        Self::new(r, g, b)
    }
}

/// Dithering gets every colour as `Rgb888`, so it knows the grays of `Rgb565` by their values.
fn is_gray(color: Rgb888) -> bool {
    let was_rgb565_gray = || {
        let narrow = Rgb565::new(color.r() >> 3, color.g() >> 2, color.b() >> 3);
        is_rgb565_gray([narrow.r(), narrow.g(), narrow.b()]) && Rgb888::from(narrow) == color
    };
    color.r() == color.b() && (color.g() == color.b() || was_rgb565_gray())
}

/// For the levels of [`LookupTable::EVEN`].
impl Quantize for Rgb332 {
    fn quantize(color: Rgb888, threshold: u8) -> Self {
        let blue = quantize_channel(color.b(), 3, threshold);
        if is_gray(color) {
            return Self::gray(blue);
        }
        let [r, g] = [color.r(), color.g()].map(|value| {
            let level = |index| u16::from(LookupTable::EVEN.level(index));
            let reaches = |&index: &usize| {
                let step = level(index).saturating_sub(level(index - 1));
                15 * u16::from(value) + u16::from(threshold) * step >= 255 * level(index)
            };
            (1..8).take_while(reaches).count() as u8
        });
        Self::new(r, g, blue)
    }
}
