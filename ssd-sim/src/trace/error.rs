use std::{fmt, io};

/// Why a trace could not be read.
#[derive(Debug)]
#[non_exhaustive]
pub enum TraceError {
    /// The file could not be read.
    Io(io::Error),
    /// The file is over 64 MiB.
    TooLarge,
    /// A line is not part of the format.
    #[non_exhaustive]
    Syntax {
        /// Its number, from 1.
        line: usize,
        /// What is wrong with it, for people.
        cause: String,
    },
}

impl From<io::Error> for TraceError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl fmt::Display for TraceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::TooLarge => f.write_str("the file is too large: a trace may be at most 64 MiB"),
            Self::Syntax { line, cause } => write!(f, "line {line}: {cause}"),
        }
    }
}

impl std::error::Error for TraceError {}
