//! The trait that users write text through.

use core::fmt;

use super::{Controller, Driver, bisync};
use crate::text::builtin::BARS;
use crate::text::cursor::Position;
use crate::text::slots::Symbol;
use crate::text::window::Window;
use crate::text::{Blink, CursorStyle, Glyph, IconGroup, Icons, Overflow, Slot, TextMemory};
use crate::{Error, OutOfRange};

/// The error of display `T`.
pub type TextError<T> = Error<
    <<T as Driver>::Chip as Controller>::BusError,
    <<T as Driver>::Chip as Controller>::PinError,
>;

/// Unicode text on any of the character chips, with or without a frame.
///
/// With a frame, text and glyphs wait for [`flush`](Self::flush). After an error the cursor is
/// where it was before the call, so make the same call again.
#[bisync]
pub trait TextDisplay: Driver {
    /// The number of cells in a row.
    fn columns(&self) -> u8 {
        self.engine().chip.geometry().columns
    }

    /// The number of rows of text. Double height makes it smaller.
    fn rows(&self) -> u8 {
        self.engine().chip.geometry().rows
    }

    /// The column and row of the next character. Either may be just past the last one.
    fn cursor(&self) -> (u8, u8) {
        self.engine().cursor()
    }

    /// Chooses between clipping, the default, and wrapping.
    fn set_overflow(&mut self, overflow: Overflow) {
        self.engine_mut().overflow = overflow;
    }

    /// Moves the cursor. A position off the glass is an error.
    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), TextError<Self>> {
        let engine = self.engine_mut();
        let at = Position::checked(column, row, engine.chip.geometry())?;
        engine.open_text().await?;
        Ok(engine.close_text(at).await?)
    }

    /// Shows or hides the cursor, at once.
    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), TextError<Self>> {
        self.engine_mut()
            .change(Self::Chip::DISPLAY, |chip| *chip.cursor_style() = style)
            .await
    }

    /// Blanks every cell and moves the cursor home.
    async fn clear(&mut self) -> Result<(), TextError<Self>> {
        let engine = self.engine_mut();
        engine.open_text().await?;
        engine.erase().await?;
        Ok(engine.close_text(Position::HOME).await?)
    }

    /// Writes text at the cursor. `\n` starts the next row and `\r` goes back to column 0.
    ///
    /// A character that the ROM lacks is drawn into a free custom slot if there is a glyph for it,
    /// and is otherwise shown as `?`.
    async fn print(&mut self, text: &str) -> Result<(), TextError<Self>> {
        Ok(self.engine_mut().print_text(text).await?)
    }

    /// Writes `format_args!(..)` as [`print`](Self::print) does. The text is formatted once for
    /// each 40 characters.
    async fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), TextError<Self>> {
        let engine = self.engine_mut();
        engine.open_text().await?;
        let (mut at, mut done) = (engine.cursor, 0usize);
        loop {
            let window = Window::of(text, done);
            at = engine
                .put(
                    window.characters().iter().copied().map(Symbol::Character),
                    at,
                )
                .await?;
            match done.checked_add(window.characters().len()) {
                Some(total) if window.is_full() => done = total,
                _ => return Ok(engine.close_text(at).await?),
            }
        }
    }

    /// Writes character codes as they are. None of them moves to a new row.
    async fn print_codes(&mut self, codes: &[u8]) -> Result<(), TextError<Self>> {
        let symbols = codes.iter().copied().map(Symbol::Code);
        Ok(self.engine_mut().print(symbols).await?)
    }

    /// Writes the custom character in `slot`.
    async fn print_glyph(&mut self, slot: Slot) -> Result<(), TextError<Self>> {
        self.print_codes(&[slot.get()]).await
    }

    /// Gives `slot` a picture and keeps it for you. Cells that show the slot change with it, and
    /// the cursor stays. Slots are lent to missing characters from 7 down, so define yours from 0 up.
    async fn define_glyph(&mut self, slot: Slot, glyph: Glyph) -> Result<(), TextError<Self>> {
        self.engine_mut().define_glyph(slot, glyph).await
    }

    /// Lets `slot` be lent again, once it is off the screen.
    fn release_glyph(&mut self, slot: Slot) {
        self.engine_mut().slots.release(slot);
    }

    /// Draws a bar `cells` wide, filled from the left by `dots` of its five dots a cell. The cursor
    /// stays. The partly filled cell, and on most ROMs the full one, borrow custom slots.
    async fn draw_bar(
        &mut self,
        column: u8,
        row: u8,
        cells: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        let engine = self.engine_mut();
        let at = Position::checked_run(column, row, cells.into(), engine.chip.geometry())?;
        OutOfRange::check(dots.into(), 0, 5 * i16::from(cells))?;
        let symbols = (0..cells).map(|cell| {
            let filled = usize::from(dots)
                .saturating_sub(5 * usize::from(cell))
                .min(5);
            Symbol::Character(BARS.get(filled.wrapping_sub(1)).copied().unwrap_or(' '))
        });
        engine.open_text().await?;
        engine.put(symbols, at).await?;
        Ok(engine.close_text(engine.cursor).await?)
    }

    /// Sets one group of icons, at once. A frame keeps them for `init`.
    async fn set_icons(
        &mut self,
        group: IconGroup,
        icons: Icons,
        blink: Blink,
    ) -> Result<(), TextError<Self>> {
        self.engine_mut().set_icons(group, icons.byte(blink)).await
    }

    /// Sends a frame's changes. Without a frame there are none.
    async fn flush(&mut self) -> Result<(), TextError<Self>> {
        let engine = self.engine_mut();
        if engine.memory.frame().is_some() {
            engine.flush().await
        } else {
            Ok(())
        }
    }

    /// Shows a screen for checking a new board. Each row starts with its number and `>` and ends
    /// with `<`, which shows up a wrong view or offset. Between them `@$_[ä]` shows up a wrong ROM.
    async fn show_test_screen(&mut self) -> Result<(), TextError<Self>> {
        let engine = self.engine_mut();
        let geometry = engine.chip.geometry();
        engine.open_text().await?;
        engine.erase().await?;
        for row in 0..geometry.rows {
            let text = [char::from(b'1' + row), '>']
                .into_iter()
                .chain("@$_[ä]".chars())
                .chain(core::iter::repeat('-'));
            let symbols = text
                .take(geometry.columns.saturating_sub(1).into())
                .chain(['<'])
                .map(Symbol::Character);
            engine.put(symbols, Position { column: 0, row }).await?;
        }
        engine.close_text(Position::HOME).await?;
        self.flush().await
    }
}
