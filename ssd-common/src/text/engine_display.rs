//! `TextDisplay` on our chips.

use core::fmt;

use super::display::{TextDisplay, TextError};
use super::{Controller, Engine, bisync};
use crate::OutOfRange;
use crate::text::builtin::BARS;
use crate::text::cursor::Position;
use crate::text::slots::Symbol;
use crate::text::window::Window;
use crate::text::{Blink, CursorStyle, Glyph, IconGroup, Icons, Overflow, Slot, TextMemory};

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

    fn cursor(&self) -> (u8, u8) {
        Engine::cursor(self)
    }

    fn set_overflow(&mut self, overflow: Overflow) {
        self.overflow = overflow;
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), TextError<Self>> {
        let at = Position::checked(column, row, self.chip.geometry())?;
        self.open_text().await?;
        Ok(self.close_text(at).await?)
    }

    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), TextError<Self>> {
        self.change(C::DISPLAY, |chip| chip.set_cursor_style(style))
            .await
    }

    async fn clear(&mut self) -> Result<(), TextError<Self>> {
        self.open_text().await?;
        self.erase().await?;
        Ok(self.close_text(Position::HOME).await?)
    }

    async fn print(&mut self, text: &str) -> Result<(), TextError<Self>> {
        Ok(self.print_text(text).await?)
    }

    async fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), TextError<Self>> {
        self.open_text().await?;
        let (mut at, mut done) = (self.cursor, 0usize);
        loop {
            let window = Window::of(text, done);
            at = self
                .put(
                    window.characters().iter().copied().map(Symbol::Character),
                    at,
                )
                .await?;
            match done.checked_add(window.characters().len()) {
                Some(total) if window.is_full() => done = total,
                _ => return Ok(self.close_text(at).await?),
            }
        }
    }

    async fn print_codes(&mut self, codes: &[u8]) -> Result<(), TextError<Self>> {
        let symbols = codes.iter().copied().map(Symbol::Code);
        Ok(Engine::print(self, symbols).await?)
    }

    async fn define_glyph(&mut self, slot: Slot, glyph: Glyph) -> Result<(), TextError<Self>> {
        Engine::define_glyph(self, slot, glyph).await
    }

    fn release_glyph(&mut self, slot: Slot) {
        self.slots.release(slot);
    }

    async fn draw_bar(
        &mut self,
        column: u8,
        row: u8,
        cells: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        let at = Position::checked_run(column, row, cells.into(), self.chip.geometry())?;
        OutOfRange::check(dots.into(), 0, 5 * i16::from(cells))?;
        let symbols = (0..cells).map(|cell| {
            let filled = usize::from(dots)
                .saturating_sub(5 * usize::from(cell))
                .min(5);
            Symbol::Character(BARS.get(filled.wrapping_sub(1)).copied().unwrap_or(' '))
        });
        self.open_text().await?;
        self.put(symbols, at).await?;
        Ok(self.close_text(self.cursor).await?)
    }

    async fn set_icons(
        &mut self,
        group: IconGroup,
        icons: Icons,
        blink: Blink,
    ) -> Result<(), TextError<Self>> {
        Engine::set_icons(self, group, icons.byte(blink)).await
    }

    async fn flush(&mut self) -> Result<(), TextError<Self>> {
        if self.memory.frame().is_some() {
            Engine::flush(self).await
        } else {
            Ok(())
        }
    }

    async fn show_test_screen(&mut self) -> Result<(), TextError<Self>> {
        let geometry = self.chip.geometry();
        self.open_text().await?;
        self.erase().await?;
        for row in 0..geometry.rows {
            let text = [char::from(b'1' + row), '>']
                .into_iter()
                .chain("@$_[ä]".chars())
                .chain(core::iter::repeat('-'));
            let symbols = text
                .take(geometry.columns.saturating_sub(1).into())
                .chain(['<'])
                .map(Symbol::Character);
            self.put(symbols, Position { column: 0, row }).await?;
        }
        self.close_text(Position::HOME).await?;
        TextDisplay::flush(self).await
    }
}
