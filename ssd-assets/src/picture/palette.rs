//! From eight bits a channel to the chip's levels, which take the place of red, green and blue.

use image::RgbaImage;

use super::{brightness, shown};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Palette {
    Gray2,
    Rgb332,
    Rgb444,
}

/// How bright each level is, out of 15.
const FOUR_LEVELS: &[i32] = &[0, 5, 10, 15];
/// Red and green in the SSD1770's `LookupTable::EVEN`.
const EIGHT_LEVELS: &[i32] = &[0, 2, 5, 7, 8, 10, 13, 15];
const SIXTEEN_LEVELS: &[i32] = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

fn rescale(level: u8, from: u32, to: u32) -> u8 {
    ((u32::from(level) * to + from / 2) / from) as u8
}

impl Palette {
    /// Takes the nearest level of each channel, as the drivers' own conversions do.
    pub fn round(self, picture: &mut RgbaImage) {
        for [color @ .., _] in picture.as_chunks_mut::<4>().0 {
            *color = match (self.gray(*color), self) {
                (Some(gray), _) => self.gray_levels(rescale(gray, 255, 3)),
                (None, Self::Rgb332) => {
                    [0, 1, 2].map(|channel| rescale(color[channel], 255, [7, 7, 3][channel]))
                }
                (None, _) => color.map(|value| rescale(value, 255, 15)),
            };
        }
    }

    /// Floyd and Steinberg's error diffusion. A colour that the chip has stays solid.
    pub fn dither(self, picture: &mut RgbaImage) {
        // In sixteenths, with a spare column at each side.
        let blank_row = vec![[0; 3]; picture.width() as usize + 2];
        let mut below = blank_row.clone();
        for row in picture.rows_mut() {
            let mut errors = std::mem::replace(&mut below, blank_row.clone());
            for (x, pixel) in row.enumerate() {
                let Some(color) = shown(pixel) else { continue };
                let (levels, error) = match self.nearest(color, [0; 3]) {
                    exact @ (_, [0, 0, 0]) => exact,
                    _ => self.nearest(color, errors[x + 1].map(|error| error / 16)),
                };
                pixel.0[..3].copy_from_slice(&levels);
                for (channel, error) in error.into_iter().enumerate() {
                    errors[x + 2][channel] += 7 * error;
                    below[x][channel] += 3 * error;
                    below[x + 1][channel] += 5 * error;
                    below[x + 2][channel] += error;
                }
            }
        }
    }

    /// The levels that are nearest to `color` with `error` added, and what they leave of that.
    fn nearest(self, color: [u8; 3], error: [i32; 3]) -> ([u8; 3], [i32; 3]) {
        let pick = |levels: &[i32], wanted: i32| {
            let misses = levels.iter().map(|level| wanted.clamp(0, 255) - 17 * level);
            (0..)
                .zip(misses)
                .min_by_key(|(_, miss)| miss.abs())
                .unwrap_or_default()
        };
        if let Some(gray) = self.gray(color) {
            let (level, miss) = pick(FOUR_LEVELS, i32::from(gray) + error.iter().sum::<i32>() / 3);
            return (self.gray_levels(level), [miss; 3]);
        }
        let levels = match self {
            Self::Rgb332 => [EIGHT_LEVELS, EIGHT_LEVELS, FOUR_LEVELS],
            _ => [SIXTEEN_LEVELS; 3],
        };
        let picks = [0, 1, 2]
            .map(|channel| pick(levels[channel], i32::from(color[channel]) + error[channel]));
        (picks.map(|(level, _)| level), picks.map(|(_, miss)| miss))
    }

    /// The brightness of a colour that must come out as one of four grays. In 256 colours, blue's
    /// fewer levels would tint it.
    fn gray(self, color @ [red, green, blue]: [u8; 3]) -> Option<u8> {
        // A gray that has been RGB565 has a green of its own.
        let was_565 = |value, max| rescale(rescale(value, 255, max), max, 255) == value;
        let is_565_gray =
            || was_565(red, 31) && was_565(green, 63) && (green >> 3).abs_diff(red >> 3) <= 1;
        match self {
            Self::Gray2 => Some(brightness(color)),
            Self::Rgb332 => (red == blue && (green == red || is_565_gray())).then_some(blue),
            Self::Rgb444 => None,
        }
    }

    fn gray_levels(self, gray: u8) -> [u8; 3] {
        match self {
            Self::Rgb332 => [rescale(gray, 3, 7), rescale(gray, 3, 7), gray],
            _ => [gray; 3],
        }
    }
}
