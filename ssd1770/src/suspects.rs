//! Works out a fault in the data lines from the status byte, which needs no instruction that a
//! fault could turn into OTP programming.

use crate::LineFault;

/// Instructions that each show in the status byte. Together they tell sound lines from any fault:
/// sleep out, inverse, display on, centre scroll and partial display.
pub(crate) const PROBES: [(u8, &[u8]); 5] = [
    (0x94, &[]),
    (0xA7, &[]),
    (0xAF, &[]),
    (0xAA, &[0, 1, 0, 0]),
    (0xA8, &[0, 0]),
];
/// Those of them that are a single byte.
pub(crate) const SWITCHES: [u8; 3] = [0x94, 0xA7, 0xAF];

/// Whole-screen scroll, asleep, normal display.
const RESET_STATUS: u8 = 0b1100_0110;
const UNDEFINED_STATUS: u8 = 0b0010_0000;
const OTP_OPCODES: [u8; 2] = [0xF6, 0xF8];

/// What the data lines may be like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wiring {
    Sound,
    Faulty(LineFault),
}

const fn mask(line: u8) -> u8 {
    1 << (line & 7)
}

impl Wiring {
    /// Sound lines, and the 44 single faults.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..=Self::LAST).filter_map(Self::numbered)
    }

    const LAST: u8 = 63;

    /// A number is two lines. Lower first is a swap; the other pairs stand for the rest.
    fn numbered(number: u8) -> Option<Self> {
        let (a, b) = (number >> 3 & 7, number & 7);
        Some(match (a, b) {
            _ if a < b => Self::Faulty(LineFault::Swapped(a, b)),
            _ if a == b => Self::Faulty(LineFault::StuckLow(a)),
            (_, 0) => Self::Faulty(LineFault::StuckHigh(a)),
            (2, 1) => Self::Faulty(LineFault::StuckHigh(0)),
            (3, 1) => Self::Sound,
            _ => return None,
        })
    }

    /// A byte after it has passed the lines, in either direction.
    fn pass(self, byte: u8) -> u8 {
        match self {
            Self::Faulty(LineFault::StuckLow(line)) => byte & !mask(line),
            Self::Faulty(LineFault::StuckHigh(line)) => byte | mask(line),
            Self::Faulty(LineFault::Swapped(a, b))
                if (byte & mask(a) == 0) != (byte & mask(b) == 0) =>
            {
                byte ^ mask(a) ^ mask(b)
            }
            _ => byte,
        }
    }

    /// A byte that these lines, rather than others, may turn into `opcode`.
    pub(crate) fn disguise(self, opcode: u8) -> u8 {
        match self {
            Self::Faulty(LineFault::StuckLow(line)) => opcode | mask(line),
            Self::Faulty(LineFault::StuckHigh(line)) => opcode & !mask(line),
            _ => self.pass(opcode),
        }
    }

    /// Whether `status` can be what comes back after a reset and this instruction.
    fn explains(self, opcode: u8, parameters: &[u8], status: u8) -> bool {
        let arrived = self.pass(opcode);
        let intact = |bits: u8| {
            arrived == opcode
                && parameters
                    .iter()
                    .all(|&byte| self.pass(byte) & bits == byte)
        };
        // The bits that differ from a reset, and those that garbled parameters leave open.
        let (changed, open) = match arrived {
            0x94 => (0x04, 0),
            0xA7 => (0x02, 0),
            0xAF => (0x08, 0),
            _ if parameters.is_empty() => (0, 0),
            0xAA if intact(0x3F) => (0xC0, 0),
            0xAA => (0, 0xC0),
            0xA8 if intact(0x7F) => (0x01, 0),
            0xA8 => (0, 0x01),
            0xBC => (0, 0x10),
            _ => (0, 0),
        };
        let (inside, open) = (RESET_STATUS ^ changed, open | UNDEFINED_STATUS);
        let (least, most) = (self.pass(inside & !open), self.pass(inside | open));
        status & least == least && status | most == most
    }
}

/// The wirings that explain everything seen so far, a bit for each number.
#[derive(Clone, Copy)]
pub(crate) struct Suspects(u64);

impl Suspects {
    pub(crate) const ALL: Self = Self(u64::MAX);

    fn iter(self) -> impl Iterator<Item = Wiring> {
        (0..=Wiring::LAST)
            .filter(move |number| self.0 >> (number & 63) & 1 == 1)
            .filter_map(Wiring::numbered)
    }

    pub(crate) fn include(self, wiring: Wiring) -> bool {
        self.iter().any(|suspect| suspect == wiring)
    }

    pub(crate) fn are_several(self) -> bool {
        self.iter().nth(1).is_some()
    }

    pub(crate) fn only(self) -> Option<Wiring> {
        self.iter().next().filter(|_| !self.are_several())
    }

    /// Whether `opcode` is sure not to arrive as an OTP instruction. With no suspect left, nothing is.
    pub(crate) fn allow(self, opcode: u8) -> bool {
        self.iter().next().is_some()
            && self
                .iter()
                .all(|wiring| !OTP_OPCODES.contains(&wiring.pass(opcode)))
    }

    pub(crate) fn keep_explanations(&mut self, opcode: u8, parameters: &[u8], status: u8) {
        for number in 0..=Wiring::LAST {
            if Wiring::numbered(number)
                .is_some_and(|wiring| !wiring.explains(opcode, parameters, status))
            {
                self.0 &= !(1 << (number & 63));
            }
        }
    }
}
