//! What each cell should show. Text is typeset here first; the chip or the frame then gets the
//! cells that are stale. Slots are lent only then, so they go to the finished screen.

use core::ops::Range;

use super::charset::AnyCharset;
use super::cursor::Geometry;
use super::slots::{GlyphNumber, Slots, mask_of};
use super::{FontWidth, Glyph, Slot, blocks};

pub(crate) const CELLS: usize = 80;

/// A bit for each cell.
#[derive(Clone, Debug)]
struct CellSet([u8; CELLS / 8]);

impl CellSet {
    const EMPTY: Self = Self([0; CELLS / 8]);

    #[inline(always)]
    fn contains(&self, cell: usize) -> bool {
        self.0
            .get(cell / 8)
            .is_some_and(|byte| byte >> (cell % 8) & 1 == 1)
    }

    #[inline(always)]
    fn set(&mut self, cell: usize, member: bool) {
        if let Some(byte) = self.0.get_mut(cell / 8) {
            *byte = *byte & !(1 << (cell % 8)) | u8::from(member) << (cell % 8);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Content {
    /// A code, or a glyph's number.
    byte: u8,
    is_glyph: bool,
}

impl Content {
    pub(super) const BLANK: Self = Self::code(b' ');

    /// What a chip shows that was taken over as it ran.
    pub(super) const UNKNOWN: Self = Self {
        byte: 0,
        is_glyph: true,
    };

    /// The character that this shows, if it depends on the charset.
    pub(super) fn character(self, charset: &AnyCharset) -> Option<char> {
        if self.is_glyph {
            return Some(charset.glyph(GlyphNumber::new(self.byte)?)?.0);
        }
        char::from_u32(charset.character(self.byte.into()).into()).filter(|&known| known != '\0')
    }

    pub(super) const fn code(code: u8) -> Self {
        Self {
            byte: code,
            is_glyph: false,
        }
    }

    pub(super) const fn glyph(number: GlyphNumber) -> Self {
        Self {
            byte: number.get(),
            is_glyph: true,
        }
    }
}

/// What a screen with glyphs needs. As pointers, it is linked only where a glyph can be written.
#[derive(Debug)]
struct Lender {
    /// Finds slots for glyphs that have none, and gives a picture that is yet to be sent.
    next_picture: fn(&mut Screen, &AnyCharset, FontWidth) -> Option<(Slot, Glyph)>,
    /// The code of a glyph's slot, or of its stand-in.
    code: fn(&Screen, &AnyCharset, u8) -> u8,
}

static LENDER: Lender = Lender {
    next_picture: |screen, charset, font| {
        if screen.wanting {
            screen.lend();
        }
        let (slot, number) = screen.slots.next_unsent()?;
        let drawn = charset.glyph(number).map(|&(_, glyph)| glyph);
        Some((slot, drawn.unwrap_or_else(|| blocks::picture(number, font))))
    },
    code: |screen, charset, number| {
        let Some(number) = GlyphNumber::new(number) else {
            return b' ';
        };
        if let Some(code) = screen.slots.code_of(number.get()) {
            return code;
        }
        match (charset.glyph(number), charset.fallback) {
            (Some(&(character, _)), Some(fallback)) => {
                (fallback.one_cell)(charset, character.into())
            }
            _ => blocks::stand_in(number),
        }
    },
};

/// The cells go row after row. On the SSD1800 the other page follows the one being written.
#[derive(Clone, Debug)]
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub(crate) struct Screen {
    /// Some glyph may have no slot.
    wanting: bool,
    /// An unknown cell among so many keeps every slot from being lent.
    page_cells: u8,
    pub(super) slots: Slots,
    stale: CellSet,
    glyphs: CellSet,
    lender: Option<&'static Lender>,
    bytes: [u8; CELLS],
}

impl Screen {
    pub(crate) const BLANK: Self = Self {
        wanting: false,
        page_cells: 0,
        slots: Slots::FREE,
        stale: CellSet::EMPTY,
        glyphs: CellSet::EMPTY,
        lender: None,
        bytes: [b' '; CELLS],
    };

    #[inline(never)]
    pub(super) fn get(&self, cell: usize) -> Content {
        Content {
            byte: self.bytes.get(cell).copied().unwrap_or(b' '),
            is_glyph: self.glyphs.contains(cell),
        }
    }

    #[inline(always)]
    pub(super) fn set(&mut self, cell: usize, content: Content) {
        if let Some(byte) = self.bytes.get_mut(cell) {
            *byte = content.byte;
            self.glyphs.set(cell, content.is_glyph);
            self.stale.set(cell, true);
        }
    }

    /// To be called for each glyph that is written.
    pub(super) fn want_slots(&mut self) {
        (self.wanting, self.lender) = (true, Some(&LENDER));
    }

    #[inline(never)]
    pub(super) fn blank(&mut self, cells: Range<usize>) {
        cells.for_each(|cell| self.set(cell, Content::BLANK));
    }

    /// Blanks the rows, and those that double height hides.
    pub(crate) fn clear(&mut self, geometry: Geometry) {
        self.blank(0..geometry.cells());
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

    /// Exchanges the first `cells` with the next.
    pub(crate) fn swap_pages(&mut self, cells: usize) {
        for (near, far) in (0..cells).zip(cells..) {
            let [at_near, at_far] = [near, far].map(|cell| (self.get(cell), self.is_stale(cell)));
            for (cell, (content, stale)) in [(near, at_far), (far, at_near)] {
                self.set(cell, content);
                self.stale.set(cell, stale);
            }
        }
    }

    fn lend(&mut self) {
        let mut shown = 0;
        for cell in 0..CELLS {
            shown |= match self.get(cell) {
                Content::UNKNOWN if cell < self.page_cells.into() => u8::MAX,
                Content::UNKNOWN => 0,
                Content {
                    byte,
                    is_glyph: true,
                } => self.slots.code_of(byte).map_or(0, mask_of),
                Content { byte, .. } => mask_of(byte),
            };
        }
        self.wanting = false;
        for cell in 0..CELLS {
            let content = self.get(cell);
            if content.is_glyph
                && content != Content::UNKNOWN
                && self.slots.code_of(content.byte).is_none()
            {
                let Some(slot) = self.slots.lend(content.byte, shown) else {
                    self.wanting = true;
                    return;
                };
                shown |= mask_of(slot);
                self.rewrite(content);
            }
        }
    }

    /// Makes the cells that hold `content` stale.
    fn rewrite(&mut self, content: Content) {
        for cell in 0..CELLS {
            if self.get(cell) == content {
                self.stale.set(cell, true);
            }
        }
    }

    /// Makes a slot the user's. A glyph that it was lent to moves.
    pub(crate) fn reserve(&mut self, slot: Slot) {
        if let Some(number) = self.slots.reserve(slot) {
            self.wanting = true;
            self.rewrite(Content::glyph(number));
        }
    }

    pub(crate) fn release(&mut self, slot: Slot) {
        self.slots.user_defined &= !mask_of(slot.get());
    }

    /// A picture that must be in its slot before the stale cells are sent.
    pub(crate) fn next_picture(
        &mut self,
        charset: &AnyCharset,
        font: FontWidth,
    ) -> Option<(Slot, Glyph)> {
        (self.lender?.next_picture)(self, charset, font)
    }

    pub(crate) fn confirm_picture(&mut self, slot: Slot) {
        self.slots.unsent &= !mask_of(slot.get());
    }

    /// The first stale cell from `cell` on.
    #[inline(always)]
    pub(crate) fn next_stale(&self, mut cell: usize) -> Option<usize> {
        loop {
            match *self.stale.0.get(cell / 8)? >> (cell % 8) {
                0 => cell = (cell | 7) + 1,
                bits if bits & 1 == 1 => return Some(cell),
                _ => cell += 1,
            }
        }
    }

    #[inline(always)]
    pub(crate) fn is_stale(&self, cell: usize) -> bool {
        self.stale.contains(cell)
    }

    /// The code that shows a cell now.
    #[inline(always)]
    pub(crate) fn code(&self, cell: usize, charset: &AnyCharset) -> u8 {
        let byte = self.bytes.get(cell).copied().unwrap_or(b' ');
        match self.lender {
            Some(lender) if self.glyphs.contains(cell) => (lender.code)(self, charset, byte),
            _ => byte,
        }
    }

    /// Whether there is anything to send.
    pub(crate) fn is_unsettled(&mut self, charset: &AnyCharset, font: FontWidth) -> bool {
        self.next_picture(charset, font).is_some() || self.next_stale(0).is_some()
    }

    /// The chip's RAM was cleared. Slots that the user defined stay theirs.
    pub(crate) fn assume_blank(&mut self) {
        let user_defined = self.slots.user_defined;
        *self = Self::BLANK;
        self.slots.user_defined = user_defined;
    }

    /// The chip shows what another run of the program left there.
    pub(crate) fn assume_unknown(&mut self, geometry: Geometry) {
        self.assume_blank();
        (0..CELLS).for_each(|cell| self.set(cell, Content::UNKNOWN));
        self.page_cells = geometry.cells() as u8;
        self.want_slots();
        self.confirm_cells();
    }

    /// Makes every cell and lent picture stale that is known.
    pub(crate) fn resend(&mut self, geometry: Geometry) {
        self.slots.unsent = u8::MAX;
        for cell in 0..geometry.cells() {
            self.stale.set(
                cell,
                self.is_stale(cell) || self.get(cell) != Content::UNKNOWN,
            );
        }
    }

    /// Blanks every cell and ends every loan, and gives the screen as it was.
    pub(super) fn take(&mut self) -> Self {
        let before = self.clone();
        self.assume_blank();
        (self.page_cells, self.lender, self.wanting) = (before.page_cells, before.lender, true);
        before
    }

    /// Every stale cell was sent.
    pub(crate) fn confirm_cells(&mut self) {
        self.stale = CellSet::EMPTY;
    }
}
