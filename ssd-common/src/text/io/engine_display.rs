//! `TextDisplay` on our chips.

use core::fmt;

use super::bisync;
use super::controller::Controller;
use super::display::{TextDisplay, TextError};
use super::engine::TextEngine;
use crate::ConfigError;
use crate::text::frame::TextMemory;
use crate::text::glyph::{Blink, Glyph};
use crate::text::plan::Place;
use crate::text::screen::geometry::Position;
use crate::text::screen::typeset::Typesetter;
use crate::text::setup::Setup;
use crate::text::state::Text;
use crate::text::values::{CursorStyle, FontWidth, IconGroup, Icons, Overflow, Slot};
use crate::text::widget::{self, Field, wrap};

#[bisync]
impl<C: Controller, M: TextMemory> TextDisplay for TextEngine<C, M> {
    type BusError = C::BusError;
    type PinError = C::PinError;

    fn columns(&self) -> u8 {
        self.chip.setup().geometry.columns
    }

    fn rows(&self) -> u8 {
        self.chip.setup().geometry.rows
    }

    fn font_width(&self) -> FontWidth {
        self.chip.setup().font
    }

    fn cursor(&self) -> (u8, u8) {
        let geometry = self.chip.setup().geometry;
        let at = geometry.nearest_cursor_place(self.text.pen.at);
        (at.column, at.row)
    }

    fn set_overflow(&mut self, overflow: Overflow) {
        self.text.pen.set_overflow(overflow);
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), TextError<Self>> {
        let at = self.chip.setup().geometry.cursor_place(column, row)?;
        Ok(self.edit(|text, _| text.pen.move_to(at)).await?)
    }

    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), TextError<Self>> {
        self.change(C::DISPLAY, |chip| chip.set_cursor_style(style))
            .await
    }

    // Spaces and not the chips' clear instruction, which would also undo display shifts.
    async fn clear(&mut self) -> Result<(), TextError<Self>> {
        Ok(self.edit(Text::clear).await?)
    }

    async fn print(&mut self, string: &str) -> Result<(), TextError<Self>> {
        let write = |typesetter: &mut Typesetter<'_>| typesetter.text(string);
        Ok(self.edit(|text, setup| text.print(setup, write)).await?)
    }

    async fn print_fmt(&mut self, pieces: fmt::Arguments<'_>) -> Result<(), TextError<Self>> {
        // A value that fails to format ends the text early.
        let write = |typesetter: &mut Typesetter<'_>| _ = fmt::write(typesetter, pieces);
        Ok(self.edit(|text, setup| text.print(setup, write)).await?)
    }

    async fn print_codes(&mut self, codes: &[u8]) -> Result<(), TextError<Self>> {
        let write = |typesetter: &mut Typesetter<'_>| typesetter.codes(codes);
        Ok(self.edit(|text, setup| text.print(setup, write)).await?)
    }

    fn measure(&self, text: &str) -> usize {
        let setup = self.chip.setup();
        Typesetter::measure(
            &self.text.screen,
            setup.charset.face(),
            setup.geometry,
            text,
        )
    }

    async fn print_field(&mut self, field: Field, text: &str) -> Result<(), TextError<Self>> {
        let geometry = self.chip.setup().geometry;
        let at = geometry.run(field.column, field.row, field.cells.into())?;
        let line = wrap::first_line(text);
        let indent = field.indent(self.measure(line));
        let write = |typesetter: &mut Typesetter<'_>| typesetter.field(field.cells, indent, line);
        Ok(self.edit(|text, setup| text.draw(setup, at, write)).await?)
    }

    async fn draw_cells(
        &mut self,
        column: u8,
        row: u8,
        cells: &[char],
    ) -> Result<(), TextError<Self>> {
        let at = self.chip.setup().geometry.run(column, row, cells.len())?;
        let font = self.font_width();
        let write = |typesetter: &mut Typesetter<'_>| typesetter.cells(cells, font);
        Ok(self.edit(|text, setup| text.draw(setup, at, write)).await?)
    }

    async fn define_glyph(&mut self, slot: Slot, glyph: Glyph) -> Result<(), TextError<Self>> {
        // Without a frame, a character that had borrowed the slot leaves it first.
        self.edit(|text, _| text.define_glyph(slot, glyph)).await?;
        if !M::is_frame() {
            self.open().await?;
            self.send_at_once(Place::Glyph(slot), &glyph.rows()).await?;
        }
        Ok(())
    }

    fn release_glyph(&mut self, slot: Slot) {
        self.text.screen.slots.reserved.remove(slot);
    }

    async fn set_icons(
        &mut self,
        group: IconGroup,
        icons: Icons,
        blink: Blink,
    ) -> Result<(), TextError<Self>> {
        if !self.chip.setup().has_icons {
            return Err(ConfigError::IconsOff.into());
        }
        let byte = icons.byte(blink);
        self.open().await?;
        self.text.set_icons(group, byte);
        Ok(self.send_at_once(Place::Icons(group), &[byte]).await?)
    }

    async fn flush(&mut self) -> Result<(), TextError<Self>> {
        TextEngine::flush(self).await
    }

    async fn show_test_screen(&mut self) -> Result<(), TextError<Self>> {
        let draw = |text: &mut Text<M>, setup: &Setup| {
            text.clear(setup);
            for row in 0..setup.geometry.rows {
                text.draw(setup, Position { column: 0, row }, |typesetter| {
                    widget::test_row(row, setup.geometry.columns)
                        .for_each(|character| typesetter.character(character));
                });
            }
        };
        self.edit(draw).await?;
        TextEngine::flush(self).await
    }
}
