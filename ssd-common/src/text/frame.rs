//! What the chip has of the screen, so that a flush sends only the rest.

use core::ops::Range;

use super::cursor::{Geometry, Position};
use super::screen::{CELLS, Content, Pictures, Screen};
use super::slots::{Slots, mask_of};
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

    fn get(self) -> Option<u8> {
        Some(self.0.checked_sub(1)? as u8)
    }
}

/// Memory for a buffered character display of any size: what was last sent, and the
/// glyphs and icons. It is all zeros when new, so as a `static` it takes no flash.
#[derive(Debug)]
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub struct TextFrame {
    /// Where the search for changes goes on, so that a busy cell cannot starve the rest.
    next_line: usize,
    pub(crate) icons: [u8; 16],
    pub(crate) pictures: Pictures,
    sent: [Sent; CELLS],
}

impl TextFrame {
    /// An empty frame.
    pub const fn new() -> Self {
        Self {
            sent: [Sent::UNKNOWN; CELLS],
            pictures: [Glyph([0; 8]); 8],
            icons: [0; 16],
            next_line: 0,
        }
    }

    /// The first `cells` go on to the SSD1800's other page. The next `cells` now stand for the page
    /// that they leave, which keeps what was sent to it.
    pub(crate) fn leave_page(&mut self, cells: usize, screen: &mut Screen) {
        for (near, far) in (0..cells.min(CELLS)).zip(cells..CELLS) {
            let (sent, wanted) = (
                core::mem::replace(&mut self.sent[near], Sent::UNKNOWN),
                screen.get(near),
            );
            screen.set(
                far,
                sent.get()
                    .filter(|&code| code != wanted.code)
                    .map_or(wanted, Content::code),
            );
            self.sent[far] = sent;
        }
    }

    /// Keeps the user's picture for a slot, to be sent unless the chip has it.
    pub(crate) fn set_glyph(&mut self, slot: Slot, glyph: &Glyph, slots: &mut Slots) {
        let (stored, mask) = (
            &mut self.pictures[usize::from(slot.get() & 7)],
            mask_of(slot.get()),
        );
        if stored != glyph || slots.known & mask == 0 {
            *stored = *glyph;
            slots.known |= mask;
            slots.unsent |= mask;
        }
    }

    /// Every cell of the chip now holds `code`, or with `None` anything.
    pub(crate) fn assume_cells(&mut self, code: Option<u8>) {
        self.sent.fill(code.map_or(Sent::UNKNOWN, Sent::code));
    }

    /// A cell that shows a slot whose picture is about to change, and is to show something else.
    pub(crate) fn cell_in_the_way(&self, screen: &Screen) -> Option<usize> {
        let changing = screen.slots.unsent;
        if changing == 0 {
            return None;
        }
        let mut cells = self.sent.iter().zip(&screen.codes);
        cells.position(|(sent, &code)| {
            sent.get().map_or(0, mask_of) & changing & !mask_of(code) != 0
        })
    }

    pub(crate) fn confirm_blank(&mut self, cell: usize) {
        if let Some(sent) = self.sent.get_mut(cell) {
            *sent = Sent::code(b' ');
        }
    }

    /// The next changed cells of one line, with gaps of up to `bridge` unchanged ones among them.
    /// They count as unknown until they are confirmed.
    #[inline(always)]
    pub(crate) fn next_run<'a>(
        &'a mut self,
        codes: &'a [u8; CELLS],
        geometry: Geometry,
        bridge: usize,
    ) -> Option<(Position, Run<'a>)> {
        let (columns, lines) = (usize::from(geometry.columns), usize::from(geometry.lines));
        for _ in 0..lines {
            let mut row = self.next_line;
            if row >= lines {
                row = 0;
            }
            self.next_line = row + 1;
            let first = row * columns;
            let (mut start, mut end) = (0, 0);
            #[allow(clippy::needless_range_loop, reason = "iterators take more flash")]
            for cell in first..CELLS.min(first + columns) {
                if self.sent[cell] != Sent::code(codes[cell]) {
                    if end == 0 {
                        start = cell;
                    } else if cell - end > bridge {
                        break;
                    }
                    end = cell + 1;
                }
            }
            if end > 0 {
                let run = self.run(start..end, codes)?;
                run.sent.fill(Sent::UNKNOWN);
                let at = Position {
                    column: (start - first) as u8,
                    row: row as u8,
                };
                return Some((at, run));
            }
        }
        self.next_line = 0;
        None
    }

    /// Some cells, with the codes that they should have.
    #[inline(always)]
    pub(crate) fn run<'a>(
        &'a mut self,
        cells: Range<usize>,
        codes: &'a [u8; CELLS],
    ) -> Option<Run<'a>> {
        Some(Run {
            sent: self.sent.get_mut(cells.clone())?,
            codes: codes.get(cells)?,
        })
    }
}

/// Consecutive cells on their way to the chip.
pub(crate) struct Run<'a> {
    sent: &'a mut [Sent],
    pub(crate) codes: &'a [u8],
}

impl Run<'_> {
    /// The chip has the codes.
    #[inline(always)]
    pub(crate) fn confirm(self) {
        for (sent, &code) in self.sent.iter_mut().zip(self.codes) {
            *sent = Sent::code(code);
        }
    }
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
