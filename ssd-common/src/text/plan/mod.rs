//! The difference between a screen and the chip, as the next piece to send.
//!
//! A sender calls `settle`, and then for each piece `load`, the bus, and `confirm`. A piece that is
//! not confirmed stays on the record.

pub(crate) mod steps;

use core::ops::Range;

use super::frame::{Sent, TextMemory};
use super::glyph::Glyph;
use super::screen::geometry::{Position, Showing};
use super::screen::record::{CELLS, ICONS, Marks, SLOTS, SPOTS};
use super::screen::slots;
use super::setup::Setup;
use super::start::Ending;
use super::state::Text;
use super::values::{IconGroup, Slot};

/// Where in a chip's RAM some bytes go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Consecutive cells of one row.
    Cells(Position),
    /// The eight rows of a custom character.
    Glyph(Slot),
    /// Consecutive groups of icons.
    Icons(IconGroup),
}

/// The spots that go out in one write.
pub(crate) type Piece = Range<usize>;

/// Room for the bytes of a piece that the screen does not hold as they are sent.
pub(crate) struct Scratch {
    glyph: Glyph,
    no_icons: [u8; 16],
}

impl Scratch {
    pub(crate) const fn new() -> Self {
        Self {
            glyph: Glyph::from_rows([0; 8]),
            no_icons: [0; 16],
        }
    }
}

/// As many bytes from `first` on as a piece has.
fn part<'a>(bytes: &'a [u8], first: usize, piece: &Piece) -> &'a [u8] {
    let rest = bytes.get(first..).unwrap_or_default();
    &rest[..rest.len().min(piece.end.wrapping_sub(piece.start))]
}

impl<M: TextMemory> Text<M> {
    /// Lends slots, and takes the cells off the record that a frame knows to be the same again.
    pub(crate) fn settle(&mut self, setup: &Setup) {
        let (keeps_pictures, screen) = (self.must_keep_pictures(setup), &mut self.screen);
        if keeps_pictures {
            screen.lend_slots_but_keep_pictures(setup.showing);
        } else {
            screen.lend_slots(screen.slots.reserved);
        }
        if let Some(frame) = self.memory.frame() {
            for (index, (&sent, &code)) in frame.sent.iter().zip(&screen.codes).enumerate() {
                if sent == Some(Sent::new(code)) {
                    screen.record.clear_stale(index);
                }
            }
        }
    }

    fn must_keep_pictures(&self, setup: &Setup) -> bool {
        // A frame replaces the whole of its own page.
        let may_inherit = setup.showing != Showing::ThisPage || !M::is_frame();
        may_inherit
            && self.screen.wants_slots()
            && self
                .screen
                .shows_inherited_cells(setup.geometry, setup.showing)
    }

    /// The next piece of a whole flush. Glyphs go before cells, so that no new cell shows a slot's
    /// old picture.
    pub(crate) fn next_piece(&self, setup: &Setup) -> Option<Piece> {
        let record = &self.screen.record;
        let beside_cells = CELLS..if setup.has_icons { SPOTS } else { ICONS.start };
        let first = record
            .first_stale(beside_cells)
            .or_else(|| record.first_stale(0..setup.stored_cells()))?;
        Some(self.piece_from(first, setup))
    }

    /// The next icons, even if they are not shown.
    pub(crate) fn next_icons(&self, setup: &Setup) -> Option<Piece> {
        Some(self.piece_from(self.screen.record.first_stale(ICONS)?, setup))
    }

    /// The stale spots from `first` on that one write can reach, with short gaps among them.
    fn piece_from(&self, first: usize, setup: &Setup) -> Piece {
        let reach = match first {
            ..CELLS => {
                let column = setup.geometry.position(first).column;
                let mut end = setup.geometry.columns;
                if column < setup.seam {
                    end = end.min(setup.seam);
                }
                first + usize::from(end.wrapping_sub(column))
            }
            _ if first < SLOTS.end => first + 1,
            _ => ICONS.end,
        };
        let mut end = first + 1;
        for spot in first + 1..reach {
            if self.screen.record.is_stale(spot) {
                end = spot + 1;
            } else if spot - end >= setup.bridge || self.screen.record.is_foreign(spot) {
                break;
            }
        }
        first..end
    }

    /// The place and the bytes of a piece. Until it is confirmed, the chip may have any part of it.
    pub(crate) fn load<'a>(
        &'a mut self,
        piece: &Piece,
        setup: &Setup,
        scratch: &'a mut Scratch,
    ) -> (Place, &'a [u8]) {
        let first = piece.start;
        if first < CELLS {
            piece.clone().for_each(|cell| self.note_sent(cell, None));
            let at = setup.geometry.position(first);
            (Place::Cells(at), part(&self.screen.codes, first, piece))
        } else if first < SLOTS.end {
            let slot = Slot::saturating((first - SLOTS.start) as u8);
            if let Some(frame) = self.memory.frame() {
                scratch.glyph = frame.pictures[slots::index(slot)];
            }
            let repertoire = setup.charset.face().repertoire;
            self.screen
                .draw_if_lent(slot, repertoire, setup.font, &mut scratch.glyph);
            (Place::Glyph(slot), &scratch.glyph.0)
        } else {
            // Without a frame, the only icons that are the driver's are those that are off.
            let icons = self
                .memory
                .frame()
                .map_or(&scratch.no_icons, |frame| &frame.icons);
            let group = first.wrapping_sub(ICONS.start) % 16;
            let place = Place::Icons(IconGroup::saturating(group as u8));
            (place, part(icons, group, piece))
        }
    }

    /// The chip has the piece.
    pub(crate) fn confirm(&mut self, piece: &Piece) {
        for spot in piece.clone() {
            self.screen.record.mark(spot, Marks::HELD);
            if let Some(&code) = self.screen.codes.get(spot) {
                self.note_sent(spot, Some(code));
            }
        }
    }

    /// Tells a frame what a cell holds, if that is known.
    pub(crate) fn note_sent(&mut self, cell: usize, code: Option<u8>) {
        if let Some(sent) = self
            .memory
            .frame()
            .and_then(|frame| frame.sent.get_mut(cell))
        {
            *sent = code.map(Sent::new);
        }
    }

    /// What is left to do at the end of an operation.
    pub(crate) fn ending(&self, setup: &Setup) -> Ending {
        let (page, pen) = (0..setup.geometry.cells(), &self.pen);
        Ending {
            cursor: setup
                .shows_cursor
                .then(|| pen.landing(setup.geometry, setup.entry)),
            follow: pen.to_follow,
            page_is_sent: setup.awaits_page && self.screen.record.first_stale(page).is_none(),
        }
    }
}

#[cfg(test)]
mod tests;
