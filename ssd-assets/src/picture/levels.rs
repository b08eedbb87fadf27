//! Spreading a picture over the few levels that the chip has.

use image::RgbaImage;

use super::palette::Palette;
use super::{brightness, flat, shown};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Levels {
    Auto,
    /// These values become black and white.
    Between {
        black: u8,
        white: u8,
    },
}

impl Levels {
    pub fn apply(self, picture: &mut RgbaImage, palette: Palette) {
        if palette == Palette::Gray2 {
            if self == Self::Auto && flat::give_each_a_gray(picture) {
                return;
            }
            for [color @ .., _] in picture.as_chunks_mut::<4>().0 {
                *color = [brightness(*color); 3];
            }
        }
        let (black, white) = match self {
            Self::Auto => used_range(picture),
            Self::Between { black, white } => (black, white),
        };
        let span = u32::from(white - black);
        for [color @ .., _] in picture.as_chunks_mut::<4>().0 {
            let above_black = color.map(|value| u32::from(value.clamp(black, white) - black));
            *color = above_black.map(|value| ((value * 255 + span / 2) / span) as u8);
        }
    }
}

/// The values that occur, but for a hundredth at each end. A picture of one shade keeps it.
fn used_range(picture: &RgbaImage) -> (u8, u8) {
    let mut values: Vec<u8> = picture.pixels().filter_map(shown).flatten().collect();
    values.sort_unstable();
    let outliers = values.len() / 100;
    match values[outliers..values.len() - outliers] {
        [black, .., white] if black < white => (black, white),
        _ => (0, u8::MAX),
    }
}
