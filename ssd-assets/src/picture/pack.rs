//! Pixels as the chips take them on the wire.

use image::{Rgba, RgbaImage};

use super::palette::Palette;
use super::shown;

/// The pixels, with the first byte highest in each word. If any is transparent, the same follows
/// again with ones for each pixel that shows.
pub fn words(picture: &RgbaImage, palette: Palette) -> Vec<u32> {
    let mut words = plane(picture, palette, |pixel| {
        shown(pixel).map_or(0, |levels| match (palette, levels.map(u32::from)) {
            // The SSD1850 counts darkness.
            (Palette::Gray2, [light, ..]) => 3 - light,
            (Palette::Rgb332, [red, green, blue]) => red << 5 | green << 2 | blue,
            (Palette::Rgb444, [red, green, blue]) => red << 8 | green << 4 | blue,
        })
    });
    if picture.pixels().any(|pixel| shown(pixel).is_none()) {
        words.extend(plane(picture, palette, |pixel| {
            shown(pixel).map_or(0, |_| u32::MAX)
        }));
    }
    words
}

/// A band is the rows that share their bytes, padded to whole words. Each of its columns is the
/// highest bit of each pixel from the last row up, then the next bit of each.
fn plane(picture: &RgbaImage, palette: Palette, value: impl Fn(&Rgba<u8>) -> u32) -> Vec<u32> {
    let (band_rows, depth) = match palette {
        Palette::Gray2 => (8, 2),
        Palette::Rgb332 => (1, 8),
        Palette::Rgb444 => (1, 12),
    };
    let mut words = Vec::new();
    for top in (0..picture.height()).step_by(band_rows) {
        let mut bits = Vec::new();
        for x in 0..picture.width() {
            let rows = (top..).take(band_rows);
            let column: Vec<_> = rows
                .map(|y| picture.get_pixel_checked(x, y).map_or(0, &value))
                .collect();
            for bit in (0..depth).rev() {
                bits.extend(column.iter().rev().map(|pixel| pixel >> bit & 1));
            }
        }
        bits.resize(bits.len().next_multiple_of(32), 0);
        words.extend(
            bits.chunks(32)
                .map(|word| word.iter().fold(0, |high, bit| high << 1 | bit)),
        );
    }
    words
}
