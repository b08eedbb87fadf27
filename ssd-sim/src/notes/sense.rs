//! Measures how much some bytes look like firmware.

use std::collections::BTreeSet;

use super::habits::{Expects, Habits, STAYS, values};
use super::opening::Byte;
use crate::Panel;
use crate::interface::Register;

/// A start-up has about this many different bytes, and what follows it is another matter.
const MOST_NEWS: usize = 64;
/// Four usual instructions make this much sense.
pub(super) const LEAST_SENSE: f64 = 12.0;
/// Fillers may come first.
const MOST_BYTES: usize = 1024;

/// What is not known of each byte.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Lost {
    pub(super) bits: u8,
    pub(super) register: bool,
}

impl Lost {
    pub(super) const REGISTER: Self = Self {
        bits: 0,
        register: true,
    };
}

/// The binary logarithm of the odds that `bytes` are firmware and not noise. A usual instruction adds
/// about 3, and a reserved one takes away about 5.
///
/// A byte counts only the first time, so that neither a fill nor a loop outweighs the start-up.
pub(super) fn sense(habits: &Habits, bytes: &[Byte], lost: Lost) -> f64 {
    // What the chip may be waiting for, and how likely each is.
    let mut states = vec![(Expects::Opcode, 1.0)];
    let (mut seen, mut previous, mut sense) = (BTreeSet::new(), Register::Command, 0.0);
    for &(register, byte) in bytes.iter().take(MOST_BYTES) {
        let registers = match lost.register {
            true => &[Register::Command, Register::Data][..],
            false => &[register],
        };
        let mut next = Vec::<(Expects, f64)>::new();
        for &(state, share) in &states {
            for &register in registers {
                for byte in values(byte, lost.bits) {
                    let (chance, after) = habits.step(state, register, byte);
                    match next.iter_mut().find(|(known, _)| *known == after) {
                        Some((_, sum)) => *sum += share * chance,
                        None => next.push((after, share * chance)),
                    }
                }
            }
        }
        let chance: f64 = next.iter().map(|(_, share)| share).sum();
        states = Vec::from_iter(
            next.into_iter()
                .map(|(state, share)| (state, share / chance)),
        );

        let stays = std::mem::replace(&mut previous, register) == register;
        let noise = match (lost.register, stays) {
            (true, _) => 1.0,
            (false, true) => STAYS,
            (false, false) => 1.0 - STAYS,
        } / 256.0;
        // Digits have their high bits in common, so many of them prove no more than one.
        let is_data = register == Register::Data;
        let sort = if is_data && byte.is_ascii_digit() {
            b'0'
        } else {
            byte
        };
        if seen.insert((is_data, sort)) {
            sense += (chance / noise).log2();
        }
        if seen.len() == MOST_NEWS {
            break;
        }
    }
    sense
}

pub(super) fn is_like_an_hd44780(bytes: &[Byte]) -> bool {
    sense(Habits::of(Panel::ssd1803_m1()), bytes, Lost::default()) > LEAST_SENSE / 3.0
}
