//! The screen in memory, and what of it the chip has yet to get.

use core::ops::Range;

use super::cursor::{Geometry, Position};
use super::screen::{CELLS, Content, Screen};
use super::slots::mask_of;
use super::{Glyph, Slot};
use crate::Unbuffered;

/// What a cell of the chip holds. Unlike an `Option`, it is all zeros when unknown and compares in
/// one instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Sent(u16);

impl Sent {
    const UNKNOWN: Self = Self(0);

    const fn code(code: u8) -> Self {
        Self(code as u16 + 1)
    }
}

/// Memory for a buffered character display of any size: the text, what was last sent, and the
/// glyphs and icons. It is all zeros when new, so as a `static` it takes no flash.
#[derive(Debug)]
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub struct TextFrame {
    defined_glyphs: u8,
    unsent_glyphs: u8,
    /// Where the search for changes goes on, so that a busy cell cannot starve the rest.
    next_line: u8,
    pub(crate) icons: [u8; 16],
    glyphs: [Glyph; 8],
    cells: [u8; CELLS],
    sent: [Sent; CELLS],
}

impl TextFrame {
    /// An empty frame.
    pub const fn new() -> Self {
        Self {
            cells: [0; CELLS],
            sent: [Sent::UNKNOWN; CELLS],
            glyphs: [Glyph([0; 8]); 8],
            defined_glyphs: 0,
            unsent_glyphs: 0,
            icons: [0; 16],
            next_line: 0,
        }
    }

    pub(crate) fn clear(&mut self) {
        self.cells.fill(b' ');
    }

    pub(crate) fn set(&mut self, cell: usize, code: u8) {
        if let Some(cell) = self.cells.get_mut(cell) {
            *cell = code;
        }
    }

    /// The first `cells` go on to the SSD1800's other page. The next `cells` now stand for the page
    /// that they leave, which keeps what was sent to it.
    pub(crate) fn leave_page(&mut self, cells: usize, screen: &mut Screen) {
        for (near, far) in (0..cells.min(CELLS)).zip(cells..CELLS) {
            let sent = core::mem::replace(&mut self.sent[near], Sent::UNKNOWN);
            let content = match sent.0.checked_sub(1) {
                Some(code) if code as u8 != self.cells[near] => Content::code(code as u8),
                _ => screen.get(near),
            };
            screen.set(far, content);
            self.sent[far] = sent;
        }
    }

    pub(crate) fn set_glyph(&mut self, slot: Slot, glyph: &Glyph) {
        let (stored, mask) = (
            &mut self.glyphs[usize::from(slot.get() & 7)],
            mask_of(slot.get()),
        );
        if stored != glyph || self.defined_glyphs & mask == 0 {
            *stored = *glyph;
            self.defined_glyphs |= mask;
            self.unsent_glyphs |= mask;
        }
    }

    /// Every cell of the chip now holds `code`, or with `None` anything.
    pub(crate) fn assume_cells(&mut self, code: Option<u8>) {
        self.sent.fill(code.map_or(Sent::UNKNOWN, Sent::code));
    }

    /// The cells from `first` on, the SSD1800's other page, are not sent until they change.
    pub(crate) fn leave_alone_from(&mut self, first: usize) {
        self.confirm_run(first..CELLS);
    }

    pub(crate) fn resend_glyphs(&mut self) {
        self.unsent_glyphs = self.defined_glyphs;
    }

    pub(crate) fn unsent_glyph(&self) -> Option<(Slot, &Glyph)> {
        let (slot, glyph) = (0..)
            .zip(&self.glyphs)
            .find(|&(slot, _)| self.unsent_glyphs & mask_of(slot) != 0)?;
        Some((Slot::saturating(slot), glyph))
    }

    pub(crate) fn confirm_glyph(&mut self, slot: Slot) {
        self.unsent_glyphs &= !mask_of(slot.get());
    }

    /// A cell that shows a slot whose picture is about to change, and is to show something else.
    pub(crate) fn cell_in_the_way(&self) -> Option<usize> {
        (0..CELLS)
            .filter(|_| self.unsent_glyphs != 0)
            .find(|&cell| {
                let shown = self.sent[cell]
                    .0
                    .checked_sub(1)
                    .map_or(0, |code| mask_of(code as u8));
                shown & self.unsent_glyphs & !mask_of(self.cells[cell]) != 0
            })
    }

    pub(crate) fn confirm_blank(&mut self, cell: usize) {
        if let Some(sent) = self.sent.get_mut(cell) {
            *sent = Sent::code(b' ');
        }
    }

    /// The next changed cells of one line, with gaps of up to `bridge` unchanged ones among them.
    pub(crate) fn next_run(
        &mut self,
        geometry: Geometry,
        bridge: usize,
    ) -> Option<(Position, Range<usize>)> {
        for _ in 0..geometry.lines {
            let row = if self.next_line < geometry.lines {
                self.next_line
            } else {
                0
            };
            self.next_line = row + 1;
            let first = index(row, geometry);
            let mut run: Option<Range<usize>> = None;
            let end = CELLS.min(first + usize::from(geometry.columns));
            for cell in first..end {
                match &mut run {
                    _ if self.sent[cell] == Sent::code(self.cells[cell]) => {}
                    Some(run) if cell - run.end <= bridge => run.end = cell + 1,
                    Some(_) => break,
                    None => run = Some(cell..cell + 1),
                }
            }
            if let Some(run) = run {
                return Some((
                    Position {
                        column: (run.start - first) as u8,
                        row,
                    },
                    run,
                ));
            }
        }
        self.next_line = 0;
        None
    }

    /// The codes of a run, which count as unknown until `confirm_run`.
    pub(crate) fn open_run(&mut self, run: Range<usize>) -> &[u8] {
        self.sent
            .get_mut(run.clone())
            .unwrap_or_default()
            .fill(Sent::UNKNOWN);
        self.cells.get(run).unwrap_or_default()
    }

    pub(crate) fn confirm_run(&mut self, run: Range<usize>) {
        for cell in run.start..run.end.min(CELLS) {
            self.sent[cell] = Sent::code(self.cells[cell]);
        }
    }
}

fn index(row: u8, geometry: Geometry) -> usize {
    usize::from(row) * usize::from(geometry.columns)
}

impl Default for TextFrame {
    fn default() -> Self {
        Self::new()
    }
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for crate::Unbuffered {}
    impl Sealed for &mut super::TextFrame {}
}

/// [`Unbuffered`], or a borrowed [`TextFrame`].
pub trait TextMemory: sealed::Sealed {
    #[doc(hidden)]
    fn frame(&mut self) -> Option<&mut TextFrame>;
}

impl TextMemory for Unbuffered {
    fn frame(&mut self) -> Option<&mut TextFrame> {
        None
    }
}

impl TextMemory for &mut TextFrame {
    fn frame(&mut self) -> Option<&mut TextFrame> {
        Some(self)
    }
}
