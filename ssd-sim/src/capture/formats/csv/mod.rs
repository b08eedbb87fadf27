//! What the CSV formats share: the header, the fields of a row, and the time column.

mod fields;
mod header;
mod timeline;

use std::ops::ControlFlow;

pub(super) use fields::Fields;
pub(super) use header::{Header, is_header, is_row_of_levels, is_unit_title, is_volts_title};
pub(super) use timeline::{TimeUnit, Timeline};

use super::text::Text;
use crate::capture::Error;
use crate::capture::source::Source;

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// A file after its header.
pub(super) struct Table<'a, 'b> {
    pub(super) header: Header,
    text: Text<&'a mut Source<'b>>,
    fields: Fields,
    /// The header ended at the first row, which is in `fields`.
    row_waits: bool,
}

/// Reads up to the first row.
pub(super) fn open<'a, 'b>(source: &'a mut Source<'b>) -> Result<Table<'a, 'b>, Error> {
    let mut text = Text::new(source);
    let (header, fields) = Header::read(&mut text)?;
    Ok(Table {
        row_waits: header.titles.is_empty() || fields.line > header.line,
        header,
        text,
        fields,
    })
}

/// Gives `look` the rows until it breaks off, and goes back to the start of the file. A damaged row
/// ends the look too: the reader reports it in its turn.
pub(super) fn look_ahead(
    source: &mut Source<'_>,
    mut look: impl FnMut(&Fields) -> ControlFlow<()>,
) -> Result<(), Error> {
    let mut table = open(source)?;
    while let Ok(Some(fields)) = table.next_row()
        && look(fields).is_continue()
    {}
    Ok(source.read_again()?)
}

impl Table<'_, '_> {
    /// The next row that holds anything.
    pub(super) fn next_row(&mut self) -> Result<Option<&Fields>, Error> {
        if std::mem::take(&mut self.row_waits) {
            return Ok(Some(&self.fields));
        }
        while let Some((number, line)) = self.text.line()? {
            self.fields.split(number, line)?;
            if self.fields.all().any(|field| !field.is_empty()) && !line.starts_with("; ") {
                return Ok(Some(&self.fields));
            }
        }
        Ok(None)
    }
}
