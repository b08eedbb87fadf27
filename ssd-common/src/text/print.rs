//! Takes the screen's stale cells to the chip, or to the frame.

use core::fmt;

use super::{Attempt, Controller, Engine, bisync};
use crate::register::Packet;
use crate::text::cursor::Position;
use crate::text::typeset::{End, Flow, Typesetter};
use crate::text::{Direction, TextMemory};

const LONGEST_RUN: usize = 40;

#[bisync]
impl<C: Controller, M: TextMemory> Engine<C, M> {
    /// Opens an operation only if text goes straight to the chip.
    pub(super) async fn open_text(&mut self) -> Attempt<(), C> {
        if self.memory.frame().is_some() {
            Ok(())
        } else {
            self.open().await
        }
    }

    /// Without a frame, sends what changed. Then moves the cursor.
    pub(super) async fn close_text(&mut self, end: End) -> Attempt<(), C> {
        if self.memory.frame().is_none() {
            self.send_screen().await?;
            self.close(end.at).await?;
        }
        self.commit(end);
        Ok(())
    }

    fn commit(&mut self, end: End) {
        self.cursor = end.at;
        self.flow.commit(end);
    }

    /// Writes into the screen at the cursor, which stays until the result is committed.
    #[inline(always)]
    pub(super) fn typeset(&mut self, write: impl FnOnce(&mut Typesetter<'_>)) -> End {
        let shows_cursor = self.chip.shows_cursor();
        let (charset, geometry) = (self.chip.charset(), self.chip.geometry());
        let mut typesetter = Typesetter::new(
            &mut self.screen,
            &mut self.flow,
            &mut self.cursor,
            charset,
            geometry,
        );
        if self.chip.entry() == Direction::Left {
            typesetter.mirror();
        }
        write(&mut typesetter);
        let end = typesetter.end(shows_cursor);
        self.chip
            .follow_cursor(end.at.column.wrapping_sub(self.cursor.column) as i8);
        end
    }

    /// Writes a widget's cells from `start`, apart from the cursor and its text.
    pub(super) async fn draw(
        &mut self,
        mut start: Position,
        write: impl FnOnce(&mut Typesetter<'_>),
    ) -> Attempt<(), C> {
        self.open_text().await?;
        let (charset, geometry) = (self.chip.charset(), self.chip.geometry());
        write(&mut Typesetter::new(
            &mut self.screen,
            &mut { Flow::NEW },
            &mut start,
            charset,
            geometry,
        ));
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
        let end = self.typeset(|typesetter| formatted = fmt::write(typesetter, text));
        self.close_text(if formatted.is_ok() {
            end
        } else {
            End::at(self.cursor)
        })
        .await?;
        Ok(formatted)
    }

    /// Sends the lent glyphs and the cells that are stale, to a chip without a frame.
    pub(super) async fn send_screen(&mut self) -> Attempt<(), C> {
        let (charset, columns) = (self.chip.charset(), self.chip.geometry().columns);
        while let Some((slot, glyph)) = self.screen.next_picture(charset, self.chip.font_width()) {
            self.chip.write_glyph(slot, &glyph).await?;
            self.screen.confirm_picture(slot);
        }
        let mut cell = 0;
        while let Some(first) = self.screen.next_stale(cell) {
            let Some(at) = Position::of_cell(first, columns) else {
                break;
            };
            let end = first + LONGEST_RUN.min((columns - at.column).into());
            let mut run = Packet::<LONGEST_RUN>::new();
            cell = first;
            while cell < end && self.screen.is_stale(cell) {
                run.push(self.screen.code(cell, charset));
                cell += 1;
            }
            self.chip
                .write_cells(at.column, at.row, run.as_bytes())
                .await?;
        }
        self.screen.confirm_cells();
        Ok(())
    }

    /// Gives the frame, if there is one, the lent glyphs and the cells that are stale.
    pub(super) fn update_frame(&mut self) {
        let Some(frame) = self.memory.frame() else {
            return;
        };
        let charset = self.chip.charset();
        while let Some((slot, glyph)) = self.screen.next_picture(charset, self.chip.font_width()) {
            frame.set_glyph(slot, &glyph);
            self.screen.confirm_picture(slot);
        }
        let mut next = 0;
        while let Some(cell) = self.screen.next_stale(next) {
            frame.set(cell, self.screen.code(cell, charset));
            next = cell + 1;
        }
        self.screen.confirm_cells();
    }

    /// The cell of a visible cursor: where the next character lands, or the nearest if it is clipped.
    pub(super) fn landing(&self, cursor: Position) -> Position {
        cursor.landing(self.chip.geometry(), self.flow.overflow, self.chip.entry())
    }

    /// The rows of text now stand for the other half of the chip's RAM. A frame's text goes on to
    /// that page.
    pub fn swap_pages(&mut self) {
        let cells = self.chip.geometry().cells();
        self.update_frame();
        self.flow.previous = 0;
        match self.memory.frame() {
            Some(frame) => frame.leave_page(cells, &mut self.screen),
            None => self.screen.swap_pages(cells),
        }
    }
}
