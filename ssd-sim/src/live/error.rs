use std::{fmt, io};

/// Why the terminal cannot show a panel.
#[non_exhaustive]
pub enum Error {
    /// Standard input or output is a pipe or a file, or the terminal cannot move its cursor.
    NoTerminal,
    /// Another [`Live`](super::Live) has the terminal.
    AlreadyOpen,
    /// The terminal could not be set up.
    Io(io::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoTerminal => f.write_str(
                "the live simulator needs a terminal for its input and output, and not a pipe, a \
                 file or TERM=dumb",
            ),
            Self::AlreadyOpen => f.write_str("the terminal already shows a panel"),
            Self::Io(error) => write!(f, "the terminal cannot be set up: {error}"),
        }
    }
}

/// The same words, since this is what `?` in `main` and `unwrap` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
