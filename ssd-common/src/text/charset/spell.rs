//! What is shown for a character that the ROM lacks: a look-alike, a glyph, or a plainer spelling.

use super::cell::{Cell, GlyphNumber};
use super::repertoire::Repertoire;
use super::unicode::{self, Character, Spelling, Table};

/// More steps than lead from any character to ASCII. It ends a circle in a ROM that lacks ASCII.
const MOST_STEPS: usize = 6;

/// Takes the cells of a text, one after the other.
pub(crate) trait Output {
    fn repertoire(&self) -> &'static Repertoire;
    /// The character in the last cell, which a combining mark joins.
    fn previous(&mut self) -> &mut Option<Character>;
    fn put(&mut self, cell: Cell);
    /// Has the next cell replace the last.
    fn step_back(&mut self);
    /// Whether the text so far leaves a slot for this glyph.
    fn admits(&mut self, glyph: GlyphNumber) -> bool;
}

/// `marks` has the letters that are put together from a base and a combining mark.
pub(crate) fn spell(output: &mut impl Output, mut character: Character, marks: Table) {
    if let Some(base) = *output.previous()
        && let Some(letter) = unicode::compose(base, character, marks)
    {
        output.step_back();
        character = letter;
    }
    match show(output, character, None, MOST_STEPS) {
        0 => {}
        cells => *output.previous() = (cells == 1).then_some(character),
    }
}

/// Writes `character`, or with `glyph` the one cell that stands in for that. Gives the cells taken.
fn show(
    output: &mut impl Output,
    character: Character,
    mut glyph: Option<GlyphNumber>,
    steps: usize,
) -> usize {
    let repertoire = output.repertoire();
    let drawn = repertoire.find_glyph(character);
    let code = match drawn {
        _ if steps == 0 => Some(Cell::REPLACEMENT.code),
        // A user who drew a character wants that picture, and not one that looks like it.
        Some(number) if repertoire.is_own(number) => repertoire.code(character),
        _ => code_by_shape(repertoire, character),
    };
    if let Some(code) = code {
        output.put(Cell { code, glyph });
        return 1;
    }
    let mut spelling = plainer(repertoire, character);
    // Half of "ss" would be wrong, so a spelling gives way only to a glyph that can get a slot.
    if glyph.is_none()
        && let Some(number) =
            drawn.or_else(|| repertoire.find_glyph(unicode::same_shape(character)?))
        && (output.admits(number) || spelling.second().is_none())
    {
        glyph = Some(number);
    }
    if glyph.is_some() {
        spelling = Spelling::single(spelling.first().unwrap_or(Character::of(' ')));
    }
    // So that 1½ does not read as 11/2.
    let is_digit = |previous: Character| matches!(previous.number(), 0x30..=0x39);
    if spelling.second() == Some(b'/') && output.previous().is_some_and(is_digit) {
        output.put(Cell::BLANK);
    }
    let (mut cells, mut rest) = (0, Some(spelling));
    while let Some(spelling) = rest
        && let Some(first) = spelling.first()
    {
        cells += show(output, first, glyph, steps - 1);
        rest = spelling.rest();
    }
    cells
}

/// The code of a character, or of one with its shape.
pub(crate) fn code_by_shape(repertoire: &Repertoire, mut character: Character) -> Option<u8> {
    for _ in 0..3 {
        if let Some(code) = repertoire.code(character) {
            return Some(code);
        }
        character = unicode::same_shape(character)?;
    }
    None
}

fn plainer(repertoire: &Repertoire, character: Character) -> Spelling {
    match unicode::other_case(character) {
        Some(other) if code_by_shape(repertoire, other).is_some() => Spelling::single(other),
        _ => unicode::stand_in(character).unwrap_or(Spelling::single(Character::of('?'))),
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::String;

    use super::super::builtin;
    use super::*;

    static ASCII: Repertoire = {
        let (mut repertoire, mut code) = (Repertoire::EMPTY, b' ');
        repertoire.builtin = &builtin::GLYPHS;
        while code <= b'~' {
            repertoire.set_code(code, code as u16);
            code += 1;
        }
        repertoire
    };

    /// Writes a glyph as `*` and its stand-in.
    struct Sketch {
        text: String,
        previous: Option<Character>,
        has_slots: bool,
    }

    impl Output for Sketch {
        fn repertoire(&self) -> &'static Repertoire {
            &ASCII
        }

        fn previous(&mut self) -> &mut Option<Character> {
            &mut self.previous
        }

        fn put(&mut self, cell: Cell) {
            self.text.extend(cell.glyph.map(|_| '*'));
            self.text.push(cell.code.into());
        }

        fn step_back(&mut self) {
            self.text.pop();
        }

        fn admits(&mut self, _: GlyphNumber) -> bool {
            self.has_slots
        }
    }

    fn spelled(text: &str, has_slots: bool) -> String {
        let mut sketch = Sketch {
            text: String::new(),
            previous: None,
            has_slots,
        };
        for character in text.chars() {
            spell(&mut sketch, Character::of(character), unicode::MARKS);
        }
        sketch.text
    }

    #[test]
    fn each_character_takes_the_first_way_that_works() {
        assert_eq!(spelled("−5’ ę… 1½ 中", true), "-5' e... 1 1/2 ?");
        assert_eq!(spelled("┌─┐│╰═┤░▓", true), "+-+|+=+:#");
        assert_eq!(spelled("a\u{200B}\0b", true), "ab");
    }

    #[test]
    fn a_glyph_takes_one_cell_and_without_a_slot_is_spelled_out() {
        assert_eq!(spelled("ß€ u\u{308} ℃", true), "*s*E *u *oC");
        assert_eq!(spelled("ß€ u\u{308} ℃", false), "ssEUR *u *oC");
    }
}
