//! `TextDisplay` on our chips.

use core::fmt;

use super::display::{TextDisplay, TextError};
use super::{Controller, Engine, bisync};
use crate::ConfigError;
use crate::text::cursor::Position;
use crate::text::typeset::{End, Flow, Typesetter};
use crate::text::widget::{self, Field, wrap};
use crate::text::{
    Blink, CursorStyle, FontWidth, Glyph, IconGroup, Icons, Overflow, Slot, TextMemory,
};

#[bisync]
impl<C: Controller, M: TextMemory> TextDisplay for Engine<C, M> {
    type BusError = C::BusError;
    type PinError = C::PinError;

    fn columns(&self) -> u8 {
        self.chip.geometry().columns
    }

    fn rows(&self) -> u8 {
        self.chip.geometry().rows
    }

    fn font_width(&self) -> FontWidth {
        self.chip.font_width()
    }

    fn cursor(&self) -> (u8, u8) {
        (self.cursor.column, self.cursor.row)
    }

    #[inline]
    fn set_overflow(&mut self, overflow: Overflow) {
        self.flow.set_overflow(overflow);
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), TextError<Self>> {
        let at = Position::checked(column, row, self.chip.geometry())?;
        self.open_text().await?;
        if (row, column) < (self.cursor.row, self.cursor.column) {
            self.flow.restart();
        }
        Ok(self.close_text(End::at(at)).await?)
    }

    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), TextError<Self>> {
        self.change(C::DISPLAY, |chip| chip.set_cursor_style(style))
            .await
    }

    // Spaces and not the chips' clear instruction, which would also undo display shifts.
    async fn clear(&mut self) -> Result<(), TextError<Self>> {
        self.open_text().await?;
        self.screen.clear(self.chip.geometry());
        self.flow.restart();
        Ok(self.close_text(End::at(Position::HOME)).await?)
    }

    async fn print(&mut self, text: &str) -> Result<(), TextError<Self>> {
        Ok(self.print_text(text).await?)
    }

    async fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), TextError<Self>> {
        // A value that fails to format ends the text early.
        let write = |typesetter: &mut Typesetter<'_>| _ = fmt::write(typesetter, text);
        Ok(self.print_with(write).await?)
    }

    async fn print_codes(&mut self, codes: &[u8]) -> Result<(), TextError<Self>> {
        Ok(self
            .print_with(|typesetter| typesetter.codes(codes))
            .await?)
    }

    fn measure(&self, text: &str) -> usize {
        let (mut screen, mut flow) = (self.screen.clone(), Flow::NEW);
        let (charset, geometry) = (self.chip.charset(), self.chip.geometry());
        Typesetter::new(&mut screen, &mut flow, Position::HOME, charset, geometry).measure(text)
    }

    async fn print_field(&mut self, field: Field, text: &str) -> Result<(), TextError<Self>> {
        let at = Position::checked_run(
            field.column,
            field.row,
            field.cells.into(),
            self.chip.geometry(),
        )?;
        let line = wrap::first_line(text);
        let indent = field.indent(self.measure(line));
        Ok(self
            .draw(at, |typesetter| typesetter.field(field.cells, indent, line))
            .await?)
    }

    async fn draw_cells(
        &mut self,
        column: u8,
        row: u8,
        cells: &[char],
    ) -> Result<(), TextError<Self>> {
        let at = Position::checked_run(column, row, cells.len(), self.chip.geometry())?;
        let font = self.chip.font_width();
        Ok(self
            .draw(at, |typesetter| typesetter.cells(cells, font))
            .await?)
    }

    async fn define_glyph(&mut self, slot: Slot, glyph: Glyph) -> Result<(), TextError<Self>> {
        self.open_text().await?;
        self.screen.reserve(slot);
        if let Some(frame) = self.memory.frame() {
            frame.set_glyph(slot, &glyph, &mut self.screen.slots);
            return Ok(());
        }
        // A character that had borrowed the slot leaves it first.
        self.send_screen().await?;
        self.chip.write_glyph(slot, &glyph).await?;
        Ok(self.close_in_place().await?)
    }

    fn release_glyph(&mut self, slot: Slot) {
        self.screen.slots.release(slot);
    }

    async fn set_icons(
        &mut self,
        group: IconGroup,
        icons: Icons,
        blink: Blink,
    ) -> Result<(), TextError<Self>> {
        if !self.chip.has_icons() {
            return Err(ConfigError::IconsOff.into());
        }
        let byte = icons.byte(blink);
        self.open().await?;
        if let Some(frame) = self.memory.frame() {
            frame.icons[usize::from(group.get() & 15)] = byte;
        }
        self.lit_icons |= 1 << (group.get() & 15);
        self.chip.write_icons(group, &[byte]).await?;
        Ok(self.close_in_place().await?)
    }

    async fn flush(&mut self) -> Result<(), TextError<Self>> {
        if self.memory.frame().is_some() {
            return Engine::flush(self).await;
        }
        // A released slot may let a glyph show, and a failed call may have left cells unsent.
        if self.screen.ask_for_pictures() {
            self.lend();
        }
        if self.screen.slots.next_unsent().is_some() || self.screen.next_stale(0).is_some() {
            self.open().await?;
            self.send_screen().await?;
            self.close_in_place().await?;
        }
        Ok(())
    }

    async fn show_test_screen(&mut self) -> Result<(), TextError<Self>> {
        let geometry = self.chip.geometry();
        self.open_text().await?;
        self.screen.clear(geometry);
        self.flow.restart();
        for row in 0..geometry.rows {
            self.typeset_at(Position { column: 0, row }, |typesetter| {
                widget::test_row(row, geometry.columns)
                    .for_each(|character| typesetter.character(character));
            });
        }
        self.close_text(End::at(Position::HOME)).await?;
        TextDisplay::flush(self).await
    }
}
