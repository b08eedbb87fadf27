//! The fields of a row.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::SEPARATORS;
use crate::capture::Error;

const MOST_COLUMNS: usize = 4096;

pub(in crate::capture::formats) struct Fields {
    reader: Reader,
    pub(in crate::capture::formats) line: usize,
    /// The line that was split last. A file with a row for each sample mostly repeats it.
    source: String,
    pub(in crate::capture::formats) is_repeat: bool,
    text: String,
    ends: Vec<usize>,
    count: usize,
}

impl Fields {
    /// For rows with the separator of `header`.
    pub(super) fn like(header: &str) -> Self {
        let outside_quotes = || header.split('"').step_by(2);
        let count = |separator: &char| {
            outside_quotes()
                .map(|part| part.matches(*separator).count())
                .sum::<usize>()
        };
        let separator = SEPARATORS
            .into_iter()
            .rev()
            .max_by_key(count)
            .unwrap_or(',');
        Self {
            reader: ReaderBuilder::new().delimiter(separator as u8).build(),
            line: 0,
            source: String::new(),
            is_repeat: false,
            text: String::new(),
            ends: vec![0; MOST_COLUMNS],
            count: 0,
        }
    }

    pub(super) fn split(&mut self, number: usize, line: &str) -> Result<(), Error> {
        (self.line, self.is_repeat) = (number, line == self.source);
        if self.is_repeat {
            return Ok(());
        }
        line.clone_into(&mut self.source);
        let mut bytes = std::mem::take(&mut self.text).into_bytes();
        bytes.resize(line.len() + 1, 0);
        self.reader.reset();
        let (_, _, len, count) =
            self.reader
                .read_record(line.as_bytes(), &mut bytes, &mut self.ends);
        // No input stands for the end of the record.
        let (result, _, _, last) =
            self.reader
                .read_record(&[], &mut bytes[len..], &mut self.ends[count..]);
        if result == ReadRecordResult::OutputEndsFull {
            return Err(self.damaged(format!("there are over {MOST_COLUMNS} columns")));
        }
        bytes.truncate(len);
        (self.text, self.count) = (String::from_utf8(bytes).unwrap_or_default(), count + last);
        Ok(())
    }

    pub(in crate::capture::formats) fn all(&self) -> impl Iterator<Item = &str> {
        (0..self.count).map(|column| self.or_empty(Some(column)))
    }

    /// Empty for a column that the file or the row lacks.
    pub(in crate::capture::formats) fn or_empty(&self, column: Option<usize>) -> &str {
        let Some(column) = column.filter(|&column| column < self.count) else {
            return "";
        };
        let start = column.checked_sub(1).map_or(0, |before| self.ends[before]);
        // A quote is left only where a space came before it.
        self.text
            .get(start..self.ends[column])
            .unwrap_or_default()
            .trim()
            .trim_matches('"')
    }

    pub(in crate::capture::formats) fn get(&self, column: usize) -> Result<&str, Error> {
        if column >= self.count {
            return Err(self.damaged(format!("the row ends before column {}", column + 1)));
        }
        Ok(self.or_empty(Some(column)))
    }

    pub(in crate::capture::formats) fn damaged(&self, cause: String) -> Error {
        Error::damaged(self.line, cause)
    }
}
