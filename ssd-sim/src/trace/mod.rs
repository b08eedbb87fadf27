//! Command and data bytes as text.

mod error;
mod parse;

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;

pub use error::TraceError;
pub(crate) use parse::parse;

use crate::interface::Register;

pub(crate) const LARGEST_FILE: u64 = 64 << 20;
const BYTES_PER_LINE: usize = 32;

/// Files without this comment are version 1 too.
const VERSION_MARK: &str = "ssd-trace version";
const VERSION: &str = "1";

/// One byte of a trace.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sent {
    pub(crate) line: usize,
    pub(crate) register: Register,
    pub(crate) byte: u8,
    /// It is the first after a C or D.
    pub(crate) begins_run: bool,
}

// A byte takes at least two characters in a file, so a trace in memory is no larger than that.
const DATA: u8 = 0x80;
const BEGINS_RUN: u8 = 0x40;
/// The lines since the byte before. All ones stands for the next of the `long_steps`.
const STEP: u8 = 0x3F;

/// What was sent to a chip, without timing. It prints in the format that it parses:
///
/// ```
/// let trace = ssd_sim::Trace::parse(b"c:0x3a, 0x09  # commands\r\nD 48 69")?;
/// assert_eq!(trace.to_string(), "# ssd-trace version 1\nC 3A 09\nD 48 69\n");
/// # Ok::<(), ssd_sim::TraceError>(())
/// ```
///
/// Traces are equal if they send the same commands and data, however their lines are laid out.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// Each byte with its marks.
    bytes: Vec<(u8, u8)>,
    long_steps: Vec<usize>,
    last_line: usize,
    last_run_len: usize,
}

impl Trace {
    /// Reads a trace file. One over 64 MiB is refused.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, TraceError> {
        let file = File::open(path)?;
        if file.metadata()?.len() > LARGEST_FILE {
            return Err(TraceError::TooLarge);
        }
        // A pipe has no length to ask for.
        let mut input = file.take(LARGEST_FILE + 1);
        let trace = Self::read(&mut input);
        if input.limit() == 0 {
            return Err(TraceError::TooLarge);
        }
        trace
    }

    /// Reads a trace from the contents of a file, in UTF-8, UTF-16 or UTF-32.
    pub fn parse(contents: &[u8]) -> Result<Self, TraceError> {
        if contents.len() as u64 > LARGEST_FILE {
            return Err(TraceError::TooLarge);
        }
        Self::read(contents)
    }

    fn read(input: impl Read) -> Result<Self, TraceError> {
        let mut trace = Self::default();
        parse(input, |sent| trace.push(sent))?;
        Ok(trace)
    }

    /// Whether it holds no command and no data byte.
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub(crate) fn len(&self) -> usize {
        self.bytes.len()
    }

    /// Keeps the first `len` bytes.
    pub(crate) fn truncate(&mut self, len: usize) {
        self.bytes.truncate(len);
    }

    fn push(&mut self, sent: Sent) {
        let step = sent.line - std::mem::replace(&mut self.last_line, sent.line);
        if step >= STEP.into() {
            self.long_steps.push(step);
        }
        let marks = step.min(STEP.into()) as u8
            | if sent.begins_run { BEGINS_RUN } else { 0 }
            | if sent.register == Register::Data {
                DATA
            } else {
                0
            };
        self.bytes.push((sent.byte, marks));
        self.last_run_len = if sent.begins_run {
            1
        } else {
            self.last_run_len + 1
        };
    }

    pub(crate) fn record(&mut self, register: Register, byte: u8) {
        let last = self
            .bytes
            .last()
            .map(|(_, marks)| Register::at_level(marks & DATA != 0));
        let begins_run = last != Some(register) || self.last_run_len >= BYTES_PER_LINE;
        self.push(Sent {
            // Numbered as it will print, after the version line.
            line: self.last_line.max(1) + usize::from(begins_run),
            register,
            byte,
            begins_run,
        });
    }

    pub(crate) fn sent(&self) -> impl Iterator<Item = Sent> {
        let (mut line, mut long_steps) = (0, self.long_steps.iter());
        self.bytes.iter().map(move |&(byte, marks)| {
            line += match marks & STEP {
                STEP => long_steps.next().copied().unwrap_or_default(),
                step => step.into(),
            };
            Sent {
                line,
                register: Register::at_level(marks & DATA != 0),
                byte,
                begins_run: marks & BEGINS_RUN != 0,
            }
        })
    }

    /// Each byte with its register.
    fn traffic(&self) -> impl Iterator<Item = (Register, u8)> {
        self.sent().map(|sent| (sent.register, sent.byte))
    }

    /// Its text without the version line: a line break before each run, and none at the end.
    pub(crate) fn runs(&self) -> impl fmt::Display {
        Runs(self)
    }
}

struct Runs<'a>(&'a Trace);

impl fmt::Display for Runs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.sent().try_for_each(|sent| {
            if sent.begins_run {
                write!(f, "\n{}", sent.register.letter())?;
            }
            write!(f, " {:02X}", sent.byte)
        })
    }
}

impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        self.traffic().eq(other.traffic())
    }
}

impl Eq for Trace {}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "# {VERSION_MARK} {VERSION}{}", self.runs())
    }
}
