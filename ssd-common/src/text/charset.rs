//! From Unicode to a ROM's codes.

use core::fmt;

use super::{Glyph, builtin};

/// Lower codes are custom characters.
const FIRST_CODE: u8 = 0x10;

/// So that every glyph's number fits in a byte.
const MOST_GLYPHS: usize = 200;

/// Which character each code of a ROM shows, and your glyphs for characters that it lacks.
///
/// ```
/// use ssd_common::glyph;
/// use ssd_common::text::{Charset, ROM_A};
///
/// static MINE: Charset = ROM_A.with_glyphs(&[
///     ('✓', glyph![".....", "....#", "...#.", "#.#..", ".#...", ".....", ".....", "....."]),
/// ]);
/// assert_eq!(MINE.code('@'), Some(0xA0));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Charset {
    /// From `FIRST_CODE` up. Zero where nothing is known.
    characters: [u16; 240],
    glyphs: &'static [(char, Glyph)],
    rom_number: u8,
}

impl Charset {
    /// A ROM of which nothing is known yet.
    pub const fn new() -> Self {
        Self {
            characters: [0; 240],
            glyphs: &[],
            rom_number: 0,
        }
    }

    /// Says that the codes from `first` up show these characters. Codes outside 10 to FF hex, and
    /// characters above U+FFFF, cannot be in a ROM and are passed over.
    #[must_use]
    pub const fn with_codes(mut self, first: u8, characters: &str) -> Self {
        let mut code = first as usize;
        let mut bytes = characters.as_bytes();
        while code <= 0xFF {
            // `str::chars` is not const.
            let character;
            (character, bytes) = match *bytes {
                [a @ 0..=0x7F, ref rest @ ..] => (a as u16, rest),
                [a @ 0xC0..=0xDF, b, ref rest @ ..] => {
                    ((a as u16 & 0x1F) << 6 | b as u16 & 0x3F, rest)
                }
                [a @ 0xE0..=0xEF, b, c, ref rest @ ..] => (
                    (a as u16) << 12 | (b as u16 & 0x3F) << 6 | c as u16 & 0x3F,
                    rest,
                ),
                [_, _, _, _, ref rest @ ..] => (0, rest),
                _ => break,
            };
            if code >= FIRST_CODE as usize {
                self.characters[code - FIRST_CODE as usize] = character;
            }
            code += 1;
        }
        self
    }

    pub(super) const fn numbered(mut self, rom_number: u8) -> Self {
        self.rom_number = rom_number;
        self
    }

    /// Which of the SSD1803A's ROMs this describes: 1 for B, 2 for C, otherwise 0.
    #[doc(hidden)]
    pub const fn rom_number(&self) -> u8 {
        self.rom_number
    }

    /// Your glyphs for characters that the ROM lacks: up to 200. They go before the built-in ones.
    #[must_use]
    pub const fn with_glyphs(mut self, glyphs: &'static [(char, Glyph)]) -> Self {
        self.glyphs = glyphs;
        self
    }

    /// The ROM code that shows `character`, or one that looks the same.
    pub fn code(&self, character: char) -> Option<u8> {
        self.exact_code(character)
            .or_else(|| self.exact_code(look_alike(character)?))
    }

    #[inline(never)]
    fn exact_code(&self, character: char) -> Option<u8> {
        let wanted = u16::try_from(u32::from(character))
            .ok()
            .filter(|&wanted| wanted != 0)?;
        // Most text is ASCII, and most of that is at its own code.
        let own_place = usize::from(wanted).wrapping_sub(FIRST_CODE.into());
        let index = match self.characters.get(own_place) {
            Some(&found) if found == wanted => own_place,
            _ => self.characters.iter().position(|&found| found == wanted)?,
        };
        Some(index as u8 + FIRST_CODE)
    }

    /// A glyph for `character`, and a number from 1 up that tells it from the others.
    pub(crate) fn glyph(&self, character: char) -> Option<(u8, &Glyph)> {
        let mut number = 0;
        for table in [
            self.glyphs.get(..MOST_GLYPHS).unwrap_or(self.glyphs),
            &builtin::GLYPHS,
        ] {
            for (shown, glyph) in table {
                number += 1;
                if *shown == character || look_alike(character) == Some(*shown) {
                    return Some((number, glyph));
                }
            }
        }
        None
    }
}

#[inline(never)]
fn look_alike(character: char) -> Option<char> {
    const fn pair(missing: char, shown: char) -> [u16; 2] {
        [missing as u16, shown as u16]
    }
    static PAIRS: [[u16; 2]; 8] = [
        pair('°', '⁰'),
        pair('|', '¦'),
        pair('β', 'ß'),
        pair('≪', '«'),
        pair('≫', '»'),
        pair('\u{3BC}', '\u{B5}'),   // mu, micro
        pair('\u{2126}', '\u{3A9}'), // ohm, omega
        pair('\u{A0}', ' '),
    ];
    let [_, shown] = *PAIRS
        .iter()
        .find(|[missing, _]| u32::from(*missing) == u32::from(character))?;
    char::from_u32(shown.into())
}

impl Default for Charset {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Charset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Charset")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Charset {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Charset");
    }
}
