//! Measures how much some bytes look like firmware.

use std::collections::BTreeSet;

use super::habits::{Expects, Habits};
use crate::interface::Register;
use crate::notes::opening::Byte;

/// A start-up has about this many different bytes, and what follows it is another matter.
const MOST_NEWS: usize = 64;
/// Fillers may come first.
const MOST_BYTES: usize = 1024;
/// Noise stays with commands, or with data, as often as firmware stays with data.
pub(super) const STAYS: f64 = 0.8;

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

/// Each value that `byte` may have had, if nothing is known of its `bits`.
pub(super) fn values(byte: u8, bits: u8) -> impl Iterator<Item = u8> {
    let fewer = move |&set: &u8| set.checked_sub(1).map(|less| less & bits);
    std::iter::successors(Some(bits), fewer).map(move |set| byte ^ set)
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
