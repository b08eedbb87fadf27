/// An instruction to a character chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Command {
    opcode: u8,
    parameter: Option<u8>,
}

impl Command {
    #[doc(hidden)]
    pub const fn new(opcode: u8) -> Self {
        Self {
            opcode,
            parameter: None,
        }
    }

    #[doc(hidden)]
    pub const fn with_parameter(opcode: u8, parameter: u8) -> Self {
        Self {
            opcode,
            parameter: Some(parameter),
        }
    }

    /// The byte to send as a command.
    pub const fn opcode(self) -> u8 {
        self.opcode
    }

    /// The byte to send after it as data, if there is one.
    pub const fn parameter(self) -> Option<u8> {
        self.parameter
    }
}
