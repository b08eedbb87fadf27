//! Traffic that the datasheet forbids.

use std::fmt;
use std::time::Duration;

/// What sort of rule was broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ViolationKind {
    /// A reserved or test-mode instruction.
    Reserved,
    /// A parameter, address or window that the chip does not allow.
    Range,
    /// An instruction or pixel was left unfinished.
    Incomplete,
    /// An instruction or data byte came without what must precede it.
    Sequence,
    /// The chip was still working on something else, and ignored this. Where the execution time is
    /// only assumed, as on the SSD1803A, the model executes the byte all the same.
    Busy,
    /// A strobe, setup, hold, clock or reset time was too short or too long.
    Timing,
    /// Both sides drove the data lines.
    Contention,
    /// The bytes do not follow the bus's framing, or the chip has no such bus.
    Framing,
    /// The settings would harm the chip or the glass.
    Drive,
}

/// One breach of the datasheet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// What sort of rule was broken.
    pub kind: ViolationKind,
    /// What happened, for people. The wording may change.
    pub message: String,
    /// Where the chip's datasheet gives the rule.
    pub citation: &'static str,
    /// When, since power came on.
    pub at: Duration,
    /// The line of the trace, in a replay.
    pub trace_line: Option<usize>,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.trace_line {
            Some(line) => write!(f, "line {line}")?,
            None => write!(f, "at {:?}", self.at)?,
        }
        write!(f, ": {} (datasheet: {})", self.message, self.citation)
    }
}
