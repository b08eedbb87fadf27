//! The chips, at the level of command and data bytes.

pub(crate) mod character;
pub(crate) mod meaning;
mod of_panel;
pub(crate) mod ssd1770;
pub(crate) mod ssd1800;
pub(crate) mod ssd1803;
pub(crate) mod ssd1803a;
pub(crate) mod ssd1850;

use std::fmt::{Arguments, Debug};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Duration;

use meaning::Meaning;

use crate::drive::Excitation;
use crate::interface::Register;
use crate::noise::Dice;
use crate::notes::{Cure, Note};
use crate::verdict::{Verdict, Verdicts};
use crate::wire::Timing;
use crate::{
    ForbiddenOpcode, Interface, Noise, OpcodeKind, Picture, Screen, Violation, ViolationKind,
};

/// Keeps a flood of bad traffic from filling memory.
const MOST_VIOLATIONS: usize = 1_000;

pub(crate) trait Chip: Debug + Send {
    fn timing(&self) -> &'static Timing;
    fn interfaces(&self) -> &'static [Interface];

    /// What a reset pulse or power-on does.
    fn reset(&mut self, bench: &mut Bench);
    fn command(&mut self, byte: u8, bench: &mut Bench);
    fn data(&mut self, byte: u8, bench: &mut Bench);
    fn read_status(&mut self, bench: &mut Bench) -> u8;
    fn read_data(&mut self, bench: &mut Bench) -> u8;

    fn take(&mut self, register: Register, byte: u8, bench: &mut Bench) {
        match register {
            Register::Command => self.command(byte, bench),
            Register::Data => self.data(byte, bench),
        }
    }

    /// What the chip would make of `byte` if it came now.
    fn meaning(&self, register: Register, byte: u8) -> Meaning;
    fn notes(&self) -> Vec<Note>;
    /// A byte that was on the bus and is neither a command nor data.
    fn overhear(&mut self, _: u8) {}

    /// What makes a freshly reset chip show its RAM on this glass.
    fn usual_start(&self) -> Cure;
    /// Takes RAM as written and blank, and the chip as in step with the bus.
    fn assume_running(&mut self, interface: Interface);

    /// A serial or I2C read of data begins.
    fn open_read(&mut self, _: &mut Bench) {}

    /// Whether a parallel byte takes two strobes.
    fn takes_nibbles(&self, interface: Interface) -> bool {
        interface.has_four_lines()
    }

    /// On the length-prefixed bus, whether announced data bytes are still to come.
    fn awaits_data(&self) -> bool {
        false
    }

    /// Forgets an instruction that waits for more bytes.
    fn end_instruction(&mut self) {}

    fn disturb(&mut self, noise: Noise, dice: &mut Dice);

    /// Differs whenever the glass or the icons may, and is far cheaper than drawing them.
    fn fingerprint(&self) -> u64;
    fn glass(&self, now: u64) -> Picture;
    /// `None` while the power circuits are off.
    fn excitation(&self) -> Option<Excitation>;
    /// Whether this pixel of [`glass`](Self::glass) gets any voltage.
    fn scans(&self, x: usize, y: usize) -> bool;
    fn icons(&self) -> Vec<u8>;
    fn registers(&self) -> &dyn Debug;

    fn ram(&self) -> Option<Picture> {
        None
    }

    fn screen(&self) -> Option<Screen> {
        None
    }
}

/// What a chip sees of the world: the clock, in nanoseconds, and the record of violations.
#[derive(Debug, Default)]
pub(crate) struct Bench {
    pub(crate) now: u64,
    pub(crate) busy_until: u64,
    pub(crate) stuck_busy: bool,
    /// `None` in a replay, which has no bus and no timing.
    pub(crate) interface: Option<Interface>,
    pub(crate) trace_line: Option<usize>,
    pub(crate) violations: Vec<Violation>,
    pub(crate) forbidden: Vec<ForbiddenOpcode>,
    /// Since the last reset.
    pub(crate) ignored_while_busy: usize,
    /// Whether a picture was ever scrolled, if only before a loss of power.
    pub(crate) has_scrolled: bool,
    /// How often a byte's value or order was a violation.
    pub(crate) refusals: usize,
    /// Kept only for a capture.
    pub(crate) verdicts: Option<Verdicts>,
}

impl Bench {
    pub(crate) fn report(
        &mut self,
        kind: ViolationKind,
        citation: &'static str,
        message: Arguments<'_>,
    ) {
        self.refusals += usize::from(matches!(
            kind,
            ViolationKind::Range | ViolationKind::Sequence
        ));
        if self.violations.len() < MOST_VIOLATIONS {
            self.violations.push(Violation {
                kind,
                message: message.to_string(),
                citation,
                at: Duration::from_nanos(self.now),
                trace_line: self.trace_line,
            });
        }
    }

    /// Records that the chip took `opcode`, which need not be a violation.
    pub(crate) fn took(&mut self, kind: OpcodeKind, opcode: u8) {
        if self.forbidden.len() < MOST_VIOLATIONS {
            let at = Duration::from_nanos(self.now);
            self.forbidden.push(ForbiddenOpcode { opcode, kind, at });
        }
    }

    pub(crate) fn reserved(&mut self, citation: &'static str, byte: u8) {
        self.refuse(OpcodeKind::Reserved, citation, byte);
    }

    pub(crate) fn refuse(&mut self, kind: OpcodeKind, citation: &'static str, byte: u8) {
        self.took(kind, byte);
        self.report(
            ViolationKind::Reserved,
            citation,
            format_args!("command {byte:02X} is reserved"),
        );
    }

    /// Reports `what` if less than `least` has passed since `since`.
    pub(crate) fn require(
        &mut self,
        since: Option<u64>,
        least: u64,
        what: &'static str,
        citation: &'static str,
    ) {
        let Some(passed) = since.map(|since| self.now.saturating_sub(since)) else {
            return;
        };
        if self.falls_short(what, passed, least) && self.interface.is_some() {
            self.report(
                ViolationKind::Timing,
                citation,
                format_args!("{what} was {passed} ns and must be at least {least} ns"),
            );
        }
    }

    /// Whether the time is certainly too short, given how finely it was measured.
    fn falls_short(&mut self, rule: &'static str, measured: u64, least: u64) -> bool {
        let Some(verdicts) = self.verdicts.as_mut().filter(|_| least > 0) else {
            return measured < least;
        };
        let verdict = Verdict::at_least(least, measured, verdicts.resolution);
        verdicts.record(rule, verdict);
        verdict == Verdict::Broken
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.stuck_busy || self.now < self.busy_until
    }

    /// Whether a start line scrolls on purpose: it moves a picture, or the program has moved one
    /// before, and is restoring it after a loss of power.
    pub(crate) fn is_scroll(&mut self, start: u8, has_pixels: bool) -> bool {
        self.has_scrolled |= has_pixels && start != 0;
        has_pixels || self.has_scrolled
    }

    /// Whether the chip can take `byte`. Reports it if not.
    pub(crate) fn is_ready_for(&mut self, byte: u8, citation: &'static str) -> bool {
        let ready = self.check_ready(byte, citation);
        self.ignored_while_busy += usize::from(!ready);
        ready
    }

    /// As [`is_ready_for`](Self::is_ready_for), for a chip whose execution times are only assumed:
    /// an early byte is reported, and taken.
    pub(crate) fn may_be_ready_for(&mut self, byte: u8, citation: &'static str) -> bool {
        let ready = self.check_ready(byte, citation) || !self.stuck_busy;
        self.ignored_while_busy += usize::from(!ready);
        ready
    }

    fn check_ready(&mut self, byte: u8, citation: &'static str) -> bool {
        let busy = self.falls_short("execution time", self.now, self.busy_until) || self.stuck_busy;
        if busy {
            let left = self.busy_until.saturating_sub(self.now);
            self.report(
                ViolationKind::Busy,
                citation,
                format_args!("byte {byte:02X} came {left} ns before the chip was ready"),
            );
        }
        !busy
    }

    pub(crate) fn work_for(&mut self, ns: u64) {
        if self.interface.is_some() {
            self.busy_until = self.busy_until.max(self.now.saturating_add(ns));
        }
    }
}

/// Reports a harmful state when it begins, not again for every byte while it lasts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Alarm {
    reported: Option<String>,
    excused: bool,
}

impl Alarm {
    pub(crate) fn update(&mut self, harm: Option<(&'static str, String)>, bench: &mut Bench) {
        self.excused &= harm.is_some();
        if let Some((citation, message)) = &harm
            && !self.excused
            && self.reported.as_ref() != Some(message)
        {
            bench.report(ViolationKind::Drive, citation, format_args!("{message}"));
        }
        self.reported = harm.map(|(_, message)| message);
    }

    /// Harm that noise began is not reported for as long as it lasts.
    pub(crate) fn excuse(&mut self, harmful: bool) {
        self.excused = harmful;
    }
}

/// What uncleared RAM holds: the same on every run, and nothing that a driver would write.
pub(crate) fn noise(index: usize) -> u8 {
    let mixed = (index as u32 + 1).wrapping_mul(0x9E37_79B9);
    ((mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B) >> 24) as u8
}

/// The same for all undriven glass, whatever `state` is.
pub(crate) fn fingerprint(driven: bool, state: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    driven.then_some(state).hash(&mut hasher);
    hasher.finish()
}

pub(crate) fn bit(byte: u8, position: u8) -> bool {
    byte >> position & 1 == 1
}
