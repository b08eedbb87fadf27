//! What the builders of the three `command` modules return.

use crate::Switch;

/// The table in which an opcode has its meaning. The same byte is another instruction in another
/// register bank, or on another chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Table {
    /// The icon address, which every chip has.
    Icons,
    /// The SSD1803 and SSD1803A with RE = 0.
    Base,
    /// The SSD1803 and SSD1803A with RE = 1.
    Extended,
    /// The SSD1800, which has no banks.
    Ssd1800,
    /// The SSD1803's own instructions, whose opcodes all differ.
    Ssd1803,
    /// The SSD1803A's own, with RE = 0 and IS = 0.
    Ssd1803aBase,
    /// The SSD1803A's own, with RE = 0 and IS = 1.
    Ssd1803aSpecial,
    /// The SSD1803A's own, with RE = 1.
    Ssd1803aExtended,
}

/// An instruction to a character chip. Give it to the driver's `send`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Command {
    opcode: u8,
    parameter: Option<u8>,
    table: Table,
}

impl Command {
    /// The byte to send as a command.
    pub const fn opcode(self) -> u8 {
        self.opcode
    }

    /// The byte to send after it as data, if there is one.
    pub const fn parameter(self) -> Option<u8> {
        self.parameter
    }
}

impl Table {
    /// The table that `command` was built from.
    pub const fn of(command: Command) -> Self {
        command.table
    }

    /// An instruction of one byte.
    pub const fn command(self, opcode: u8) -> Command {
        Command {
            opcode,
            parameter: None,
            table: self,
        }
    }

    /// An instruction that a data byte follows.
    pub const fn command_with(self, opcode: u8, parameter: u8) -> Command {
        Command {
            opcode,
            parameter: Some(parameter),
            table: self,
        }
    }
}

/// Bit number `position` of an opcode.
pub const fn switch_at(opcode: u8, position: u8) -> Switch {
    if opcode >> (position & 7) & 1 == 1 {
        Switch::On
    } else {
        Switch::Off
    }
}
