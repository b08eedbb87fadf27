//! Scripts: the order of instructions as plain tables.

use super::command::{self, Command};
use super::registers::{Flag, Shadow};
use crate::Switch::{Off, On};
use crate::register::bit;
use crate::text::values::Direction;

/// One byte to send. A step whose byte the copy lacks is left out.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub(crate) shadow: Shadow,
    /// These are set, whatever the copy says.
    pub(crate) bits: u8,
}

/// Steps in the order of sending.
pub type Script = &'static [Step];

impl Step {
    /// The entry mode in which RAM is written.
    pub const PLAIN_ENTRY: Self = Self::fixed(command::entry_mode(Direction::Right, Off));

    /// A byte of the copy.
    pub const fn of(shadow: Shadow) -> Self {
        Self { shadow, bits: 0 }
    }

    /// A byte of the copy, with a flag on.
    pub const fn forcing(Flag(shadow, position): Flag) -> Self {
        let bits = bit(On, position);
        Self { shadow, bits }
    }

    /// An instruction that never changes.
    pub const fn fixed(command: Command) -> Self {
        let (shadow, bits) = (Shadow::Nothing, command.opcode());
        Self { shadow, bits }
    }

    /// One that takes as long as a clear or a home.
    pub const fn slow(command: Command) -> Self {
        let (shadow, bits) = (Shadow::NothingButSlow, command.opcode());
        Self { shadow, bits }
    }
}
