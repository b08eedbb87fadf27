//! What a replay leaves to look at.

use std::fmt;

use super::Remark;
use super::event::Sampling;
use super::units::span;
use crate::verdict::{Verdict, Verdicts};
use crate::wire::Role;
use crate::{Screen, Sim};

/// A chip that has taken a file's traffic, and what the file showed about the wires.
#[derive(Debug)]
pub struct Outcome {
    pub(super) sim: Sim,
    /// The same chip from other display RAM. Where the two differ, the capture wrote nothing.
    pub(super) twin: Option<Sim>,
    pub(super) remarks: Vec<Remark>,
    pub(super) channels: Vec<(Role, Option<String>)>,
    pub(super) timing: Option<Timing>,
    pub(super) is_empty_trace: bool,
}

impl Outcome {
    /// The chip, for its glass, violations and notes.
    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    /// As [`Sim::screen`], with `░` in the cells that a capture from mid-stream never wrote.
    pub fn screen(&self) -> Option<Screen> {
        let mut screen = self.sim.screen()?;
        if let Some(twin) = self.twin.as_ref().and_then(Sim::screen) {
            let pairs = screen
                .cells
                .iter_mut()
                .flatten()
                .zip(twin.cells.iter().flatten());
            for (cell, _) in pairs.filter(|(cell, other)| cell.code != other.code) {
                cell.character = '░';
            }
        }
        Some(screen)
    }

    /// What the capture shows about the wires, and what was assumed to read it.
    pub fn remarks(&self) -> &[Remark] {
        &self.remarks
    }

    /// Each role of the bus, such as `scl`, with the name of the channel that was taken for it, or
    /// `None` if the line counts as tied off. A trace and a table of I2C bytes have no roles.
    pub fn channels(&self) -> impl Iterator<Item = (&str, Option<&str>)> {
        let channels = self.channels.iter();
        channels.map(|(role, channel)| (role.name(), channel.as_deref()))
    }

    /// `None` for a trace, which has no times.
    pub fn timing(&self) -> Option<&Timing> {
        self.timing.as_ref()
    }

    /// Whether the file is a trace without a C or D line.
    pub fn is_empty_trace(&self) -> bool {
        self.is_empty_trace
    }
}

/// The verdict on each timing rule that a capture put to the test. It prints as a line for each
/// verdict that occurs.
#[derive(Debug)]
pub struct Timing {
    pub(super) sampling: Sampling,
    pub(super) verdicts: Verdicts,
}

impl Timing {
    /// Each rule's name, whose wording may change, with its verdict.
    pub fn rules(&self) -> impl Iterator<Item = (&str, Verdict)> {
        self.verdicts.rules.iter().copied()
    }
}

impl fmt::Display for Timing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let period = span(self.verdicts.resolution);
        let unprovable = match self.sampling {
            Sampling::Untimed => "not provable without a sample rate".into(),
            Sampling::ByTransfer => "not provable without a time for each byte".into(),
            Sampling::Unstated => format!(
                "not provable at this sample rate (taken as a sample every {period}, the smallest \
                 gap)"
            ),
            _ => format!("not provable at this sample rate (a sample every {period})"),
        };
        for (verdict, words) in [
            (Verdict::Met, "met"),
            (Verdict::NotProvable, &unprovable),
            (Verdict::Broken, "broken"),
        ] {
            let rules = self.rules().filter(|&(_, found)| found == verdict);
            let names = Vec::from_iter(rules.map(|(name, _)| name));
            if !names.is_empty() {
                writeln!(f, "{words}: {}", names.join(", "))?;
            }
        }
        Ok(())
    }
}
