//! An operation that writes into the screen, and without a frame sends it.

use core::fmt;

use super::{Attempt, Controller, Engine, bisync};
use crate::text::cursor::Position;
use crate::text::screen::Pictures;
use crate::text::typeset::{End, Flow, Typesetter};
use crate::text::{Direction, Glyph, TextMemory};

#[bisync]
impl<C: Controller, M: TextMemory> Engine<C, M> {
    /// Opens an operation only if text goes straight to the chip.
    pub(super) async fn open_text(&mut self) -> Attempt<(), C> {
        if self.memory.frame().is_none() {
            self.open().await?;
            if self.flow.start_lost {
                self.screen.clear(self.chip.geometry());
            }
        }
        Ok(())
    }

    /// Without a frame, sends what changed. Then moves the cursor.
    #[inline(always)]
    pub(super) async fn close_text(&mut self, end: End) -> Attempt<(), C> {
        if self.memory.frame().is_none() {
            // If this fails, the call starts again where its start has scrolled to.
            self.flow.start_lost = end.scrolled > self.cursor.row.into();
            self.cursor.row = usize::from(self.cursor.row).saturating_sub(end.scrolled) as u8;
            self.send_screen().await?;
            self.close(end.at).await?;
            self.flow.start_lost = false;
        }
        self.commit(end);
        Ok(())
    }

    #[inline(always)]
    fn commit(&mut self, end: End) {
        (self.cursor, self.flow.previous) = (end.at, end.previous);
    }

    /// Writes into the screen at the cursor, which stays until the result is committed.
    #[inline(always)]
    fn typeset(&mut self, write: impl FnOnce(&mut Typesetter<'_>)) -> End {
        let (charset, geometry) = (self.chip.charset(), self.chip.geometry());
        let mut typesetter = Typesetter::new(
            &mut self.screen,
            &mut self.flow,
            self.cursor,
            charset,
            geometry,
        );
        typesetter.follow(
            self.chip.entry() == Direction::Left,
            self.chip.shows_cursor(),
        );
        write(&mut typesetter);
        let end = typesetter.end();
        self.chip
            .follow_cursor(end.at.column.wrapping_sub(self.cursor.column) as i8);
        end
    }

    /// Writes into the screen from `start`, apart from the cursor and its text.
    pub(super) fn typeset_at(&mut self, start: Position, write: impl FnOnce(&mut Typesetter<'_>)) {
        let (charset, geometry) = (self.chip.charset(), self.chip.geometry());
        write(&mut Typesetter::new(
            &mut self.screen,
            &mut { Flow::NEW },
            start,
            charset,
            geometry,
        ));
    }

    /// Writes a widget's cells.
    pub(super) async fn draw(
        &mut self,
        start: Position,
        write: impl FnOnce(&mut Typesetter<'_>),
    ) -> Attempt<(), C> {
        self.open_text().await?;
        self.typeset_at(start, write);
        self.close_text(End::at(self.cursor)).await
    }

    pub(super) async fn print_with(
        &mut self,
        write: impl FnOnce(&mut Typesetter<'_>),
    ) -> Attempt<(), C> {
        self.open_text().await?;
        let end = self.typeset(write);
        self.close_text(end).await
    }

    /// Writes text at the cursor.
    pub async fn print_text(&mut self, text: &str) -> Attempt<(), C> {
        self.print_with(|typesetter| typesetter.text(text)).await
    }

    /// The same, for a driver that is known to have a frame.
    pub fn print_to_frame(&mut self, text: &str) {
        let end = self.typeset(|typesetter| typesetter.text(text));
        self.commit(end);
    }

    /// Writes all the pieces of a `write!` in one operation. If a value fails to format, the cursor
    /// stays.
    pub async fn print_pieces(&mut self, text: fmt::Arguments<'_>) -> Attempt<fmt::Result, C> {
        self.open_text().await?;
        let mut formatted = Ok(());
        let mut end = self.typeset(|typesetter| formatted = fmt::write(typesetter, text));
        if formatted.is_err() {
            end = End::at(self.cursor);
        }
        self.close_text(end).await?;
        Ok(formatted)
    }

    /// Without a frame: lends slots, and gives the pictures that the chip has yet to get.
    pub(super) fn lend(&mut self) -> Pictures {
        let mut pictures = [Glyph([0; 8]); 8];
        self.screen.unpin(self.chip.geometry());
        self.screen
            .lend(&mut pictures, self.chip.charset(), self.chip.font_width());
        pictures
    }

    /// Sends the lent glyphs and the cells that are stale, to a chip without a frame.
    pub(super) async fn send_screen(&mut self) -> Attempt<(), C> {
        if self.screen.ask_for_pictures() {
            let pictures = self.lend();
            while let Some(slot) = self.screen.slots.next_unsent() {
                self.chip
                    .write_glyph(slot, &pictures[usize::from(slot.get() & 7)])
                    .await?;
                self.screen.slots.confirm(slot);
            }
        }
        let (columns, mut cell) = (self.chip.geometry().columns, 0);
        while let Some(first) = self.screen.next_stale(cell)
            && let Some(at) = Position::of_cell(first, columns)
        {
            let row_end = first + usize::from(columns - at.column);
            cell = (first..row_end)
                .find(|&cell| !self.screen.is_stale(cell))
                .unwrap_or(row_end);
            let codes = self.screen.codes.get(first..cell).unwrap_or_default();
            self.chip.write_cells(at.column, at.row, codes).await?;
        }
        self.screen.confirm_cells();
        Ok(())
    }

    /// The cell of a visible cursor: where the next character lands, or the nearest if it is clipped.
    pub(super) fn landing(&self, cursor: Position) -> Position {
        cursor.landing(self.chip.geometry(), self.flow.overflow, self.chip.entry())
    }

    /// The rows of text now stand for the other half of the chip's RAM. A frame's text goes on to
    /// that page.
    pub fn swap_pages(&mut self) {
        let cells = self.chip.geometry().cells();
        self.lend_into_frame();
        self.flow.previous = 0;
        match self.memory.frame() {
            Some(frame) => frame.leave_page(cells, &mut self.screen),
            None => self.screen.swap_pages(cells),
        }
    }
}
