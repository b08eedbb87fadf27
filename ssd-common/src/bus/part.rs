use embedded_hal::digital::PinState;

/// Which side of the chip a byte belongs to: the level of its D/C or RS line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// Low: instructions when writing, status when reading.
    Command,
    /// High: RAM contents, and on some chips the parameters of an instruction.
    Data,
}

impl From<Register> for PinState {
    fn from(register: Register) -> Self {
        match register {
            Register::Command => Self::Low,
            Register::Data => Self::High,
        }
    }
}

/// Consecutive bytes for one [`Register`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Part<'a> {
    register: Register,
    bytes: &'a [u8],
}

impl<'a> Part<'a> {
    /// Bytes to send with D/C low.
    pub const fn command(bytes: &'a [u8]) -> Self {
        Self {
            register: Register::Command,
            bytes,
        }
    }

    /// Bytes to send with D/C high.
    pub const fn data(bytes: &'a [u8]) -> Self {
        Self {
            register: Register::Data,
            bytes,
        }
    }

    /// Where the bytes go.
    pub const fn register(&self) -> Register {
        self.register
    }

    /// The bytes, which may be none. Drivers keep them in RAM.
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }
}
