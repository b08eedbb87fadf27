//! The two colours as embedded-graphics knows colours.

use embedded_graphics_core::pixelcolor::raw::{RawU8, RawU16};
use embedded_graphics_core::prelude::{PixelColor, RawData, RgbColor};
use ssd_common::plumbing::ColorMapping;

use super::{Format, Rgb332, Rgb444};

/// The letters of `MockDisplay`'s patterns, as for embedded-graphics' own RGB colours.
const fn letters<C: RgbColor>() -> [(char, C); 8] {
    [
        ('K', C::BLACK),
        ('R', C::RED),
        ('G', C::GREEN),
        ('B', C::BLUE),
        ('Y', C::YELLOW),
        ('M', C::MAGENTA),
        ('C', C::CYAN),
        ('W', C::WHITE),
    ]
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

        /// A character that names no colour gives an odd one, so that the pattern fails to match.
        impl ColorMapping for $color {
            fn char_to_color(letter: char) -> Self {
                let known = letters().into_iter().find(|entry| entry.0 == letter);
                known.map_or(Self::new(1, 2, 1), |entry| entry.1)
            }

            fn color_to_char(color: Self) -> char {
                let known = letters::<Self>().into_iter().find(|entry| entry.1 == color);
                known.map_or('?', |entry| entry.0)
            }
        }
    };
}

rgb_color!(Rgb444, RawU16, 15, 15, 15);
rgb_color!(Rgb332, RawU8, 7, 7, 3);
