//! The characters that a display can show as they are: those of its ROM, and those with a glyph.

use super::blocks;
use super::cell::{FIRST_ROM_CODE, GlyphNumber};
use super::packs::Pack;
use super::unicode::Character;
use crate::text::glyph::Glyph;
use crate::text::values::FontWidth;

const CODES: usize = 0x100 - FIRST_ROM_CODE as usize;

/// How many lists of each kind are kept.
const OWN_LISTS: usize = 3;
const PACK_LISTS: usize = 4;

pub(crate) type Glyphs = &'static [(char, Glyph)];

/// Glyphs are numbered in this order: the blocks, the user's, the built-in ones, the packs'.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Repertoire {
    /// The newest list first.
    own: [Glyphs; OWN_LISTS],
    pub(crate) builtin: Glyphs,
    /// The newest list first.
    packs: [&'static [Pack]; PACK_LISTS],
    /// The character of each code of the ROM. U+0000 is no character.
    characters: [u16; CODES],
}

impl Repertoire {
    pub(crate) const EMPTY: Self = Self {
        own: [&[]; OWN_LISTS],
        builtin: &[],
        packs: [&[]; PACK_LISTS],
        characters: [0; CODES],
    };

    /// Passes over a code that cannot be in a ROM.
    pub(crate) const fn set_code(&mut self, code: u8, character: u16) {
        if let Some(index) = code.checked_sub(FIRST_ROM_CODE) {
            self.characters[index as usize] = character;
        }
    }

    pub(crate) const fn add_glyphs(&mut self, glyphs: Glyphs) {
        let [first, second, _] = self.own;
        self.own = [glyphs, first, second];
    }

    pub(crate) const fn add_packs(&mut self, packs: &'static [Pack]) {
        let [first, second, third, _] = self.packs;
        self.packs = [packs, first, second, third];
    }

    /// Whether the user gave any glyphs or packs.
    pub(crate) const fn has_added(&self) -> bool {
        !matches!((self.own, self.packs), ([[], [], []], [[], [], [], []]))
    }

    /// Drops the built-in glyphs, and the ROM's characters beyond Latin-1.
    pub(crate) const fn keep_latin_1(&mut self) {
        self.builtin = &[];
        let mut index = 0;
        while index < CODES {
            self.characters[index] = match self.characters[index] {
                // ROM A has no other degree sign or vertical bar than ⁰ and ¦.
                0x2070 => '°' as u16,
                0xA6 => '|' as u16,
                latin @ ..=0xFF => latin,
                _ => 0,
            };
            index += 1;
        }
    }

    /// The character that a code of the ROM shows.
    pub(crate) fn character(&self, code: u8) -> Option<Character> {
        let index = usize::from(code.checked_sub(FIRST_ROM_CODE)?);
        Character::numbered(self.characters[index].into())
    }

    /// The code that shows exactly this character.
    pub(crate) fn code(&self, character: Character) -> Option<u8> {
        let wanted = u16::try_from(character.number()).ok()?;
        // Most text is ASCII, and most of that is at its own code.
        let own_place = usize::from(wanted).wrapping_sub(FIRST_ROM_CODE.into());
        let index = match self.characters.get(own_place) {
            Some(&found) if found == wanted => own_place,
            _ => self.characters.iter().position(|&found| found == wanted)?,
        };
        Some(index as u8 + FIRST_ROM_CODE)
    }

    /// The lists of glyphs in the order of their numbers.
    fn list(&self, index: usize) -> Option<Glyphs> {
        let Some(mut pack) = index.checked_sub(OWN_LISTS + 1) else {
            return Some(self.own.get(index).unwrap_or(&self.builtin));
        };
        for packs in &self.packs {
            match packs.get(pack) {
                Some(found) => return Some(found.glyphs()),
                None => pack -= packs.len(),
            }
        }
        None
    }

    /// The glyph with this number and its character, unless it is a block.
    pub(crate) fn glyph(&self, number: GlyphNumber) -> Option<&'static (char, Glyph)> {
        let mut index = usize::from(number.get().checked_sub(blocks::COUNT + 1)?);
        let mut list = 0;
        loop {
            let glyphs = self.list(list)?;
            match glyphs.get(index) {
                Some(found) => return Some(found),
                None => (index, list) = (index - glyphs.len(), list + 1),
            }
        }
    }

    pub(crate) fn draw(&self, number: GlyphNumber, font: FontWidth, picture: &mut Glyph) {
        match self.glyph(number) {
            Some((_, found)) => *picture = *found,
            None => blocks::draw(number, font, &mut picture.0),
        }
    }

    /// The number of the glyph for a character.
    pub(crate) fn find_glyph(&self, wanted: Character) -> Option<GlyphNumber> {
        let (mut number, mut list) = (usize::from(blocks::COUNT), 0);
        while let Some(glyphs) = self.list(list) {
            for &(character, _) in glyphs {
                number += 1;
                if u32::from(character) == wanted.number() && number < u8::MAX.into() {
                    return GlyphNumber::new(number as u8);
                }
            }
            list += 1;
        }
        blocks::number(wanted)
    }

    /// Whether a glyph is from the user's own lists.
    pub(crate) fn is_own(&self, number: GlyphNumber) -> bool {
        let index = usize::from(number.get()).wrapping_sub(usize::from(blocks::COUNT) + 1);
        index
            < self
                .own
                .iter()
                .fold(0, |sum: usize, list| sum.wrapping_add(list.len()))
    }
}

// The built-in glyphs follow from the ROM.
impl PartialEq for Repertoire {
    fn eq(&self, other: &Self) -> bool {
        (&self.characters, self.own, self.packs) == (&other.characters, other.own, other.packs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn filled(row: u8) -> Glyph {
        Glyph::from_rows([row; 8])
    }

    #[test]
    fn every_list_is_kept_and_the_newest_goes_first() {
        let mut repertoire = Repertoire::EMPTY;
        const P: Pack = Pack::new(&[('p', filled(1)), ('a', filled(2))]);
        const Q: Pack = Pack::new(&[('q', filled(3))]);
        const EMPTY: Pack = Pack::new(&[]);
        repertoire.add_packs(&[P]);
        repertoire.add_packs(&[EMPTY, Q]);
        repertoire.add_glyphs(const { &[('a', filled(4)), ('b', filled(5))] });
        repertoire.add_glyphs(const { &[('b', filled(6))] });
        let found = |character| {
            let number = repertoire.find_glyph(Character::of(character))?;
            let mut picture = filled(0);
            repertoire.draw(number, FontWidth::FiveDots, &mut picture);
            Some((picture, repertoire.is_own(number)))
        };
        assert_eq!(found('p'), Some((filled(1), false)));
        assert_eq!(found('q'), Some((filled(3), false)));
        assert_eq!(found('a'), Some((filled(4), true)));
        assert_eq!(found('b'), Some((filled(6), true)));
        assert_eq!(found('█'), Some((filled(31), false)));
        assert_eq!(found('z'), None);
    }

    #[test]
    fn a_character_is_found_at_any_code() {
        let mut repertoire = Repertoire::EMPTY;
        repertoire.set_code(0xA0, '@' as u16);
        assert_eq!(repertoire.code(Character::of('@')), Some(0xA0));
        assert_eq!(repertoire.character(0xA0), Some(Character::of('@')));
        assert_eq!(repertoire.code(Character::of('\0')), None);
        assert_eq!(repertoire.character(0x40), None);
    }
}
