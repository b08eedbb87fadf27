//! From Unicode to a ROM's codes.

use core::fmt;

use super::fallback::{self, Fallback};
use super::packs::Pack;
use super::slots::GlyphNumber;
use super::unicode::{LATIN_1_MARKS, MARKS};
use super::{Glyph, blocks, builtin};

/// Lower codes are custom characters.
const FIRST_CODE: u8 = 0x10;
const CODES: usize = 240;

/// So that the built-in glyphs' numbers, which come after yours, fit in a byte.
const MOST_GLYPHS: usize = 200;

/// Which character each code of a ROM shows, and what to show for characters that it lacks.
///
/// ```
/// use ssd_common::glyph;
/// use ssd_common::text::{Charset, ROM_A, packs};
///
/// static MINE: Charset = ROM_A.with_packs(&[packs::GREEK]).with_glyphs(&[
///     ('✓', glyph![".....", "....#", "...#.", "#.#..", ".#...", ".....", ".....", "....."]),
/// ]);
/// assert_eq!(MINE.code('@'), Some(0xA0));
/// ```
#[derive(Clone, Copy)]
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub struct Charset<High: ?Sized = [u8; CODES]> {
    rom_number: u8,
    pub(super) fallback: Option<Fallback>,
    /// The letters that are worth putting together from a base and a mark.
    pub(super) marks: &'static [u8],
    glyphs: &'static [(char, Glyph)],
    builtin: &'static [(char, Glyph)],
    packs: &'static [Pack],
    /// The two bytes of each code's character, from `FIRST_CODE` up. Zero where nothing is known.
    low: [u8; CODES],
    high: High,
}

/// A charset cut down by [`Charset::minimal`].
pub type MinimalCharset = Charset<[u8; 0]>;

/// A [`Charset`] or a [`MinimalCharset`]. A reference to either converts to this by itself.
pub type AnyCharset = Charset<[u8]>;

impl Charset {
    /// A ROM of which nothing is known yet.
    pub const fn new() -> Self {
        Self {
            rom_number: 0,
            fallback: Some(fallback::write),
            marks: &MARKS,
            glyphs: &[],
            builtin: &builtin::GLYPHS,
            packs: &[],
            low: [0; CODES],
            high: [0; CODES],
        }
    }

    /// Says that the codes from `first` up show these characters. Codes outside 10 to FF hex, and
    /// characters above U+FFFF, cannot be in a ROM and are passed over.
    #[must_use]
    pub const fn with_codes(mut self, first: u8, characters: &str) -> Self {
        self.builtin = &builtin::GLYPHS;
        self.marks = &MARKS;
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
            if let Some(index) = code.checked_sub(FIRST_CODE as usize) {
                [self.high[index], self.low[index]] = character.to_be_bytes();
            }
            if character == 'ｱ' as u16 {
                self.fallback = Some(fallback::write_kana);
            }
            code += 1;
        }
        self
    }

    pub(super) const fn numbered(mut self, rom_number: u8) -> Self {
        self.rom_number = rom_number;
        self
    }

    pub(super) const fn with_builtin(mut self, builtin: &'static [(char, Glyph)]) -> Self {
        self.builtin = builtin;
        self
    }

    /// For a ROM whose only letters with marks are of Latin-1.
    pub(super) const fn with_latin_1_marks(mut self) -> Self {
        self.marks = &LATIN_1_MARKS;
        self
    }

    /// Glyphs for whole scripts, from [`packs`](super::packs). Your own glyphs and the packs', in
    /// this order, may be 214 together: any further ones are not used.
    #[must_use]
    pub const fn with_packs(mut self, packs: &'static [Pack]) -> Self {
        self.packs = packs;
        self.marks = &MARKS;
        self
    }

    /// Keeps only the ROM's characters up to U+00FF, and links no glyphs or stand-ins: any other
    /// character shows as `?`. Bars and the other widgets still work.
    pub const fn minimal(&self) -> MinimalCharset {
        let mut low = self.low;
        let mut index = 0;
        while index < CODES {
            low[index] = match [self.high[index], low[index]] {
                // ROM A has no other degree sign or vertical bar than ⁰ and ¦.
                [0x20, 0x70] => 0xB0,
                [0, 0xA6] => b'|',
                [0, latin] => latin,
                _ => 0,
            };
            index += 1;
        }
        Charset {
            rom_number: self.rom_number,
            fallback: None,
            marks: &[],
            glyphs: &[],
            builtin: &[],
            packs: &[],
            low,
            high: [],
        }
    }
}

impl<const N: usize> Charset<[u8; N]> {
    /// Your glyphs for characters that the ROM lacks: up to 200. They go before the built-in ones,
    /// and before characters of the ROM that only look the same.
    #[must_use]
    pub const fn with_glyphs(mut self, glyphs: &'static [(char, Glyph)]) -> Self {
        self.glyphs = match glyphs.split_at_checked(MOST_GLYPHS) {
            Some((most, _)) => most,
            None => glyphs,
        };
        if N == 0 {
            self.fallback = Some(fallback::write_glyph);
        } else {
            self.marks = &MARKS;
        }
        self
    }

    /// The ROM code that shows `character`, or one that looks the same.
    pub fn code(&self, character: char) -> Option<u8> {
        let code = match N {
            0 => AnyCharset::exact_code(self, character.into()),
            _ => fallback::code_by_shape(self, character.into()),
        };
        (code != 0).then_some(code)
    }
}

impl<High: ?Sized> Charset<High> {
    /// Which of the SSD1803A's ROMs this describes: 1 for B, 2 for C, otherwise 0.
    #[doc(hidden)]
    pub const fn rom_number(&self) -> u8 {
        self.rom_number
    }
}

impl AnyCharset {
    /// The character that `code` shows, or zero.
    #[inline(always)]
    pub(super) fn character(&self, code: usize) -> u16 {
        let index = code.wrapping_sub(FIRST_CODE.into());
        let byte = |bytes: &[u8]| bytes.get(index).copied().unwrap_or(0);
        u16::from_be_bytes([byte(&self.high), byte(&self.low)])
    }

    /// The code that shows `wanted`, or zero.
    #[inline(never)]
    pub(super) fn exact_code(&self, wanted: u32) -> u8 {
        // Most text is ASCII, and most of that is at its own code.
        let (mut code, mut next) = (wanted as usize, usize::from(FIRST_CODE));
        while u32::from(self.character(code)) != wanted {
            if next > 0xFF {
                return 0;
            }
            (code, next) = (next, next + 1);
        }
        code as u8
    }

    /// The glyph with this number, unless it is a block's.
    #[inline(never)]
    pub(super) fn glyph(&self, number: GlyphNumber) -> Option<&'static (char, Glyph)> {
        let mut index = usize::from(number.get().checked_sub(blocks::COUNT + 1)?);
        let (mut table, mut next, mut packs) = (self.glyphs, Some(self.builtin), self.packs.iter());
        while index >= table.len() {
            index -= table.len();
            table = next.take().or_else(|| Some(packs.next()?.glyphs()))?;
        }
        table.get(index)
    }

    pub(super) fn is_users(&self, number: GlyphNumber) -> bool {
        usize::from(number.get().wrapping_sub(blocks::COUNT + 1)) < self.glyphs.len()
    }

    /// The number of the glyph for the character with this code point.
    #[inline(never)]
    pub(super) fn glyph_number(&self, wanted: u32) -> Option<GlyphNumber> {
        for number in blocks::COUNT + 1..u8::MAX {
            let number = GlyphNumber::new(number)?;
            match self.glyph(number) {
                Some(&(character, _)) if u32::from(character) == wanted => return Some(number),
                Some(_) => {}
                None => break,
            }
        }
        blocks::number(wanted)
    }
}

impl Default for Charset {
    fn default() -> Self {
        Self::new()
    }
}

// The function pointer follows from the other fields.
impl<High: PartialEq + ?Sized> PartialEq for Charset<High> {
    fn eq(&self, other: &Self) -> bool {
        (self.rom_number, &self.low, &self.high) == (other.rom_number, &other.low, &other.high)
            && (self.glyphs, self.packs) == (other.glyphs, other.packs)
    }
}

impl<High: Eq + ?Sized> Eq for Charset<High> {}

impl<High: ?Sized> fmt::Debug for Charset<High> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Charset")
    }
}

#[cfg(feature = "defmt")]
impl<High: ?Sized> defmt::Format for Charset<High> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Charset");
    }
}
