//! Lends the free slots to the glyphs of a finished screen.

use super::geometry::{Geometry, Showing};
use super::record::{CELLS, Marks, slot_spot};
use super::slots::{Loan, SlotSet, every_slot, slot_of};
use super::{Lender, Screen};
use crate::text::charset::blocks;
use crate::text::charset::cell::{Cell, GlyphNumber};
use crate::text::charset::repertoire::Repertoire;
use crate::text::glyph::Glyph;
use crate::text::values::{FontWidth, Slot};

static FOR_TEXT: Lender = Lender {
    lend: Screen::lend,
    draw: Screen::draw_loan,
};

/// Apart, so that a program without widgets saves 3 % of its flash.
static FOR_WIDGETS: Lender = Lender {
    lend: Screen::lend_and_match_blocks,
    draw: Screen::draw_loan,
};

impl Screen {
    /// To be called for each glyph that is written.
    pub(super) fn ask_for_slots(&mut self) {
        self.lender.get_or_insert(&FOR_TEXT);
        self.wants_slots = true;
    }

    /// The same for a widget's block.
    pub(super) fn ask_for_slots_for_blocks(&mut self) {
        (self.lender, self.wants_slots) = (Some(&FOR_WIDGETS), true);
    }

    fn lend(&mut self, withheld: SlotSet) {
        let mut taken = self.with_slots_shown(withheld);
        self.wants_slots = false;
        for index in 0..CELLS {
            let cell = self.get(index);
            let Some(glyph) = cell.glyph else { continue };
            let stand_in = cell.code;
            let held = self.slots.lent_to(glyph);
            let Some(slot) = held.or_else(|| self.slots.lend(Loan { glyph, stand_in }, taken))
            else {
                self.wants_slots = true;
                continue;
            };
            taken.insert(slot);
            // The loan is new, or its picture was held back.
            if held.is_none() || self.record.is_foreign(slot_spot(slot)) {
                self.record.mark(slot_spot(slot), Marks::TO_REPLACE);
            }
            self.show_code(index, slot.get());
        }
    }

    fn lend_and_match_blocks(&mut self, withheld: SlotSet) {
        self.lend(withheld);
        for index in 0..CELLS {
            let cell = self.get(index);
            if let Some(block) = cell.glyph
                && slot_of(cell.code).is_some()
                && self.slots.lent_to(block).is_none()
            {
                self.show_code(index, self.nearest_block(block));
            }
        }
    }

    /// Whether the glass shows cells that an earlier run left. Those may show any slot.
    pub(crate) fn shows_inherited_cells(&self, geometry: Geometry, showing: Showing) -> bool {
        let page = geometry.cells();
        let first = if showing == Showing::OtherPage {
            page
        } else {
            0
        };
        let end = if showing == Showing::ThisPage {
            page
        } else {
            2 * page
        };
        (first..end).any(|index| self.record.marks(index) == Marks::LEFT_ALONE)
    }

    /// While no picture may change, only a hidden page gets slots. Their pictures are held back.
    pub(crate) fn lend_slots_but_keep_pictures(&mut self, showing: Showing) {
        let is_hidden = showing == Showing::OtherPage;
        if is_hidden {
            self.lend_slots(self.slots.reserved);
        }
        for slot in every_slot() {
            if self.slots.loan(slot).is_some() && self.record.is_foreign(slot_spot(slot)) {
                match is_hidden {
                    true => self.record.mark(slot_spot(slot), Marks::LEFT_ALONE),
                    false => self.end_loan(slot),
                }
            }
        }
        if !is_hidden {
            self.lend_slots(SlotSet::ALL);
        }
        self.wants_slots = true;
    }

    fn draw_loan(&self, slot: Slot, repertoire: &Repertoire, font: FontWidth, picture: &mut Glyph) {
        if let Some(loan) = self.slots.loan(slot) {
            repertoire.draw(loan.glyph, font, picture);
        }
    }

    fn show_code(&mut self, index: usize, code: u8) {
        let cell = self.get(index);
        if cell.code != code {
            self.set(index, Cell { code, ..cell });
        }
    }

    fn with_slots_shown(&self, mut taken: SlotSet) -> SlotSet {
        for index in 0..CELLS {
            let cell = self.get(index);
            let slot = match cell.glyph {
                Some(glyph) => self.slots.lent_to(glyph),
                None => slot_of(cell.code),
            };
            if let Some(slot) = slot {
                taken.insert(slot);
            }
        }
        taken
    }

    /// The code for a widget's block that has no slot.
    fn nearest_block(&self, block: GlyphNumber) -> u8 {
        let (mut code, mut least) = (blocks::stand_in(block), u8::MAX);
        for slot in every_slot() {
            if let Some(loan) = self.slots.loan(slot)
                && let Some(distance) = blocks::distance(block, loan.glyph)
                && distance < least
            {
                (code, least) = (slot.get(), distance);
            }
        }
        code
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn glyph(number: u8, code: u8) -> Cell {
        let glyph = GlyphNumber::new(number);
        Cell { code, glyph }
    }

    /// Only slots 0 and 1 are free.
    fn crowded(cells: &[Cell]) -> Screen {
        let mut screen = Screen::blank();
        every_slot()
            .skip(2)
            .for_each(|slot| screen.slots.reserved.insert(slot));
        for (index, &cell) in cells.iter().enumerate() {
            screen.set(index, cell);
        }
        screen.ask_for_slots_for_blocks();
        screen
    }

    fn codes(screen: &Screen) -> [u8; 3] {
        *screen.codes.first_chunk().unwrap()
    }

    fn lend(screen: &mut Screen) -> [u8; 3] {
        screen.lend_slots(screen.slots.reserved);
        codes(screen)
    }

    #[test]
    fn a_glyph_waits_as_its_stand_in_until_a_slot_comes_free() {
        let mut screen = crowded(&[glyph(20, b'a'), glyph(21, b'o'), glyph(22, b'u')]);
        assert_eq!(lend(&mut screen), [1, 0, b'u']);
        screen.set(0, Cell::BLANK);
        assert_eq!(lend(&mut screen), [b' ', 0, 1]);
    }

    #[test]
    fn a_widgets_block_borrows_the_nearest_that_has_a_slot() {
        let cell = |block| Cell::block(blocks::piece_number(block).unwrap());
        assert_eq!(lend(&mut crowded(&['▁', '▇', '▅'].map(cell))), [1, 0, 0]);
    }

    #[test]
    fn no_picture_changes_under_a_cell_of_an_earlier_run() {
        let mut screen = crowded(&[glyph(20, b'a')]);
        let slot = slot_spot(Slot::of::<1>());
        screen.lend_slots_but_keep_pictures(Showing::OtherPage);
        assert_eq!(
            (codes(&screen)[0], screen.record.is_stale(slot)),
            (1, false)
        );
        screen.lend_slots_but_keep_pictures(Showing::BothPages);
        assert_eq!(codes(&screen)[0], b'a');
        assert_eq!(
            (lend(&mut screen)[0], screen.record.is_stale(slot)),
            (1, true)
        );
    }
}
