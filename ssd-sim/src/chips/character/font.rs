//! Approximate dots for ROM characters, cut from embedded-graphics' 6 x 10 fonts, whose capitals
//! are 5 x 7 as on these chips. `shapes.txt` has the rest.

use std::collections::HashMap;
use std::sync::LazyLock;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{MonoFont, iso_8859_1, iso_8859_2, iso_8859_5, iso_8859_7};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{OriginDimensions, Point};

use super::rom::Rom;

type Dots = [u8; 8];

const FONTS: [&MonoFont<'_>; 4] = [
    &iso_8859_1::FONT_6X10,
    &iso_8859_2::FONT_6X10,
    &iso_8859_5::FONT_6X10,
    &iso_8859_7::FONT_6X10,
];

/// For the SSD1801's codes that nobody has identified.
const HOLLOW_BOX: Dots = [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0];

static DRAWN: LazyLock<HashMap<&str, Dots>> = LazyLock::new(|| {
    let sheet = include_str!("shapes.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with(';'));
    let lines = Vec::from_iter(sheet.map(|line| Vec::from_iter(line.split_whitespace())));
    let bits = |art: &str| {
        art.bytes()
            .fold(0, |bits, dot| bits << 1 | u8::from(dot == b'#'))
    };
    let shapes = lines.chunks(9).flat_map(|band| {
        let labels = band[0].iter().enumerate();
        labels.map(move |(column, &label)| {
            (label, std::array::from_fn(|y| bits(band[1 + y][column])))
        })
    });
    shapes.collect()
});

pub(super) fn dots(rom: &Rom, code: u8) -> Dots {
    let character = rom.character(code);
    let drawn = match character {
        char::REPLACEMENT_CHARACTER => DRAWN.get(&*format!("{}:{code:02X}", rom.name())),
        _ => DRAWN.get(&*character.encode_utf8(&mut [0; 4])),
    };
    let from_font = || FONTS.iter().find_map(|font| cut(font, character));
    drawn.copied().or_else(from_font).unwrap_or(HOLLOW_BOX)
}

fn cut(font: &MonoFont<'_>, character: char) -> Option<Dots> {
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
