//! The lines between a microcontroller and the chip, as a logic analyser sees them.

use crate::Interface;

/// The discriminant is the line's bit in [`Levels`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    Scl,
    Sda,
    Sck,
    Mosi,
    Miso,
    Cs,
    Dc,
    E,
    Rw,
    Wr,
    Rd,
    Reset,
}

use Role::*;

impl Role {
    const NAMES: [&str; 20] = [
        "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "scl", "sda", "sck", "mosi", "miso", "cs",
        "dc", "e", "rw", "wr", "rd", "reset",
    ];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub(crate) const fn mask(self) -> u32 {
        1 << self as u32
    }
}

/// A bit for each role, set if the line is high. D7 to D0 are the low byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Levels(pub(crate) u32);

impl Levels {
    pub(crate) fn is_high(self, role: Role) -> bool {
        self.0 & role.mask() != 0
    }

    /// Sets all the lines in `mask`.
    pub(crate) fn set(&mut self, mask: u32, high: bool) {
        self.0 = if high { self.0 | mask } else { self.0 & !mask };
    }
}

impl Interface {
    pub(crate) fn roles(self) -> &'static [Role] {
        match self {
            Self::I2c => &[Scl, Sda, Reset],
            Self::FourWire => &[Sck, Mosi, Cs, Dc, Reset],
            Self::LengthPrefixed | Self::NineBit => &[Sck, Mosi, Cs, Reset],
            Self::StartByte => &[Sck, Mosi, Miso, Cs, Reset],
            Self::Parallel6800 => &[E, Rw, Cs, Dc, Reset, D0, D1, D2, D3, D4, D5, D6, D7],
            Self::Parallel8080 => &[Wr, Rd, Cs, Dc, Reset, D0, D1, D2, D3, D4, D5, D6, D7],
            Self::Nibble6800 => &[E, Rw, Cs, Dc, Reset, D4, D5, D6, D7],
            Self::Nibble8080 => &[Wr, Rd, Cs, Dc, Reset, D4, D5, D6, D7],
        }
    }
}
