//! The trait that users write text through.

use core::fmt;

use super::bisync;
use crate::text::builtin::BARS;
use crate::text::window::Window;
use crate::text::{Blink, CursorStyle, Glyph, IconGroup, Icons, Overflow, Slot};
use crate::{ConfigError, Error, OutOfRange};

/// The error of display `T`. Any of them converts into [`PlainError`](crate::text::PlainError).
pub type TextError<T> = Error<<T as TextDisplay>::BusError, <T as TextDisplay>::PinError>;

/// Unicode text on any of the character chips, with or without a frame.
///
/// With a frame, text and glyphs wait for [`flush`](Self::flush). After an error the cursor is
/// where it was before the call, so make the same call again.
///
/// A `&mut` to a display is one too. To implement it for a fake or for another display, write the
/// five required methods: the rest then draw through `set_cursor` and `print`, or say what they do
/// instead.
#[bisync]
pub trait TextDisplay {
    /// What [`Error::Bus`] carries.
    type BusError: fmt::Debug;
    /// What [`Error::ResetPin`] carries: `Infallible` without that pin.
    type PinError: fmt::Debug;

    /// The number of cells in a row.
    fn columns(&self) -> u8;

    /// The number of rows of text. Double height makes it smaller.
    fn rows(&self) -> u8;

    /// The column and row of the next character. Either may be just past the last one.
    fn cursor(&self) -> (u8, u8);

    /// Moves the cursor. A position off the glass is an error.
    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), TextError<Self>>;

    /// Writes text at the cursor. `\n` starts the next row and `\r` goes back to column 0.
    ///
    /// A character that the ROM lacks is drawn into a free custom slot if there is a glyph for it,
    /// and is otherwise shown as `?`.
    async fn print(&mut self, text: &str) -> Result<(), TextError<Self>>;

    /// Chooses what becomes of text at the end of a row. Does nothing unless implemented.
    fn set_overflow(&mut self, overflow: Overflow) {
        let _ = overflow;
    }

    /// Shows or hides the cursor, at once. Does nothing unless implemented.
    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), TextError<Self>> {
        let _ = style;
        Ok(())
    }

    /// Blanks every cell and moves the cursor home. A display shift stays.
    async fn clear(&mut self) -> Result<(), TextError<Self>> {
        for row in 0..self.rows() {
            self.set_cursor(0, row).await?;
            for _ in 0..self.columns() {
                self.print(" ").await?;
            }
        }
        self.set_cursor(0, 0).await
    }

    /// Writes `format_args!(..)` as [`print`](Self::print) does.
    async fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), TextError<Self>> {
        let mut done = 0usize;
        loop {
            let window = Window::of(text, done);
            for character in window.characters() {
                self.print(character.encode_utf8(&mut [0; 4])).await?;
            }
            match done.checked_add(window.characters().len()) {
                Some(total) if window.is_full() => done = total,
                _ => return Ok(()),
            }
        }
    }

    /// Writes character codes as they are. None of them moves to a new row. Unless implemented,
    /// it prints the codes of printable ASCII as that, and the others as `?`.
    async fn print_codes(&mut self, codes: &[u8]) -> Result<(), TextError<Self>> {
        for &code in codes {
            let character = char::from(if matches!(code, b' '..=b'~') {
                code
            } else {
                b'?'
            });
            self.print(character.encode_utf8(&mut [0; 4])).await?;
        }
        Ok(())
    }

    /// Writes the custom character in `slot`.
    async fn print_glyph(&mut self, slot: Slot) -> Result<(), TextError<Self>> {
        self.print_codes(&[slot.get()]).await
    }

    /// Gives `slot` a picture and keeps it for you. Cells that show the slot change with it, and
    /// the cursor stays. Does nothing unless implemented.
    async fn define_glyph(&mut self, slot: Slot, glyph: Glyph) -> Result<(), TextError<Self>> {
        let _ = (slot, glyph);
        Ok(())
    }

    /// Lets `slot` be lent again, once it is off the screen. Does nothing unless implemented.
    fn release_glyph(&mut self, slot: Slot) {
        let _ = slot;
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
        OutOfRange::check_len(cells.into(), self.columns().saturating_sub(column))?;
        OutOfRange::check(dots.into(), 0, 5 * i16::from(cells))?;
        let before = self.cursor();
        self.set_cursor(column, row).await?;
        for cell in 0..cells {
            let filled = usize::from(dots)
                .saturating_sub(5 * usize::from(cell))
                .min(5);
            let character = BARS.get(filled.wrapping_sub(1)).unwrap_or(&' ');
            self.print(character.encode_utf8(&mut [0; 4])).await?;
        }
        let last = (
            self.columns().saturating_sub(1),
            self.rows().saturating_sub(1),
        );
        self.set_cursor(before.0.min(last.0), before.1.min(last.1))
            .await
    }

    /// Sets one group of icons, at once. A frame keeps them for `init`. Unless implemented, it
    /// returns [`ConfigError::IconsOff`].
    async fn set_icons(
        &mut self,
        group: IconGroup,
        icons: Icons,
        blink: Blink,
    ) -> Result<(), TextError<Self>> {
        let _ = (group, icons, blink);
        Err(ConfigError::IconsOff.into())
    }

    /// Sends a frame's changes. Without a frame there are none.
    async fn flush(&mut self) -> Result<(), TextError<Self>> {
        Ok(())
    }

    /// Shows a screen for checking a new board. Each row starts with its number and `>` and ends
    /// with `<`, which shows up a wrong view or offset. Between them `@$_[ä]` shows up a wrong ROM.
    async fn show_test_screen(&mut self) -> Result<(), TextError<Self>> {
        for row in 0..self.rows() {
            self.set_cursor(0, row).await?;
            let text = [char::from(b'1'.saturating_add(row)), '>']
                .into_iter()
                .chain("@$_[ä]".chars())
                .chain(core::iter::repeat('-'));
            for character in text
                .take(self.columns().saturating_sub(1).into())
                .chain(['<'])
            {
                self.print(character.encode_utf8(&mut [0; 4])).await?;
            }
        }
        self.set_cursor(0, 0).await?;
        self.flush().await
    }
}
