//! What each cell should show. Text is typeset here first and sent later. Slots are lent only then,
//! so they go to the finished screen.

pub(crate) mod fallback;
pub(crate) mod geometry;
pub(crate) mod lending;
pub(crate) mod record;
pub(crate) mod relayout;
pub(crate) mod slots;
pub(crate) mod typeset;

use geometry::Geometry;
use record::{CELLS, Marks, Record, slot_spot};
use slots::{SlotSet, Slots, slot_of};

use super::charset::cell::{Cell, GlyphNumber};
use super::charset::repertoire::Repertoire;
use super::glyph::Glyph;
use super::values::{FontWidth, Slot};

/// The code for glyphs. It comes with the first one, so that a program that cannot write any does
/// not link it: that is a sixth of the flash with a minimal charset.
#[derive(Debug)]
pub(crate) struct Lender {
    lend: fn(&mut Screen, SlotSet),
    draw: fn(&Screen, Slot, &Repertoire, FontWidth, &mut Glyph),
}

// The small fields are within reach of a Cortex-M0's short offsets, and the codes at an odd one,
// so that blanking them links no second `memset`. That is 11 % of the flash with a minimal charset.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Screen {
    lender: Option<&'static Lender>,
    pub(crate) slots: Slots,
    pub(crate) record: Record,
    /// Apart from the glyphs, so that a run of them goes to the bus as it is.
    pub(crate) codes: [u8; CELLS],
    /// Some glyph may have no slot.
    wants_slots: bool,
    glyphs: [Option<GlyphNumber>; CELLS],
}

impl Screen {
    pub(crate) const fn blank() -> Self {
        Self {
            codes: [Cell::BLANK.code; CELLS],
            glyphs: [None; CELLS],
            slots: Slots::FREE,
            record: Record::new(),
            lender: None,
            wants_slots: false,
        }
    }

    pub(crate) fn get(&self, index: usize) -> Cell {
        match (self.codes.get(index), self.glyphs.get(index)) {
            (Some(&code), Some(&glyph)) => Cell { code, glyph },
            _ => Cell::BLANK,
        }
    }

    /// Writes a cell, and has it sent even if it was the same.
    pub(crate) fn set(&mut self, index: usize, cell: Cell) {
        if index < CELLS {
            (self.codes[index], self.glyphs[index]) = (cell.code, cell.glyph);
            self.record.set_stale(index);
        }
    }

    fn change(&mut self, index: usize, cell: Cell) {
        if self.get(index) != cell {
            self.set(index, cell);
        }
    }

    /// Blanks the first `cells`.
    pub(crate) fn clear(&mut self, cells: usize) {
        (0..cells).for_each(|index| self.set(index, Cell::BLANK));
    }

    /// Moves the rows up by one.
    fn scroll(&mut self, geometry: Geometry) {
        let columns = usize::from(geometry.columns);
        let end = usize::from(geometry.rows) * columns;
        for index in 0..end {
            let below = match index + columns {
                below if below < end => self.get(below),
                _ => Cell::BLANK,
            };
            self.change(index, below);
        }
    }

    /// Gives up a cell to whatever the chip has there.
    pub(crate) fn leave_alone(&mut self, index: usize) {
        self.set(index, Cell::BLANK);
        self.record.mark(index, Marks::LEFT_ALONE);
    }

    /// Exchanges two cells, with their marks.
    pub(crate) fn swap(&mut self, one: usize, other: usize) {
        let take = |index| (self.get(index), self.record.marks(index));
        for (index, (cell, marks)) in [(one, take(other)), (other, take(one))] {
            self.set(index, cell);
            self.record.mark(index, marks);
        }
        self.wants_slots = true;
    }

    /// The cell that shows what `code` shows.
    pub(crate) fn cell_with(&self, code: u8) -> Cell {
        let loan = slot_of(code).and_then(|slot| self.slots.loan(slot));
        let glyph = loan.map(|loan| loan.glyph);
        Cell { code, glyph }
    }

    pub(crate) fn wants_slots(&self) -> bool {
        self.wants_slots
    }

    /// Finds slots, other than those `withheld`, for the glyphs that have none.
    pub(crate) fn lend_slots(&mut self, withheld: SlotSet) {
        if let Some(lender) = self.lender.filter(|_| self.wants_slots) {
            (lender.lend)(self, withheld);
        }
    }

    /// Gives the picture of a slot, if it is lent.
    pub(crate) fn draw_if_lent(
        &self,
        slot: Slot,
        repertoire: &Repertoire,
        font: FontWidth,
        picture: &mut Glyph,
    ) {
        if let Some(lender) = self.lender {
            (lender.draw)(self, slot, repertoire, font, picture);
        }
    }

    /// Takes a slot back, if it is lent. Its glyph looks for another.
    pub(crate) fn end_loan(&mut self, slot: Slot) {
        let Some(loan) = self.slots.end_loan(slot) else {
            return;
        };
        self.record.mark(slot_spot(slot), Marks::LEFT_ALONE);
        self.wants_slots = true;
        let (code, glyph) = (loan.stand_in, Some(loan.glyph));
        for index in 0..CELLS {
            if self.glyphs[index] == glyph {
                self.change(index, Cell { code, glyph });
            }
        }
    }

    /// Goes back to the cells of an earlier copy. Their slots may have been lent anew since.
    pub(crate) fn restore(&mut self, earlier: &Self) {
        for index in 0..CELLS {
            let mut cell = earlier.get(index);
            if let Some(slot) = cell.glyph.and_then(|glyph| earlier.slots.lent_to(glyph))
                && let Some(loan) = earlier.slots.loan(slot)
            {
                cell.code = loan.stand_in;
            }
            self.change(index, cell);
        }
        self.wants_slots = true;
    }
}
