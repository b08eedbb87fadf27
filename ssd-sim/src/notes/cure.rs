//! The bytes that a note says to send.

use std::fmt;

use crate::Trace;
use crate::interface::Register;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cure(pub(super) Vec<(Register, u8)>);

impl Cure {
    /// Begins with commands.
    pub(crate) fn of(commands: impl IntoIterator<Item = u8>) -> Self {
        Self::default().commands(commands)
    }

    pub(crate) fn commands(self, bytes: impl IntoIterator<Item = u8>) -> Self {
        self.with(Register::Command, bytes)
    }

    pub(crate) fn data(self, bytes: impl IntoIterator<Item = u8>) -> Self {
        self.with(Register::Data, bytes)
    }

    pub(crate) fn then(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }

    fn with(mut self, register: Register, bytes: impl IntoIterator<Item = u8>) -> Self {
        self.0
            .extend(bytes.into_iter().map(|byte| (register, byte)));
        self
    }

    pub(crate) fn to_trace(&self) -> Trace {
        let mut trace = Trace::default();
        for &(register, byte) in &self.0 {
            trace.record(register, byte);
        }
        trace
    }
}

/// As lines of a trace with commas between them, and a long fill as its byte and count.
impl fmt::Display for Cure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, line) in self.0.chunk_by(|a, b| a.0 == b.0).enumerate() {
            let (register, first) = line[0];
            write!(
                f,
                "{}{}",
                if index == 0 { "" } else { ", " },
                register.letter()
            )?;
            if line.len() > 8 && line.iter().all(|&(_, byte)| byte == first) {
                write!(f, " {first:02X} x {}", line.len())?;
            } else {
                line.iter()
                    .try_for_each(|(_, byte)| write!(f, " {byte:02X}"))?;
            }
        }
        Ok(())
    }
}
