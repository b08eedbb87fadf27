//! Approximate dots for ROM characters, cut from embedded-graphics' 6 x 10 fonts, whose capitals
//! are 5 x 7 as on these chips.

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{MonoFont, iso_8859_1, iso_8859_2, iso_8859_5, iso_8859_7};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{OriginDimensions, Point};

const FONTS: [&MonoFont<'_>; 4] = [
    &iso_8859_1::FONT_6X10,
    &iso_8859_2::FONT_6X10,
    &iso_8859_5::FONT_6X10,
    &iso_8859_7::FONT_6X10,
];

const HOLLOW_BOX: [u8; 8] = [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0];

pub(super) fn dots(character: char) -> [u8; 8] {
    let bar = |row| [row, row, row, row, row, row, row, 0];
    match character {
        '█' => [0x1F; 8],
        '▉' => bar(0x1F),
        '▊' => bar(0x1E),
        '▌' => bar(0x1C),
        '▍' => bar(0x18),
        '▏' => bar(0x10),
        '→' => [0, 0x04, 0x02, 0x1F, 0x02, 0x04, 0, 0],
        '←' => [0, 0x04, 0x08, 0x1F, 0x08, 0x04, 0, 0],
        '▲' => [0, 0x04, 0x04, 0x0E, 0x0E, 0x1F, 0, 0],
        '▼' => [0, 0x1F, 0x0E, 0x0E, 0x04, 0x04, 0, 0],
        '▶' => [0x08, 0x0C, 0x0E, 0x0F, 0x0E, 0x0C, 0x08, 0],
        '◀' => [0x02, 0x06, 0x0E, 0x1E, 0x0E, 0x06, 0x02, 0],
        _ => FONTS
            .iter()
            .find_map(|font| cut(font, character))
            .unwrap_or(HOLLOW_BOX),
    }
}

fn cut(font: &MonoFont<'_>, character: char) -> Option<[u8; 8]> {
    let index = font.glyph_mapping.index(character) as i32;
    if character != '?' && index == font.glyph_mapping.index('?') as i32 {
        return None;
    }
    let per_row = font.image.size().width as i32 / 6;
    let corner = Point::new(index % per_row * 6, index / per_row * 10);
    let row = |y: usize| {
        let lit = |x| font.image.pixel(corner + Point::new(x, y as i32)) == Some(BinaryColor::On);
        (0..5).fold(0, |bits, x| bits << 1 | u8::from(lit(x)))
    };
    // Tall accents and long descenders slide into the eight rows.
    let top = if row(0) != 0 {
        0
    } else {
        1 + usize::from(row(9) != 0)
    };
    Some(std::array::from_fn(|y| row(top + y)))
}
