//! The trait that users write text through.

use core::fmt;
use core::ops::RangeInclusive;

use super::{bisync, draw};
use crate::text::glyph::{Blink, Glyph};
use crate::text::values::{CursorStyle, FontWidth, IconGroup, Icons, Overflow, Slot};
use crate::text::widget::{self, DigitHeight, Field, wrap};
use crate::text::window::Window;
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

    /// Moves the cursor to a cell, or to a place that [`cursor`](Self::cursor) gave: just after a
    /// row, or column 0 just below the last. Any other position is an error.
    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), TextError<Self>>;

    /// Writes text at the cursor. `\n` starts the next row, `\r` goes back to column 0, and a tab
    /// blanks the cells up to the next multiple of four.
    ///
    /// A character that the ROM lacks shows as one of the same shape, as a glyph in a free custom
    /// slot, as a stand-in such as `e` for `ę` or `...` for `…`, or failing those as `?`.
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

    /// Writes `format_args!(..)` as [`print`](Self::print) does. Its arguments are never `Send`: in a
    /// future that must be, print a [`format_text!`](crate::text::format_text).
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

    /// Gives `slot` a picture and keeps it for you. Cells that show the slot change with it, a
    /// character that had borrowed it moves, and the cursor stays. Does nothing unless implemented.
    async fn define_glyph(&mut self, slot: Slot, glyph: Glyph) -> Result<(), TextError<Self>> {
        let _ = (slot, glyph);
        Ok(())
    }

    /// Lets `slot` be lent again, once it is off the screen. Does nothing unless implemented.
    fn release_glyph(&mut self, slot: Slot) {
        let _ = slot;
    }

    /// The width of a cell, which bars follow. Five dots unless implemented.
    fn font_width(&self) -> FontWidth {
        FontWidth::FiveDots
    }

    /// The cells that the longest line of `text` takes when it is printed on a clear
    /// screen. `…` may take three and a combining mark takes none, so `{:>8}` cannot know. Unless
    /// implemented, each character counts as one.
    fn measure(&self, text: &str) -> usize {
        let lines = text.split(wrap::is_line_end);
        lines.map(|line| line.chars().count()).max().unwrap_or(0)
    }

    /// Fills `field` with the first line of `text`, and blanks. As with every widget, the cursor
    /// stays, and a field that is not all on the glass is an error.
    async fn print_field(&mut self, field: Field, text: &str) -> Result<(), TextError<Self>> {
        let line = wrap::first_line(text);
        draw::check(self, field, 1)?;
        draw::fill(self, field, self.measure(line), line.chars()).await
    }

    /// Writes one character to each cell from `column` of `row`, for widgets of your own. Block
    /// elements (`▀`, `▁` to `█`, `▉` to `▏`) are as wide as the font, with any charset.
    async fn draw_cells(
        &mut self,
        column: u8,
        row: u8,
        cells: &[char],
    ) -> Result<(), TextError<Self>> {
        draw::check(self, Field::new(column, row, 0), 1)?;
        OutOfRange::check_len(cells.len(), self.columns() - column)?;
        let before = self.cursor();
        self.set_cursor(column, row).await?;
        for character in cells {
            self.print(character.encode_utf8(&mut [0; 4])).await?;
        }
        // Another display's `set_cursor` may refuse a place just past the glass.
        let (column, row) = (
            before.0.min(self.columns() - 1),
            before.1.min(self.rows() - 1),
        );
        self.set_cursor(column, row).await
    }

    /// Fills `field` and the rows below it, `rows` in all, with `text` broken at spaces, hyphens,
    /// soft hyphens and line ends. Returns the text that did not fit, for the next page.
    async fn print_wrapped<'t>(
        &mut self,
        field: Field,
        rows: u8,
        text: &'t str,
    ) -> Result<&'t str, TextError<Self>> {
        draw::wrapped(self, field, rows, text).await
    }

    /// Shows text that is longer than `field` moved left by `step` cells. Its start follows its end
    /// after three blanks, so count `step` up for ever. Text that fits stands still.
    async fn draw_marquee(
        &mut self,
        field: Field,
        text: &str,
        step: u32,
    ) -> Result<(), TextError<Self>> {
        draw::marquee(self, field, text, step).await
    }

    /// Draws a bar `cells` wide, filled from the left by `dots`: five to a cell, or six with the
    /// 6-dot font. The cursor stays. The partly filled cell, and on most ROMs the full one, borrow
    /// custom slots. [`Bar`](widget::Bar) does the same in a [`Field`].
    async fn draw_bar(
        &mut self,
        column: u8,
        row: u8,
        cells: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        draw::bar(self, Field::new(column, row, cells), dots).await
    }

    /// Draws a bar as wide as `field` in it and the rows below it, `rows` in all, filled from the
    /// bottom by `dots`: eight to a row.
    async fn draw_vertical_bar(
        &mut self,
        field: Field,
        rows: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        draw::vertical_bar(self, field, rows, dots).await
    }

    /// Draws the last samples that fit `field`, from `▁` at or below the start of `range` to `█` at or
    /// above its end. Each height borrows a slot, or else shows as the nearest that has one.
    async fn draw_sparkline(
        &mut self,
        field: Field,
        samples: &[i16],
        range: RangeInclusive<i16>,
    ) -> Result<(), TextError<Self>> {
        draw::sparkline(self, field, samples, range).await
    }

    /// Draws `text` in `field` and the rows below it. Digits, `-` and the space are three cells wide,
    /// with one more between two of them. `:` and any other character take one, at the normal size.
    /// [`HIDDEN_COLON`](widget::HIDDEN_COLON) is a blank as wide as `:`, for a clock that blinks.
    /// Text that is too wide is an error, since part of a number would mislead.
    async fn draw_big_digits(
        &mut self,
        field: Field,
        height: DigitHeight,
        text: &str,
    ) -> Result<(), TextError<Self>> {
        draw::big_digits(self, field, height, text).await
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

    /// Sends a frame's changes. Without a frame there are none, unless a call failed or a slot was
    /// released.
    async fn flush(&mut self) -> Result<(), TextError<Self>> {
        Ok(())
    }

    /// Shows a screen for checking a new board. Each row starts with its number and `>` and ends
    /// with `<`, which shows up a wrong view or offset. Between them `@$_[ä]` shows up a wrong ROM.
    async fn show_test_screen(&mut self) -> Result<(), TextError<Self>> {
        for row in 0..self.rows() {
            self.set_cursor(0, row).await?;
            for character in widget::test_row(row, self.columns()) {
                self.print(character.encode_utf8(&mut [0; 4])).await?;
            }
        }
        self.set_cursor(0, 0).await?;
        self.flush().await
    }
}
