//! Sending a frame's changes.

use super::{Attempt, Controller, Engine, Outcome, bisync};
use crate::text::TextMemory;
use crate::text::cursor::{Geometry, Position};

/// The lines of every page.
pub(super) fn stored<C: Controller>(chip: &C) -> Geometry {
    let geometry = chip.geometry();
    Geometry {
        lines: geometry.lines * C::PAGES,
        ..geometry
    }
}

#[bisync]
impl<C: Controller, M: TextMemory> Engine<C, M> {
    /// Sends every change.
    pub async fn flush(&mut self) -> Outcome<(), C> {
        Ok(self.send_changes().await?)
    }

    async fn send_changes(&mut self) -> Attempt<(), C> {
        self.open().await?;
        while self.send_next_change().await? {}
        self.chip.caught_up().await?;
        self.close_in_place().await
    }

    /// Says whether it sent anything.
    pub async fn flush_step(&mut self) -> Outcome<bool, C> {
        self.open().await?;
        let sent = self.vacate_slot().await? || self.send_next_change().await?;
        if !sent {
            self.chip.caught_up().await?;
        }
        self.close_in_place().await?;
        Ok(sent)
    }

    /// Blanks a cell that would show its slot's next picture between two steps.
    async fn vacate_slot(&mut self) -> Attempt<bool, C> {
        let columns = self.chip.geometry().columns;
        self.lend_into_frame();
        if let Some(frame) = self.memory.frame()
            && let Some(cell) = frame.cell_in_the_way(&self.screen)
            && let Some(at) = Position::of_cell(cell, columns)
        {
            self.chip.write_cells(at.column, at.row, b" ").await?;
            frame.confirm_blank(cell);
            return Ok(true);
        }
        Ok(false)
    }

    #[inline(always)]
    pub(super) fn lend_into_frame(&mut self) {
        if let Some(frame) = self.memory.frame() {
            self.screen.lend(
                &mut frame.pictures,
                self.chip.charset(),
                self.chip.font_width(),
            );
        }
    }

    // Glyphs go first, so that no cell shows a slot's old picture.
    #[inline(never)]
    pub(super) async fn send_next_change(&mut self) -> Attempt<bool, C> {
        self.lend_into_frame();
        let Some(frame) = self.memory.frame() else {
            return Ok(false);
        };
        if let Some(slot) = self.screen.slots.next_unsent() {
            self.chip
                .write_glyph(slot, &frame.pictures[usize::from(slot.get() & 7)])
                .await?;
            self.screen.slots.confirm(slot);
            return Ok(true);
        }
        let codes = &self.screen.codes;
        let Some((at, run)) = frame.next_run(codes, stored(&self.chip), self.chip.bridge()) else {
            return Ok(false);
        };
        self.chip.write_cells(at.column, at.row, run.codes).await?;
        run.confirm();
        Ok(true)
    }
}
