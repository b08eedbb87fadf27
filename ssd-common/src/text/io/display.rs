//! The trait that users write text through, and the widgets that it draws with `print_field` and
//! `draw_cells`.

use core::fmt;
use core::ops::RangeInclusive;

use super::{bisync, only_async, only_sync};
use crate::text::glyph::{Blink, Glyph};
use crate::text::values::{CursorStyle, FontWidth, IconGroup, Icons, Overflow, Slot};
use crate::text::widget::{self, Bar, DigitHeight, Field, bars, digits, wrap};
use crate::text::window::Window;
use crate::{ConfigError, Error, OutOfRange};

/// The cells between the end of a marquee's text and its next start.
const MARQUEE_GAP: usize = 3;

/// The cells that are drawn at a time: a row of the widest glass.
const CHUNK: usize = 40;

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
        check(self, field, 1)?;
        fill(self, field, self.measure(line), line.chars()).await
    }

    /// Writes one character to each cell from `column` of `row`, for widgets of your own. Block
    /// elements (`▀`, `▁` to `█`, `▉` to `▏`) are as wide as the font, with any charset.
    async fn draw_cells(
        &mut self,
        column: u8,
        row: u8,
        cells: &[char],
    ) -> Result<(), TextError<Self>> {
        check(self, Field::new(column, row, 0), 1)?;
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
        mut text: &'t str,
    ) -> Result<&'t str, TextError<Self>> {
        check(self, field, rows)?;
        for row in 0..rows {
            let wrapped = wrap::next_line(text, field.cells, |text| self.measure(text));
            let mut field = field.lowered(row);
            if wrapped.hyphenated {
                let tail;
                (field, tail) = field.split_for_suffix(self.measure(wrapped.line));
                if tail.cells > 0 {
                    self.print_field(tail, "-").await?;
                }
            }
            self.print_field(field, wrapped.line).await?;
            text = wrapped.rest;
        }
        Ok(text)
    }

    /// Shows text that is longer than `field` moved left by `step` cells. Its start follows its end
    /// after three blanks, so count `step` up for ever. Text that fits stands still.
    async fn draw_marquee(
        &mut self,
        field: Field,
        text: &str,
        step: u32,
    ) -> Result<(), TextError<Self>> {
        check(self, field, 1)?;
        let len = self.measure(wrap::first_line(text));
        if len <= field.cells.into() {
            return self.print_field(field, text).await;
        }
        let period = len.saturating_add(MARQUEE_GAP).min(i16::MAX as usize) as u32;
        let scroll = step.checked_rem(period).unwrap_or(0);
        let Field {
            column, row, cells, ..
        } = field;
        let first = (period - scroll).min(cells.into()) as u8;
        self.print_field(
            Field::new(column, row, first).with_scroll(scroll as i16),
            text,
        )
        .await?;
        if first < cells {
            self.print_field(Field::new(column + first, row, cells - first), text)
                .await?;
        }
        Ok(())
    }

    /// Draws a bar `cells` wide, filled from the left by `dots`: five to a cell, or six with the
    /// 6-dot font. The cursor stays. The partly filled cell, and on most ROMs the full one, borrow
    /// custom slots. [`Bar`] does the same in a [`Field`].
    async fn draw_bar(
        &mut self,
        column: u8,
        row: u8,
        cells: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        bar(self, Field::new(column, row, cells), dots).await
    }

    /// Draws a bar as wide as `field` in it and the rows below it, `rows` in all, filled from the
    /// bottom by `dots`: eight to a row.
    async fn draw_vertical_bar(
        &mut self,
        field: Field,
        rows: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        check(self, field, rows)?;
        OutOfRange::check(dots.into(), 0, i16::from(bars::HEIGHT) * i16::from(rows))?;
        for row in 0..rows {
            let cell = bars::vertical(rows - 1 - row, dots);
            fill(
                self,
                field.lowered(row),
                field.cells.into(),
                core::iter::repeat(cell),
            )
            .await?;
        }
        Ok(())
    }

    /// Draws the last samples that fit `field`, from `▁` at or below the start of `range` to `█` at or
    /// above its end. Each height borrows a slot, or else shows as the nearest that has one.
    async fn draw_sparkline(
        &mut self,
        field: Field,
        samples: &[i16],
        range: RangeInclusive<i16>,
    ) -> Result<(), TextError<Self>> {
        check(self, field, 1)?;
        OutOfRange::check((*range.end()).into(), *range.start(), i16::MAX)?;
        let newest = samples
            .get(samples.len().saturating_sub(field.cells.into())..)
            .unwrap_or_default();
        let content =
            (0..newest.len()).filter_map(|index| Some(bars::spark(*newest.get(index)?, &range)));
        fill(self, field, newest.len(), content).await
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
        let len = digits::row(text, 0, height).fold(0, |len: usize, _| len.saturating_add(1));
        check(self, field, height as u8)?;
        OutOfRange::check_len(len, field.cells)?;
        for row in 0..height as u8 {
            fill(
                self,
                field.lowered(row),
                len,
                digits::row(text, row, height),
            )
            .await?;
        }
        Ok(())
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

fn check<T: TextDisplay + ?Sized>(lcd: &T, field: Field, height: u8) -> Result<(), OutOfRange> {
    field.check(height, (lcd.columns(), lcd.rows()))
}

/// Fills a field with `len` cells of content, and blanks.
#[bisync]
async fn fill<T: TextDisplay + ?Sized>(
    lcd: &mut T,
    field: Field,
    len: usize,
    content: impl Iterator<Item = char>,
) -> Result<(), TextError<T>> {
    let indent = field.indent(len);
    let mut content = content.skip(indent.min(0).unsigned_abs().into());
    let (mut chunk, mut done) = ([' '; CHUNK], 0);
    while done < field.cells {
        let (column, len) = (field.column + done, CHUNK.min((field.cells - done).into()));
        for cell in &mut chunk[..len] {
            *cell = if i16::from(done) < indent {
                ' '
            } else {
                content.next().unwrap_or(' ')
            };
            done += 1;
        }
        lcd.draw_cells(column, field.row, &chunk[..len]).await?;
    }
    Ok(())
}

#[bisync]
async fn bar<T: TextDisplay + ?Sized>(
    lcd: &mut T,
    field: Field,
    dots: u8,
) -> Result<(), TextError<T>> {
    let font = lcd.font_width();
    check(lcd, field, 1)?;
    OutOfRange::check(
        dots.into(),
        0,
        i16::from(font.dots()) * i16::from(field.cells),
    )?;
    let content = (0..field.cells).map(|cell| bars::horizontal(cell, dots, font));
    fill(lcd, field, field.cells.into(), content).await
}

#[only_sync]
impl Bar {
    /// Draws it, and leaves the cursor alone. More dots than the field holds are an error.
    pub fn draw<T: TextDisplay + ?Sized>(self, lcd: &mut T) -> Result<(), TextError<T>> {
        bar(lcd, self.field, self.dots)
    }
}

#[only_async]
impl Bar {
    /// [`draw`](Self::draw) for an async display.
    pub async fn draw_async<T: TextDisplay + ?Sized>(
        self,
        lcd: &mut T,
    ) -> Result<(), TextError<T>> {
        bar(lcd, self.field, self.dots).await
    }
}
