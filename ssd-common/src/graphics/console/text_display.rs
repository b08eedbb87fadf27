//! The console as a `TextDisplay`, compiled twice.

use core::fmt::{self, Debug, Write};
use core::iter::{repeat, repeat_n};

use super::bisync;
use super::control::Control;
use super::text::display::TextDisplay;
use crate::graphics::console::characters::cells;
use crate::graphics::console::{Console, ConsoleDisplay};
use crate::text::Overflow;
use crate::text::widget::{Field, wrap};
use crate::{Error, OutOfRange};

/// Only `flush` touches the bus. A `TextDisplay` has no error for the SSD1770's BUSY pin, so if that
/// cannot be read, this `flush` gives [`Error::Timeout`]. There are no custom glyphs and no icons.
#[bisync]
impl<T, B: Debug, R: Debug, Y> TextDisplay for Console<'_, T>
where
    T: ConsoleDisplay + Control<Error = Error<B, R, Y>>,
{
    type BusError = B;
    type PinError = R;

    fn columns(&self) -> u8 {
        Self::columns(self)
    }

    fn rows(&self) -> u8 {
        Self::rows(self)
    }

    fn cursor(&self) -> (u8, u8) {
        Self::cursor(self)
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<B, R>> {
        Ok(Self::set_cursor(self, column, row)?)
    }

    async fn print(&mut self, text: &str) -> Result<(), Error<B, R>> {
        Self::print(self, text);
        Ok(())
    }

    async fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Error<B, R>> {
        Ok(self.write_fmt(text)?)
    }

    fn set_overflow(&mut self, overflow: Overflow) {
        self.overflow = overflow;
    }

    async fn clear(&mut self) -> Result<(), Error<B, R>> {
        Self::clear(self);
        Ok(())
    }

    fn measure(&self, text: &str) -> usize {
        let lines = text.split(wrap::is_line_end);
        lines.map(|line| cells(line).count()).max().unwrap_or(0)
    }

    async fn print_field(&mut self, field: Field, text: &str) -> Result<(), Error<B, R>> {
        field.check(1, (Self::columns(self), Self::rows(self)))?;
        let line = wrap::first_line(text);
        let indent = field.indent(cells(line).count());
        let shown = cells(line).skip(indent.min(0).unsigned_abs().into());
        let padded = repeat_n(' ', indent.max(0) as usize)
            .chain(shown)
            .chain(repeat(' '));
        self.put_cells(field.column, field.row, padded.take(field.cells.into()));
        Ok(())
    }

    async fn draw_cells(&mut self, column: u8, row: u8, cells: &[char]) -> Result<(), Error<B, R>> {
        let (columns, rows) = (Self::columns(self), Self::rows(self));
        Field::new(column, row, 0).check(1, (columns, rows))?;
        OutOfRange::check_len(cells.len(), columns - column)?;
        self.put_cells(column, row, cells.iter().copied());
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), Error<B, R>> {
        Control::flush(&mut **self).await.map_err(without_busy_pin)
    }
}

fn without_busy_pin<B, R, Y>(error: Error<B, R, Y>) -> Error<B, R> {
    match error {
        Error::Bus(cause) => Error::Bus(cause),
        Error::ResetPin(cause) => Error::ResetPin(cause),
        Error::BusyPin(_) | Error::Timeout => Error::Timeout,
        Error::OutOfRange(range) => Error::OutOfRange(range),
        Error::Config(config) => Error::Config(config),
        Error::NotInitialised => Error::NotInitialised,
        Error::ResetRequired => Error::ResetRequired,
        Error::Locked => Error::Locked,
        Error::Format => Error::Format,
    }
}
