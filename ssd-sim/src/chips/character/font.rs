//! The dots of the ROM characters, which `shapes.txt` holds as text art.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::rom::Rom;

type Dots = [u8; 8];

/// For the SSD1801's codes that nobody has identified.
const HOLLOW_BOX: Dots = [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0];

static SHAPES: LazyLock<HashMap<&str, Dots>> = LazyLock::new(|| {
    let sheet = include_str!("shapes.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//"));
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
    let shape = match rom.character(code) {
        ' ' => Some(&[0; 8]),
        char::REPLACEMENT_CHARACTER => SHAPES.get(&*format!("{}:{code:02X}", rom.name())),
        character => SHAPES.get(&*character.encode_utf8(&mut [0; 4])),
    };
    shape.copied().unwrap_or(HOLLOW_BOX)
}

#[cfg(test)]
mod tests {
    use super::super::rom::{A, B, C, SSD1801};
    use super::*;

    #[test]
    fn every_known_character_is_drawn_and_ascii_leaves_the_cursor_s_row_free() {
        for (rom, code) in [&A, &B, &C, &SSD1801]
            .into_iter()
            .flat_map(|rom| (0x10..=0xFF).map(move |code| (rom, code)))
        {
            let (character, dots) = (rom.character(code), dots(rom, code));
            assert!(
                dots != HOLLOW_BOX || character == char::REPLACEMENT_CHARACTER,
                "{character}"
            );
            assert!(dots[7] == 0 || !character.is_ascii(), "{character}");
        }
        assert_eq!(dots(&B, b'.'), [0, 0, 0, 0, 0, 0b01100, 0b01100, 0]);
    }
}
