//! Keeps the text when the ROM, the font or the number of lines changes at run time.

use super::Screen;
use super::geometry::Geometry;
use super::record::{CELLS, Marks};
use super::slots::every_slot;
use super::typeset::{Face, Pen, Typesetter};
use crate::text::charset::cell::Cell;

/// What a change of settings does to the text in RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ram {
    /// Each cell keeps its address and its character.
    ShowsTheSame,
    /// The lines or the ROM are others.
    ShowsOtherText,
}

/// The rows of `geometry` are the lines of every page.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub(crate) geometry: Geometry,
    pub(crate) face: Face,
}

/// Each character keeps its column and row, if there still is such a cell. All become stale. What an
/// earlier run left is blanked if the chip now shows it otherwise.
pub(crate) fn relayout(screen: &mut Screen, before: Layout, after: Layout, ram: Ram) {
    every_slot().for_each(|slot| screen.end_loan(slot));
    let (old, repertoire) = (screen.clone(), before.face.repertoire);
    let same_codes = core::ptr::eq(repertoire, after.face.repertoire);
    screen.clear(CELLS);
    for index in 0..after.geometry.cells() {
        let at = after.geometry.position(index);
        if at.column >= before.geometry.columns || at.row >= before.geometry.rows {
            continue;
        }
        if ram == Ram::ShowsTheSame && old.record.marks(index) == Marks::LEFT_ALONE {
            screen.leave_alone(index);
            continue;
        }
        let cell = old.get(before.geometry.cell(at));
        let character = match cell.glyph {
            _ if same_codes || cell == Cell::BLANK => None,
            Some(glyph) => repertoire.glyph(glyph).map(|&(character, _)| character),
            None => repertoire
                .character(cell.code)
                .and_then(|found| char::from_u32(found.number())),
        };
        match character {
            Some(character) => {
                Typesetter::new(screen, after.face, after.geometry, &mut Pen::new(at)).field(
                    1,
                    0,
                    character.encode_utf8(&mut [0; 4]),
                )
            }
            // Blocks and custom characters are the same in every ROM.
            None => screen.set(index, cell),
        }
    }
}
