//! Command and data bytes as text.

mod encoding;
mod error;
mod parse;

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;

pub use error::TraceError;

use crate::interface::Register;

const LARGEST_FILE: u64 = 64 << 20;
const BYTES_PER_LINE: usize = 32;

/// Files without this comment are version 1 too.
const VERSION_MARK: &str = "ssd-trace version";
const VERSION: &str = "1";

/// The bytes of one line.
#[derive(Clone, Debug)]
struct Run {
    line: u32,
    register: Register,
    len: u32,
}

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
    runs: Vec<Run>,
    bytes: Vec<u8>,
}

impl Trace {
    /// Reads a trace file. One over 64 MiB is refused.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, TraceError> {
        let file = File::open(path)?;
        if file.metadata()?.len() > LARGEST_FILE {
            return Err(TraceError::TooLarge);
        }
        // A pipe has no length to ask for.
        let mut contents = Vec::new();
        file.take(LARGEST_FILE + 1).read_to_end(&mut contents)?;
        Self::parse(&contents)
    }

    /// Reads a trace from the contents of a file, in UTF-8 or UTF-16.
    pub fn parse(contents: &[u8]) -> Result<Self, TraceError> {
        if contents.len() as u64 > LARGEST_FILE {
            return Err(TraceError::TooLarge);
        }
        parse::parse(&encoding::decode(contents))
    }

    /// Whether it holds no command and no data byte.
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub(crate) fn record(&mut self, register: Register, byte: u8) {
        self.bytes.push(byte);
        match self.runs.last_mut() {
            Some(run) if run.register == register && (run.len as usize) < BYTES_PER_LINE => {
                run.len += 1
            }
            // Numbered as it will print, after the version line.
            _ => self.runs.push(Run {
                line: self.runs.len() as u32 + 2,
                register,
                len: 1,
            }),
        }
    }

    /// Each line's number, register and bytes.
    pub(crate) fn runs(&self) -> impl Iterator<Item = (usize, Register, &[u8])> {
        self.runs.iter().scan(self.bytes.as_slice(), |rest, run| {
            Some((
                run.line as usize,
                run.register,
                rest.split_off(..run.len as usize)?,
            ))
        })
    }

    /// Each byte with its register.
    fn traffic(&self) -> impl Iterator<Item = (Register, u8)> {
        self.runs()
            .flat_map(|(_, register, bytes)| bytes.iter().map(move |&byte| (register, byte)))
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
        writeln!(f, "# {VERSION_MARK} {VERSION}")?;
        for (_, register, bytes) in self.runs() {
            f.write_str(if register == Register::Command {
                "C"
            } else {
                "D"
            })?;
            bytes.iter().try_for_each(|byte| write!(f, " {byte:02X}"))?;
            writeln!(f)?;
        }
        Ok(())
    }
}
