//! What each cell should show. Text is typeset here first and sent later. Slots are lent only then,
//! so they go to the finished screen.

use super::charset::AnyCharset;
use super::cursor::Geometry;
use super::slots::{GlyphNumber, Slots, mask_of};
use super::{FontWidth, Glyph, Slot, blocks};

pub(crate) const CELLS: usize = 80;

/// A picture for each slot.
pub(crate) type Pictures = [Glyph; 8];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Content {
    /// For a glyph, its slot, or its stand-in while it has none.
    pub(super) code: u8,
    /// The number of the glyph that belongs here, or zero.
    glyph: u8,
}

impl Content {
    pub(super) const BLANK: Self = Self::code(b' ');

    /// What a chip shows that was taken over as it ran.
    const UNKNOWN: Self = Self {
        code: b' ',
        glyph: u8::MAX,
    };

    pub(super) const fn code(code: u8) -> Self {
        Self { code, glyph: 0 }
    }

    pub(super) fn new(code: u8, glyph: Option<GlyphNumber>) -> Self {
        Self {
            code,
            glyph: glyph.map_or(0, GlyphNumber::get),
        }
    }

    pub(super) const fn glyph(self) -> Option<GlyphNumber> {
        GlyphNumber::new(if self.glyph == Self::UNKNOWN.glyph {
            0
        } else {
            self.glyph
        })
    }
}

type Lender = fn(&mut Screen, &mut Pictures, &AnyCharset, FontWidth);

/// The cells go row after row. On the SSD1800 the other page follows the one being written.
#[derive(Clone, Debug)]
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub(crate) struct Screen {
    pub(crate) slots: Slots,
    /// Set with the first glyph, so that a program that cannot write one does not link it.
    lender: Option<Lender>,
    /// Some glyph may have no slot.
    wanting: bool,
    /// A bit for each cell that was written and not sent. A frame compares codes instead.
    stale: [u8; CELLS / 8],
    glyphs: [u8; CELLS],
    /// At an odd offset, so that blanking it links no second, word-aligned `memset`.
    pub(crate) codes: [u8; CELLS],
}

impl Screen {
    #[inline(always)]
    pub(crate) const fn blank() -> Self {
        Self {
            slots: Slots::FREE,
            lender: None,
            wanting: false,
            stale: [0; CELLS / 8],
            glyphs: [0; CELLS],
            codes: [b' '; CELLS],
        }
    }

    pub(super) fn get(&self, cell: usize) -> Content {
        match (self.codes.get(cell), self.glyphs.get(cell)) {
            (Some(&code), Some(&glyph)) => Content { code, glyph },
            _ => Content::BLANK,
        }
    }

    #[inline(never)]
    pub(super) fn set(&mut self, cell: usize, content: Content) {
        if cell < CELLS {
            (self.codes[cell], self.glyphs[cell]) = (content.code, content.glyph);
            self.stale[cell / 8] |= 1 << (cell % 8);
        }
    }

    /// To be called for each glyph that is written.
    #[inline(always)]
    pub(super) fn want_slots(&mut self) {
        self.lender = Some(Self::lend_and_draw);
        self.wanting = true;
    }

    /// Without a frame nothing keeps the pictures, so `lend` must give them again while any is unsent.
    /// Says whether it has anything to do.
    pub(crate) fn ask_for_pictures(&mut self) -> bool {
        if self.slots.unsent != 0 {
            // The glyph of a slot that no cell shows has no picture to send, and loses the slot.
            for slot in 0..8 {
                let number = self.slots.holds[usize::from(slot)];
                if self.slots.unsent & mask_of(slot) != 0
                    && self.glyphs.iter().all(|&glyph| glyph != number)
                {
                    self.slots.end_loan(slot);
                }
            }
            self.wanting = true;
        }
        self.wanting
    }

    /// Finds slots for the glyphs that have none, if there are any, and then gives the picture of
    /// each lent slot that a cell shows.
    #[inline(always)]
    pub(crate) fn lend(&mut self, pictures: &mut Pictures, charset: &AnyCharset, font: FontWidth) {
        if let Some(lender) = self.lender.filter(|_| self.wanting) {
            lender(self, pictures, charset, font);
        }
    }

    fn lend_and_draw(&mut self, pictures: &mut Pictures, charset: &AnyCharset, font: FontWidth) {
        self.wanting = false;
        let mut taken = usize::from(self.slots.user_defined | self.slots.pinned);
        for cell in 0..CELLS {
            taken |= usize::from(mask_of(
                self.slots.code_of(self.codes[cell], self.glyphs[cell]),
            ));
        }
        for cell in 0..CELLS {
            let content @ Content { code, glyph } = self.get(cell);
            let Some(number) = content.glyph() else {
                continue;
            };
            let mut slot = usize::from(self.slots.code_of(u8::MAX, glyph));
            if slot >= 8 {
                slot = self.slots.lend(code, glyph, &mut taken);
            }
            let Some(picture) = pictures.get_mut(slot) else {
                self.wanting = true;
                continue;
            };
            if usize::from(code) != slot {
                self.set(
                    cell,
                    Content {
                        code: slot as u8,
                        glyph,
                    },
                );
            }
            draw(picture, number, charset, font);
        }
    }

    /// Makes a slot the user's. A glyph that it was lent to moves.
    pub(crate) fn reserve(&mut self, slot: Slot) {
        self.slots.user_defined |= mask_of(slot.get());
        if let Some(number) = self.slots.end_loan(slot.get()) {
            let content = Content::new(
                self.slots.stand_ins[usize::from(slot.get() & 7)],
                Some(number),
            );
            self.wanting = true;
            for cell in 0..CELLS {
                if self.glyphs[cell] == content.glyph {
                    self.set(cell, content);
                }
            }
        }
    }

    /// Blanks the rows, and those that double height hides.
    pub(crate) fn clear(&mut self, geometry: Geometry) {
        (0..geometry.cells()).for_each(|cell| self.set(cell, Content::BLANK));
    }

    /// Moves the rows up by one. Only cells that change become stale.
    pub(super) fn scroll(&mut self, geometry: Geometry) {
        let columns = usize::from(geometry.columns);
        let end = usize::from(geometry.rows) * columns;
        for cell in 0..end {
            let below = if cell + columns < end {
                self.get(cell + columns)
            } else {
                Content::BLANK
            };
            if below != self.get(cell) {
                self.set(cell, below);
            }
        }
    }

    /// Exchanges the first `cells`, a multiple of eight, with the next.
    pub(crate) fn swap_pages(&mut self, cells: usize) {
        for (bytes, len) in [
            (&mut self.codes[..], cells),
            (&mut self.glyphs, cells),
            (&mut self.stale, cells / 8),
        ] {
            if let Some((near, far)) = bytes.split_at_mut_checked(len) {
                near.iter_mut()
                    .zip(far)
                    .for_each(|(near, far)| core::mem::swap(near, far));
            }
        }
    }

    /// The first stale cell from `cell` on.
    #[inline(always)]
    pub(crate) fn next_stale(&self, mut cell: usize) -> Option<usize> {
        loop {
            match *self.stale.get(cell / 8)? >> (cell % 8) {
                0 => cell = (cell | 7) + 1,
                bits if bits & 1 == 1 => return Some(cell),
                _ => cell += 1,
            }
        }
    }

    #[inline(always)]
    pub(crate) fn is_stale(&self, cell: usize) -> bool {
        self.stale
            .get(cell / 8)
            .is_some_and(|byte| byte >> (cell % 8) & 1 == 1)
    }

    /// Every stale cell was sent.
    pub(crate) fn confirm_cells(&mut self) {
        self.stale = [0; CELLS / 8];
    }

    /// Makes every cell and lent picture stale that is known.
    pub(crate) fn resend(&mut self, geometry: Geometry) {
        self.slots.resend();
        for cell in 0..geometry.cells() {
            match self.get(cell) {
                Content::UNKNOWN => {}
                content => self.set(cell, content),
            }
        }
    }

    /// The chip's RAM was cleared. Slots that the user defined stay theirs.
    pub(crate) fn assume_blank(&mut self) {
        let user_defined = self.slots.user_defined;
        *self = Self::blank();
        self.slots.user_defined = user_defined;
    }

    /// The chip shows what another run of the program left there.
    pub(crate) fn assume_unknown(&mut self) {
        self.assume_blank();
        self.glyphs = [Content::UNKNOWN.glyph; CELLS];
        self.slots.pinned = u8::MAX;
    }

    /// Lets slots be lent again once the page being written has no unknown cell.
    pub(crate) fn unpin(&mut self, geometry: Geometry) {
        if self.slots.pinned != 0
            && (0..geometry.cells()).all(|cell| self.get(cell) != Content::UNKNOWN)
        {
            self.slots.pinned = 0;
        }
    }

    /// Blanks every cell and ends every loan, and gives the screen as it was.
    pub(super) fn take(&mut self) -> Self {
        let before = self.clone();
        (0..8).for_each(|slot| _ = self.slots.end_loan(slot));
        *self = Self {
            slots: self.slots.clone(),
            ..Self::blank()
        };
        before
    }
}

#[inline(always)]
fn draw(picture: &mut Glyph, number: GlyphNumber, charset: &AnyCharset, font: FontWidth) {
    match charset.glyph(number) {
        Some((_, glyph)) => *picture = *glyph,
        None => blocks::draw(picture, number, font),
    }
}
