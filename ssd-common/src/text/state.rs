//! A screen with its cursor and its frame, and each thing that can happen to them.

use super::charset::cell::Cell;
use super::frame::{Sent, TextFrame, TextMemory};
use super::glyph::Glyph;
use super::screen::Screen;
use super::screen::geometry::Position;
use super::screen::record::{CELLS, ICONS, Marks, SLOTS, SPOTS, icon_spot, slot_spot};
use super::screen::relayout::{Ram, relayout};
use super::screen::slots::{self, every_slot};
use super::screen::typeset::{Pen, Typesetter};
use super::setup::Setup;
use super::values::{IconGroup, Slot};
use crate::Unbuffered;

#[derive(Debug)]
pub(crate) struct Text<M> {
    pub(crate) memory: M,
    pub(crate) pen: Pen,
    pub(crate) screen: Screen,
}

impl Text<Unbuffered> {
    pub(crate) const fn new() -> Self {
        Self {
            screen: Screen::blank(),
            pen: Pen::new(Position::HOME),
            memory: Unbuffered,
        }
    }

    /// A blank screen whose changes wait in `frame`.
    pub(crate) fn buffered(mut self, frame: &mut TextFrame) -> Text<&mut TextFrame> {
        self.pen.restart_at(Position::HOME);
        *frame = TextFrame::new();
        Text {
            screen: Screen::blank(),
            pen: self.pen,
            memory: frame,
        }
    }
}

/// Edits.
impl<M: TextMemory> Text<M> {
    /// Writes at the cursor.
    pub(crate) fn print(&mut self, setup: &Setup, write: impl FnOnce(&mut Typesetter<'_>)) {
        let (pen, face) = (&mut self.pen, setup.charset.face());
        let start = pen.at.column;
        let mut typesetter = Typesetter::new(&mut self.screen, face, setup.geometry, pen);
        typesetter.follow_cursor(setup.entry, setup.shows_cursor);
        write(&mut typesetter);
        typesetter.finish();
        if setup.autoscroll {
            pen.to_follow.add(pen.at.column.wrapping_sub(start) as i8);
        }
    }

    /// Writes from `start`, and leaves the cursor alone.
    pub(crate) fn draw(
        &mut self,
        setup: &Setup,
        start: Position,
        write: impl FnOnce(&mut Typesetter<'_>),
    ) {
        let (pen, face) = (&mut Pen::new(start), setup.charset.face());
        write(&mut Typesetter::new(
            &mut self.screen,
            face,
            setup.geometry,
            pen,
        ));
        self.pen.forget_previous();
    }

    pub(crate) fn clear(&mut self, setup: &Setup) {
        self.screen.clear(setup.geometry.cells());
        self.pen.restart_at(Position::HOME);
    }

    /// Makes a slot the user's. Only a frame keeps the picture.
    pub(crate) fn define_glyph(&mut self, slot: Slot, glyph: Glyph) {
        self.screen.slots.reserved.insert(slot);
        self.screen.end_loan(slot);
        if let Some(frame) = self.memory.frame() {
            let before = core::mem::replace(&mut frame.pictures[slots::index(slot)], glyph);
            if before != glyph || self.screen.record.is_foreign(slot_spot(slot)) {
                self.screen.record.set_stale(slot_spot(slot));
            }
        }
    }

    /// For icons that the caller sends. Only a frame keeps them.
    pub(crate) fn set_icons(&mut self, group: IconGroup, byte: u8) {
        let mut marks = Marks::LEFT_ALONE;
        if let Some(frame) = self.memory.frame() {
            frame.icons[usize::from(group.get() & 15)] = byte;
            marks = Marks::HELD;
        }
        self.screen.record.mark(icon_spot(group), marks);
    }

    /// The rows of text now stand for the other half of the chip's RAM. A frame's text goes on to
    /// that page, and the page that it leaves keeps what it was sent.
    pub(crate) fn turn_page(&mut self, setup: &Setup) {
        let (screen, page) = (&mut self.screen, setup.geometry.cells());
        self.pen.restart_at(self.pen.at);
        for (near, far) in (0..page).zip(page..CELLS) {
            screen.swap(near, far);
            let Some(frame) = self.memory.frame() else {
                continue;
            };
            let Ok([sent_near, sent_far]) = frame.sent.get_disjoint_mut([near, far]) else {
                continue;
            };
            core::mem::swap(sent_near, sent_far);
            let drawn = screen.get(far);
            screen.set(near, drawn);
            match sent_far.map(Sent::code) {
                Some(code) if code != drawn.code => screen.set(far, screen.cell_with(code)),
                None if screen.record.is_foreign(far) => screen.leave_alone(far),
                _ => {}
            }
        }
    }

    /// The chip has other cells, another ROM or another font than `before`.
    pub(crate) fn lay_out_again(&mut self, before: &Setup, after: &Setup, ram: Ram) {
        relayout(&mut self.screen, before.layout(), after.layout(), ram);
        let at = after.geometry.nearest_cursor_place(self.pen.at);
        self.pen.restart_at(at);
        self.doubt();
    }

    /// Whether a slot is lent whose picture waits for its page to be shown.
    pub(crate) fn holds_pictures_back(&self) -> bool {
        every_slot().any(|slot| {
            self.screen.slots.loan(slot).is_some()
                && self.screen.record.marks(slot_spot(slot)) == Marks::LEFT_ALONE
        })
    }

    /// The first of two neighbours in a row that the chip is known to hold, with different codes.
    pub(crate) fn known_pair(&self, setup: &Setup) -> Option<(Position, [u8; 2])> {
        let (screen, geometry) = (&self.screen, setup.geometry);
        let held =
            |index| (screen.record.marks(index) == Marks::HELD).then(|| screen.get(index).code);
        (1..geometry.cells()).find_map(|second| {
            let (at, codes) = (
                geometry.position(second - 1),
                [held(second - 1)?, held(second)?],
            );
            (codes[0] != codes[1] && at.column < geometry.columns.wrapping_sub(1))
                .then_some((at, codes))
        })
    }
}

/// What becomes of the chip's RAM. Here is all that `init`, `refresh` and `resume` differ in.
impl<M: TextMemory> Text<M> {
    /// The chip may have lost anything that it was sent.
    pub(crate) fn doubt(&mut self) {
        self.screen.record.doubt();
        if let Some(frame) = self.memory.frame() {
            frame.sent.fill(None);
        }
    }

    /// The same, and a frame's icons replace those that an earlier run left.
    pub(crate) fn assume_noise(&mut self) {
        self.doubt();
        if M::is_frame() {
            self.screen.record.mark_all(ICONS, Marks::STALE);
        }
    }

    /// The chip has spaces in every cell, and noise elsewhere. Only a frame's text outlasts that.
    pub(crate) fn assume_cleared(&mut self) {
        if let Some(frame) = self.memory.frame() {
            frame.sent.fill(Some(Sent::new(Cell::BLANK.code)));
            self.screen.record.claim_all_but_slots();
        } else {
            self.forget_text();
            self.pen.restart_at(Position::HOME);
            self.screen.record.mark_all(ICONS, Marks::STALE);
        }
    }

    /// The chip holds what an earlier run left. A frame is to replace the page being written.
    pub(crate) fn assume_inherited(&mut self, setup: &Setup) {
        if M::is_frame() {
            self.doubt();
            let (screen, page) = (&mut self.screen, setup.geometry.cells());
            screen.record.mark_all(0..page, Marks::TO_REPLACE);
            (page..CELLS).for_each(|index| screen.leave_alone(index));
            for slot in SLOTS {
                if screen.record.is_stale(slot) {
                    screen.record.mark(slot, Marks::TO_REPLACE);
                }
            }
        } else {
            self.forget_text();
            self.screen.record.mark_all(0..SPOTS, Marks::LEFT_ALONE);
        }
        // Icon RAM that is not shown may never have been written.
        let icons = match setup.has_icons {
            true => Marks::LEFT_ALONE,
            false => Marks::STALE,
        };
        self.screen.record.mark_all(ICONS, icons);
    }

    /// Slots that the user defined stay theirs.
    fn forget_text(&mut self) {
        let reserved = self.screen.slots.reserved;
        self.screen = Screen::blank();
        self.screen.slots.reserved = reserved;
    }
}
