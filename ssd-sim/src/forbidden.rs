//! Opcodes that no accident may deliver.

use std::fmt;
use std::time::Duration;

use crate::Sim;

/// Why ordinary traffic must never hold an opcode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OpcodeKind {
    /// It is not in the command table.
    Reserved,
    /// It is for the factory's tests.
    TestMode,
    /// It sets or burns one-time programmable memory.
    Otp,
}

/// A reserved, test-mode or OTP opcode that the chip took.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ForbiddenOpcode {
    /// The byte. For a write to one of the SSD1800's test registers, the command that selected it.
    pub opcode: u8,
    /// Why it is forbidden.
    pub kind: OpcodeKind,
    /// When, since power first came on.
    pub at: Duration,
}

impl fmt::Display for ForbiddenOpcode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = match self.kind {
            OpcodeKind::Reserved => "reserved",
            OpcodeKind::TestMode => "test-mode",
            OpcodeKind::Otp => "OTP",
        };
        write!(f, "at {:?}: {kind} opcode {:02X}", self.at, self.opcode)
    }
}

impl Sim {
    /// The reserved, test-mode and OTP opcodes that the chip took since the last call: the first
    /// 1,000 of them. Resets, power cycles and [`take_violations`](Self::take_violations) leave the
    /// record alone.
    ///
    /// A well-formed OTP sequence is no violation, but it is listed here. Parameters, and bytes that
    /// a locked or busy chip ignored, are not.
    ///
    /// ```
    /// use ssd_sim::{OpcodeKind, Panel, Sim, Trace};
    ///
    /// let sim = Sim::replay(Panel::ssd1850(), &Trace::parse(b"C 81 83 82 F0")?);
    /// let taken = sim.take_forbidden_opcodes();
    /// assert_eq!((taken.len(), taken[0].opcode, taken[0].kind), (1, 0x82, OpcodeKind::Otp));
    /// # Ok::<(), ssd_sim::TraceError>(())
    /// ```
    pub fn take_forbidden_opcodes(&self) -> Vec<ForbiddenOpcode> {
        std::mem::take(&mut self.board().bench.forbidden)
    }
}
