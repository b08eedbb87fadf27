//! Sending a frame's changes.

use super::{Attempt, Controller, Engine, Outcome, bisync};
use crate::text::TextMemory;

#[bisync]
impl<C: Controller, M: TextMemory> Engine<C, M> {
    pub async fn flush(&mut self) -> Outcome<(), C> {
        self.open().await?;
        while self.send_next_change().await? {}
        self.chip.caught_up().await?;
        Ok(self.close_in_place().await?)
    }

    /// Says whether it sent anything.
    pub async fn flush_step(&mut self) -> Outcome<bool, C> {
        self.open().await?;
        let sent = self.send_next_change().await?;
        if !sent {
            self.chip.caught_up().await?;
        }
        self.close_in_place().await?;
        Ok(sent)
    }

    // Glyphs go first, so that no cell shows a slot's old picture.
    #[inline(never)]
    pub(super) async fn send_next_change(&mut self) -> Attempt<bool, C> {
        let Some(frame) = self.memory.frame() else {
            return Ok(false);
        };
        if let Some((slot, glyph)) = frame.unsent_glyph() {
            self.chip.write_glyph(slot, glyph).await?;
            frame.confirm_glyph(slot);
            return Ok(true);
        }
        let Some((at, run)) = frame.next_run(self.chip.geometry(), self.chip.bridge()) else {
            self.slots.shown = frame.slots_in_use();
            return Ok(false);
        };
        self.chip
            .write_cells(at.column, at.row, frame.open_run(run.clone()))
            .await?;
        frame.confirm_run(run);
        Ok(true)
    }
}
