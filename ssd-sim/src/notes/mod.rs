//! Why the glass shows what it does.

pub(crate) mod bus;
mod cause;
pub(crate) mod checks;
pub(crate) mod coverage;
mod cure;
mod decode;
pub(crate) mod drive;
pub(crate) mod expander;
mod habits;
mod libraries;
mod misdirected;
pub(crate) mod opening;
mod order;
mod pin_states;
mod sense;
pub(crate) mod start_up;
mod suppose;

use std::fmt;

pub use cause::Cause;
pub(crate) use cure::Cure;

use crate::interface::Register;
use crate::{Sim, Trace};

/// What is true of any chip that was never started.
pub(crate) const DARK: &[Cause] = &[
    Cause::Asleep,
    Cause::OscillatorOff,
    Cause::BoosterOff,
    Cause::RegulatorOff,
    Cause::FollowerOff,
    Cause::DriveTooLow,
    Cause::DisplayOff,
];

/// One reason why the glass does not show what was probably meant. It prints as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    cause: Cause,
    finding: String,
    instruction: &'static str,
    cure: Cure,
    advice: String,
    includes: &'static [Cause],
    hides: &'static [Cause],
}

impl Note {
    /// What is wrong.
    pub fn cause(&self) -> Cause {
        self.cause
    }

    /// What to send after the traffic so far and the cures of the notes before this one.
    ///
    /// It is empty where no instruction helps. If text or pixels were lost, the note says to write
    /// them again.
    pub fn cure(&self) -> Trace {
        self.cure.to_trace()
    }

    pub(crate) fn new(cause: Cause, finding: impl Into<String>) -> Self {
        Self {
            cause,
            finding: finding.into(),
            instruction: "",
            cure: Cure::default(),
            advice: String::new(),
            includes: &[],
            hides: &[],
        }
    }

    /// `instruction` is the datasheet's name for what `cure` is about.
    pub(crate) fn send(self, instruction: &'static str, cure: Cure) -> Self {
        Self {
            instruction,
            cure,
            ..self
        }
    }

    /// The notes that come straight after it with these causes are its symptoms. Their cures join its own.
    pub(crate) fn including(self, includes: &'static [Cause]) -> Self {
        Self { includes, ..self }
    }

    /// Later notes with these causes are its symptoms, and go away when its advice is followed.
    pub(crate) fn hiding(self, hides: &'static [Cause]) -> Self {
        Self { hides, ..self }
    }

    /// The same cure, for a cause that lies deeper.
    pub(crate) fn blaming(self, cause: Cause, finding: String) -> Self {
        Self {
            cause,
            finding,
            ..self
        }
    }

    pub(crate) fn sends(&self, opcode: u8) -> bool {
        self.cure.0.contains(&(Register::Command, opcode))
    }

    pub(crate) fn advise(self, advice: impl Into<String>) -> Self {
        Self {
            advice: advice.into(),
            ..self
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.finding)?;
        match (self.instruction, self.advice.as_str()) {
            ("", "") => return Ok(()),
            ("", advice) => return write!(f, "; {advice}"),
            _ => {}
        }
        write!(f, "; send {} ({})", self.cure, self.instruction)?;
        if !self.advice.is_empty() {
            write!(f, ", then {}", self.advice)?;
        }
        Ok(())
    }
}

impl Sim {
    /// Explains a blank or wrong glass, as it is now. Traffic that gives a sound picture gets no note.
    ///
    /// The first note is the cause. A mistake in the wires, the framing or the choice of library is
    /// the only note, as all else would be its symptoms.
    ///
    /// A note is no violation: a display that was switched off on purpose gets one too.
    ///
    /// ```
    /// use ssd_sim::{Cause, Panel, Sim, Trace};
    ///
    /// let trace = Trace::parse(b"C 3A 09 06 1E 39 1B 6E 53 72 38 0C")?;
    /// let notes = Sim::replay(Panel::dogm204(), &trace).notes();
    /// assert_eq!(notes[0].cause(), Cause::BoosterOff);
    /// assert_eq!(notes[0].cure(), Trace::parse(b"C 39 57 38")?);
    /// # Ok::<(), ssd_sim::TraceError>(())
    /// ```
    pub fn notes(&self) -> Vec<Note> {
        self.board().notes()
    }
}

/// The note for a picture that is flipped one way only. Both ways is upside down, which is legible.
pub(crate) fn mirrored(flip_x: bool, flip_y: bool) -> Option<Note> {
    let how = match (flip_x, flip_y) {
        (true, false) => "left to right: the SEG direction",
        (false, true) => "top to bottom: the COM direction",
        _ => return None,
    };
    let finding = format!("the picture is mirrored {how} is reversed for this glass");
    Some(Note::new(Cause::Mirrored, finding))
}
