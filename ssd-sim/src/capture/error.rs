use std::{fmt, io};

use crate::TraceError;

/// What sort of thing kept a file from being replayed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read or written.
    Io,
    /// The file is in no format that can be read.
    Unsupported,
    /// The file breaks the rules of its format.
    Damaged,
    /// The file is past a limit.
    TooLarge,
    /// The options do not fit the file or the panel.
    Options,
}

/// Why a file could not be replayed. It prints its place and its cause.
#[derive(Debug)]
pub struct Error {
    kind: ErrorKind,
    line: Option<usize>,
    cause: String,
}

impl Error {
    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The line of a text file, from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    pub(super) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self {
            kind,
            line: None,
            cause: cause.into(),
        }
    }

    pub(super) fn options(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Options, cause)
    }

    pub(super) fn unsupported(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, cause)
    }

    pub(super) fn damaged(line: usize, cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Damaged, cause).on_line(line)
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        Self {
            line: Some(line),
            ..self
        }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(ErrorKind::Io, error.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}

pub(super) fn of_trace(error: TraceError) -> Error {
    match error {
        TraceError::Io(error) => error.into(),
        TraceError::TooLarge => Error::new(ErrorKind::TooLarge, error.to_string()),
        TraceError::Syntax { line, cause } => Error::damaged(line, cause),
    }
}

/// Why a reader returns before the end of its file.
pub(super) enum Stop {
    /// The moment to show has passed.
    Enough,
    Failed(Error),
}

impl<E: Into<Error>> From<E> for Stop {
    fn from(error: E) -> Self {
        Self::Failed(error.into())
    }
}

/// A name from a file, for a line of a message. A long path keeps its end, which tells the most.
pub(super) fn printable(name: &str) -> String {
    const LONGEST: usize = 80;
    let cut = name.chars().count().saturating_sub(LONGEST);
    let kept = name.chars().skip(cut);
    let mark = (cut > 0).then_some('…');
    String::from_iter(
        mark.into_iter()
            .chain(kept.map(|c| if c.is_control() { '?' } else { c })),
    )
}

/// The first few of `names`, with commas between them.
pub(super) fn some_of(names: impl Iterator<Item = impl AsRef<str>>) -> String {
    const MOST: usize = 40;
    let mut names = names.map(|name| printable(name.as_ref()));
    let shown = Vec::from_iter(names.by_ref().take(MOST)).join(", ");
    match names.count() {
        0 if shown.is_empty() => "none".into(),
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}
