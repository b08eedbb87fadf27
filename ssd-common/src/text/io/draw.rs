//! The widgets, drawn through `print_field` and `draw_cells`.

use core::ops::RangeInclusive;

use super::display::{TextDisplay, TextError};
use super::{bisync, only_async, only_sync};
use crate::OutOfRange;
use crate::text::widget::{Bar, DigitHeight, Field, bars, digits, wrap};

/// The cells between the end of a marquee's text and its next start.
const MARQUEE_GAP: usize = 3;

/// The cells that are drawn at a time: a row of the widest glass.
const CHUNK: usize = 40;

pub(super) fn check<T: TextDisplay + ?Sized>(
    lcd: &T,
    field: Field,
    height: u8,
) -> Result<(), OutOfRange> {
    field.check(height, (lcd.columns(), lcd.rows()))
}

/// Fills a field with `len` cells of content, and blanks.
#[bisync]
pub(super) async fn fill<T: TextDisplay + ?Sized>(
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
pub(super) async fn bar<T: TextDisplay + ?Sized>(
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

#[bisync]
pub(super) async fn vertical_bar<T: TextDisplay + ?Sized>(
    lcd: &mut T,
    field: Field,
    rows: u8,
    dots: u8,
) -> Result<(), TextError<T>> {
    check(lcd, field, rows)?;
    OutOfRange::check(dots.into(), 0, i16::from(bars::HEIGHT) * i16::from(rows))?;
    for row in 0..rows {
        let cell = bars::vertical(rows - 1 - row, dots);
        fill(
            lcd,
            field.lowered(row),
            field.cells.into(),
            core::iter::repeat(cell),
        )
        .await?;
    }
    Ok(())
}

#[bisync]
pub(super) async fn sparkline<T: TextDisplay + ?Sized>(
    lcd: &mut T,
    field: Field,
    samples: &[i16],
    range: RangeInclusive<i16>,
) -> Result<(), TextError<T>> {
    check(lcd, field, 1)?;
    OutOfRange::check((*range.end()).into(), *range.start(), i16::MAX)?;
    let newest = samples
        .get(samples.len().saturating_sub(field.cells.into())..)
        .unwrap_or_default();
    let content =
        (0..newest.len()).filter_map(|index| Some(bars::spark(*newest.get(index)?, &range)));
    fill(lcd, field, newest.len(), content).await
}

#[bisync]
pub(super) async fn big_digits<T: TextDisplay + ?Sized>(
    lcd: &mut T,
    field: Field,
    height: DigitHeight,
    text: &str,
) -> Result<(), TextError<T>> {
    let len = digits::row(text, 0, height).fold(0, |len: usize, _| len.saturating_add(1));
    check(lcd, field, height as u8)?;
    OutOfRange::check_len(len, field.cells)?;
    for row in 0..height as u8 {
        fill(lcd, field.lowered(row), len, digits::row(text, row, height)).await?;
    }
    Ok(())
}

#[bisync]
pub(super) async fn wrapped<'t, T: TextDisplay + ?Sized>(
    lcd: &mut T,
    field: Field,
    rows: u8,
    mut text: &'t str,
) -> Result<&'t str, TextError<T>> {
    check(lcd, field, rows)?;
    for row in 0..rows {
        let wrapped = wrap::next_line(text, field.cells, |text| lcd.measure(text));
        let mut field = field.lowered(row);
        if wrapped.hyphenated {
            let tail;
            (field, tail) = field.split_for_suffix(lcd.measure(wrapped.line));
            if tail.cells > 0 {
                lcd.print_field(tail, "-").await?;
            }
        }
        lcd.print_field(field, wrapped.line).await?;
        text = wrapped.rest;
    }
    Ok(text)
}

#[bisync]
pub(super) async fn marquee<T: TextDisplay + ?Sized>(
    lcd: &mut T,
    field: Field,
    text: &str,
    step: u32,
) -> Result<(), TextError<T>> {
    check(lcd, field, 1)?;
    let len = lcd.measure(wrap::first_line(text));
    if len <= field.cells.into() {
        return lcd.print_field(field, text).await;
    }
    let period = len.saturating_add(MARQUEE_GAP).min(i16::MAX as usize) as u32;
    let scroll = step.checked_rem(period).unwrap_or(0);
    let Field {
        column, row, cells, ..
    } = field;
    let first = (period - scroll).min(cells.into()) as u8;
    lcd.print_field(
        Field::new(column, row, first).with_scroll(scroll as i16),
        text,
    )
    .await?;
    if first < cells {
        lcd.print_field(Field::new(column + first, row, cells - first), text)
            .await?;
    }
    Ok(())
}
