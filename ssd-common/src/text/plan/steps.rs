//! A flush in steps, between which the screen may change and is seen.
//!
//! The spots take turns, so none starves. A slot gets a new owner's picture only when no cell shows
//! it by mistake, and a cell gets the slot only after that. So all is sent within three rounds, and
//! no character ever has another's shape.

use super::Piece;
use crate::text::frame::TextMemory;
use crate::text::screen::record::{CELLS, Marks, SLOTS, SPOTS, slot_spot};
use crate::text::screen::slots::{SlotSet, every_slot, slot_of};
use crate::text::setup::Setup;
use crate::text::state::Text;

/// What a step of a flush does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    Send(Piece),
    /// Writes a space for the time being, since the cell would show a wrong shape.
    Blank(usize),
}

impl<M: TextMemory> Text<M> {
    pub(crate) fn next_turn(&mut self, setup: &Setup) -> Option<Turn> {
        self.lend_in_rotation(setup);
        self.settle(setup);
        let first = usize::from(self.memory.frame()?.turn);
        let turn = (first..SPOTS)
            .chain(0..first)
            .find_map(|spot| self.turn_of(spot, setup));
        let frame = self.memory.frame()?;
        match turn {
            Some(Turn::Send(ref piece)) => frame.turn = piece.end as u8,
            Some(Turn::Blank(cell)) => frame.turn = cell as u8 + 1,
            None => (frame.turn, frame.just_lent) = (0, SlotSet::NONE),
        }
        // Only icons can be left.
        turn.or_else(|| self.next_piece(setup).map(Turn::Send))
    }

    /// Spares the slots that were just lent, so that a cell that changes faster than it is sent
    /// finds its earlier glyphs still there. `settle` then lends those too, if it must.
    fn lend_in_rotation(&mut self, setup: &Setup) {
        if !self.must_keep_pictures(setup)
            && let Some(frame) = self.memory.frame()
        {
            let screen = &mut self.screen;
            let spared = frame.just_lent.with(SlotSet::UNSURE);
            screen.lend_slots(screen.slots.reserved.with(spared));
            if screen.wants_slots() {
                frame.just_lent = SlotSet::NONE;
            }
            every_slot()
                .filter(|&slot| screen.record.marks(slot_spot(slot)) == Marks::TO_REPLACE)
                .for_each(|slot| frame.just_lent.insert(slot));
        }
    }

    fn turn_of(&mut self, spot: usize, setup: &Setup) -> Option<Turn> {
        let stored = setup.stored_cells();
        let exists = spot < stored || SLOTS.contains(&spot);
        if !exists || !self.screen.record.is_stale(spot) {
            return None;
        }
        let piece = self.piece_from(spot, setup);
        if spot >= CELLS {
            let is_clear = (0..stored).all(|cell| self.shown_by_mistake(cell) != Some(spot));
            return is_clear.then_some(Turn::Send(piece));
        }
        let waits = |&cell: &usize| self.changing_slot(self.screen.get(cell).code).is_some();
        match piece.clone().find(waits) {
            Some(first) if first == spot => self.shown_by_mistake(spot).map(|_| Turn::Blank(spot)),
            Some(first) => Some(Turn::Send(spot..first)),
            None => Some(Turn::Send(piece)),
        }
    }

    /// The spot of the slot that `code` shows, if that is about to get a new owner's picture.
    fn changing_slot(&self, code: u8) -> Option<usize> {
        let spot = slot_spot(slot_of(code)?);
        (self.screen.record.marks(spot) == Marks::TO_REPLACE).then_some(spot)
    }

    /// The spot of a changing slot that the chip shows in `cell`, which is to show something else.
    fn shown_by_mistake(&mut self, cell: usize) -> Option<usize> {
        let sent = (*self.memory.frame()?.sent.get(cell)?)?.code();
        let wanted = self.screen.get(cell).code;
        self.changing_slot(sent)
            .filter(|_| slot_of(sent) != slot_of(wanted))
    }
}
