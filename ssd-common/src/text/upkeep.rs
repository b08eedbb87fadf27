//! Making a running chip agree with the driver, without a reset.

use super::display::TextDisplay;
use super::flush::stored;
use super::{Attempt, Controller, Engine, Outcome, bisync};
use crate::text::cursor::Geometry;
use crate::text::relayout::{Layout, relayout};
use crate::text::screen::CELLS;
use crate::text::{AnyCharset, IconGroup, TextMemory};

#[bisync]
impl<C: Controller, M: TextMemory> Engine<C, M> {
    /// Writes every setting, and all that the driver knows of RAM.
    pub async fn refresh(&mut self) -> Outcome<(), C> {
        self.recover().await?;
        self.chip.set_up_again().await?;
        if self.chip.has_icons() {
            self.resend_icons().await?;
        }
        self.resend_text().await?;
        self.chip.show_again().await?;
        Ok(self.close_in_place().await?)
    }

    /// Takes over a chip that kept running. RAM is left to the next flush, so that the frame can
    /// be drawn before this or after it.
    pub async fn resume(&mut self) -> Outcome<(), C> {
        self.chip.validate()?;
        self.chip.take_over().await?;
        self.lit_icons = u16::MAX;
        if let Some(frame) = self.memory.frame() {
            frame.assume_cells(None);
            // The SSD1800's other page is not sent until it changes.
            let page = self.chip.geometry().cells();
            if let Some(other) = frame.run(page..CELLS, &self.screen.codes) {
                other.confirm();
            }
            self.screen.slots.resend();
        } else {
            self.screen.assume_unknown();
            self.chip.caught_up().await?;
        }
        Ok(self.close_in_place().await?)
    }

    /// Writes a frame's icons. Without one, it puts out those that were never set.
    pub(crate) async fn resend_icons(&mut self) -> Attempt<(), C> {
        if let Some(frame) = self.memory.frame() {
            return self.chip.write_icons(IconGroup::MIN, &frame.icons).await;
        }
        let mut first = 0;
        while first < 16 {
            let unlit = (self.lit_icons >> first).trailing_zeros().min(16 - first);
            if let Some(off @ [_, ..]) = [0; 16].get(..unlit as usize) {
                self.chip
                    .write_icons(IconGroup::saturating(first as u8), off)
                    .await?;
            }
            first += unlit + 1;
        }
        Ok(())
    }

    /// Writes every glyph and cell that the driver knows.
    pub async fn resend_text(&mut self) -> Attempt<(), C> {
        if let Some(frame) = self.memory.frame() {
            frame.assume_cells(None);
            self.screen.slots.resend();
            while self.send_next_change().await? {}
            return Ok(());
        }
        self.screen.resend(stored(&self.chip));
        self.send_screen().await
    }

    /// The chip's geometry or charset is no longer this one.
    pub fn layout_changed(&mut self, geometry: Geometry, charset: &'static AnyCharset) {
        let before = Layout { geometry, charset };
        let after = Layout {
            geometry: self.chip.geometry(),
            charset: self.chip.charset(),
        };
        relayout(&mut self.screen, before, after, C::PAGES);
        self.flow = self.flow.without_text();
        self.cursor.column = self.cursor.column.min(after.geometry.columns);
        self.cursor.row = self.cursor.row.min(after.geometry.rows);
        if let Some(frame) = self.memory.frame() {
            frame.assume_cells(None);
        }
    }

    /// Blanks the text, on the chip too, and moves the cursor home.
    pub(crate) async fn clear_now(&mut self) -> Outcome<(), C> {
        TextDisplay::clear(self).await?;
        self.flush().await
    }
}
