//! The two colours as embedded-graphics knows colours.

use embedded_graphics_core::pixelcolor::raw::{RawU8, RawU16};
use embedded_graphics_core::pixelcolor::{Rgb555, Rgb565, Rgb888};
use embedded_graphics_core::prelude::{PixelColor, RawData, RgbColor};

use super::{Format, Rgb332, Rgb444};

/// `level` out of `FROM` as the nearest level out of `TO`. The division happens at compile time.
const fn rescale<const FROM: u8, const TO: u8>(level: u8) -> u8 {
    let factor = const { ((TO as u32) << 16) / FROM as u32 };
    ((level as u32 * factor + 0x8000) >> 16) as u8
}

macro_rules! convert {
    ($($from:ident => $to:ident),*) => {$(
        impl From<$from> for $to {
            fn from(color: $from) -> Self {
                Self::new(
                    rescale::<{ $from::MAX_R }, { $to::MAX_R }>(color.r()),
                    rescale::<{ $from::MAX_G }, { $to::MAX_G }>(color.g()),
                    rescale::<{ $from::MAX_B }, { $to::MAX_B }>(color.b()),
                )
            }
        }
    )*};
}

macro_rules! rgb_color {
    ($color:ident, $raw:ident, $r:literal, $g:literal, $b:literal) => {
        impl PixelColor for $color {
            type Raw = $raw;
        }

        impl From<$raw> for $color {
            fn from(raw: $raw) -> Self {
                Self::from_bits(raw.into_inner().into())
            }
        }

        impl From<$color> for $raw {
            fn from(color: $color) -> Self {
                Self::new(color.0)
            }
        }

        impl RgbColor for $color {
            const MAX_R: u8 = $r;
            const MAX_G: u8 = $g;
            const MAX_B: u8 = $b;
            const BLACK: Self = Self::new(0, 0, 0);
            const RED: Self = Self::new($r, 0, 0);
            const GREEN: Self = Self::new(0, $g, 0);
            const BLUE: Self = Self::new(0, 0, $b);
            const YELLOW: Self = Self::new($r, $g, 0);
            const MAGENTA: Self = Self::new($r, 0, $b);
            const CYAN: Self = Self::new(0, $g, $b);
            const WHITE: Self = Self::new($r, $g, $b);

            fn r(&self) -> u8 {
                self.levels()[0]
            }

            fn g(&self) -> u8 {
                self.levels()[1]
            }

            fn b(&self) -> u8 {
                self.levels()[2]
            }
        }

        convert!(Rgb555 => $color, Rgb565 => $color, Rgb888 => $color, $color => Rgb888);
    };
}

rgb_color!(Rgb444, RawU16, 15, 15, 15);
rgb_color!(Rgb332, RawU8, 7, 7, 3);
convert!(Rgb444 => Rgb332);
