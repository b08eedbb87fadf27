//! A ROM's characters, joined to the code that writes what they lack.

use core::fmt;
use core::marker::PhantomData;

use super::charset::packs::Pack;
use super::charset::repertoire::{Glyphs, Repertoire};
use super::charset::unicode::Character;
use super::charset::{builtin, spell};
use super::glyph::Glyph;
use super::screen::fallback;
use super::screen::typeset::{Face, Fallback};

/// So that the built-in glyphs' numbers, which come after yours, fit in a byte.
const MOST_GLYPHS: usize = 200;

/// What decides how a charset writes the characters that it lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Full,
    FullWithKana,
    Minimal,
}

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
///
/// The type parameter always has its default: leave it out.
#[derive(Clone, Copy)]
#[repr(C)] // Part of the released interface.
pub struct Charset<High: ?Sized = [u8; 240]> {
    repertoire: Repertoire,
    /// A pointer, so that a minimal charset links no Unicode tables: they are half of the flash.
    fallback: Option<Fallback>,
    kind: Kind,
    rom_number: u8,
    high: PhantomData<High>,
}

/// Another name for [`Charset`], for one that was cut down by [`Charset::minimal`].
pub type MinimalCharset = Charset;

/// Another name for [`Charset`].
pub type AnyCharset = Charset;

impl Charset {
    /// A ROM of which nothing is known yet.
    pub const fn new() -> Self {
        let new = Self {
            repertoire: Repertoire::EMPTY,
            fallback: Some(fallback::spelled),
            kind: Kind::Full,
            rom_number: 0,
            high: PhantomData,
        };
        new.with_builtin(&builtin::GLYPHS)
    }

    /// Says that the codes from `first` up show these characters. Codes outside 10 to FF hex, and
    /// characters above U+FFFF, cannot be in a ROM and are passed over.
    #[must_use]
    pub const fn with_codes(mut self, first: u8, characters: &str) -> Self {
        let (mut next, mut bytes) = (Some(first), characters.as_bytes());
        while let Some(code) = next {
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
            self.repertoire.set_code(code, character);
            if character == 'ｱ' as u16 && !self.is_minimal() {
                self.kind = Kind::FullWithKana;
            }
            next = code.checked_add(1);
        }
        if self.is_minimal() {
            return self;
        }
        // A code that was replaced may have been the reason to leave a glyph out.
        self.with_builtin(&builtin::GLYPHS).with_fitting_fallback()
    }

    pub(super) const fn numbered(mut self, rom_number: u8) -> Self {
        self.rom_number = rom_number;
        self
    }

    pub(super) const fn with_builtin(mut self, builtin: Glyphs) -> Self {
        self.repertoire.builtin = builtin;
        self
    }

    /// Adds your glyphs for characters that the ROM lacks: up to 200. They go before the built-in
    /// ones, and before characters of the ROM that only look the same.
    ///
    /// The lists of the last three calls are kept, and a later one goes before an earlier one.
    #[must_use]
    pub const fn with_glyphs(mut self, glyphs: &'static [(char, Glyph)]) -> Self {
        self.repertoire
            .add_glyphs(match glyphs.split_at_checked(MOST_GLYPHS) {
                Some((most, _)) => most,
                None => glyphs,
            });
        self.with_fitting_fallback()
    }

    /// Adds glyphs for whole scripts, from [`packs`](crate::text::packs). Your own glyphs and the
    /// packs', in this order, may be 214 together: any further ones are not used.
    ///
    /// The lists of the last four calls are kept, and a later one goes before an earlier one.
    #[must_use]
    pub const fn with_packs(mut self, packs: &'static [Pack]) -> Self {
        self.repertoire.add_packs(packs);
        self.with_fitting_fallback()
    }

    /// Keeps the ROM's characters up to U+00FF, and the glyphs and packs that you added. It links no
    /// stand-ins: any other character shows as `?`. Bars and the other widgets still work.
    pub const fn minimal(&self) -> MinimalCharset {
        let mut minimal = *self;
        minimal.repertoire.keep_latin_1();
        minimal.kind = Kind::Minimal;
        minimal.with_fitting_fallback()
    }

    const fn with_fitting_fallback(mut self) -> Self {
        self.fallback = match self.kind {
            Kind::Full => Some(fallback::spelled),
            Kind::FullWithKana => Some(fallback::spelled_with_kana),
            Kind::Minimal if self.repertoire.has_added() => Some(fallback::glyph_or_replacement),
            Kind::Minimal => None,
        };
        self
    }

    /// For ROM C. It holds until anything is added.
    pub(super) const fn with_latin_1_marks_only(mut self) -> Self {
        self.fallback = Some(fallback::latin_1_with_kana);
        self
    }

    const fn is_minimal(&self) -> bool {
        matches!(self.kind, Kind::Minimal)
    }

    /// The ROM code that shows `character`, or one that looks the same.
    pub fn code(&self, character: char) -> Option<u8> {
        let character = Character::of(character);
        if self.is_minimal() {
            self.repertoire.code(character)
        } else {
            spell::code_by_shape(&self.repertoire, character)
        }
    }

    /// Which of the SSD1803A's ROMs this describes: 1 for B, 2 for C, otherwise 0.
    #[doc(hidden)]
    pub const fn rom_number(&self) -> u8 {
        self.rom_number
    }

    pub(crate) const fn face(&'static self) -> Face {
        Face {
            repertoire: &self.repertoire,
            fallback: self.fallback,
        }
    }
}

impl Default for Charset {
    fn default() -> Self {
        Self::new()
    }
}

// The function pointer follows from the other fields.
impl<High: ?Sized> PartialEq for Charset<High> {
    fn eq(&self, other: &Self) -> bool {
        (self.rom_number, self.kind) == (other.rom_number, other.kind)
            && self.repertoire == other.repertoire
    }
}

impl<High: ?Sized> Eq for Charset<High> {}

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
