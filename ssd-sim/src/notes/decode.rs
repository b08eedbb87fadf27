//! Reads the bytes that firmware meant from the states of the lines.
//!
//! The decoders in `wire` say what the chip takes, and follow it when it is busy or out of step.
//! These know nothing of the chip, so that a hundred readings cost little.

use super::opening::Byte;
use crate::Interface;
use crate::interface::Register::{self, Command, Data};
use crate::wire::{Levels, Role};

pub(super) fn bytes(states: &[Levels], bus: Interface) -> Vec<Byte> {
    if !bus.is_parallel() {
        return serial(&selections(states), bus);
    }
    let strobes = strobes(states, bus).into_iter();
    parallel(strobes.map(|(_, latched)| latched).collect(), bus)
}

fn register(levels: Levels) -> Register {
    Register::at_level(levels.is_high(Role::Dc))
}

/// For each write since reset was last low: D/C as it began, and what its end latched.
pub(super) fn strobes(states: &[Levels], bus: Interface) -> Vec<(Register, Byte)> {
    let is_writing = |levels: Levels| {
        !levels.is_high(Role::Cs) && levels.is_high(Role::E) && !levels.is_high(Role::Rw)
    };
    let (mut strobes, mut began) = (Vec::new(), None);
    for pair in states.windows(2) {
        let (old, new) = (pair[0], pair[1]);
        // The pad that only gives the direction ends no write.
        let turned = match bus.is_8080() {
            true => !new.is_high(Role::Rw),
            false => new.is_high(Role::E),
        } && !new.is_high(Role::Cs);
        match (is_writing(old), is_writing(new)) {
            _ if !old.is_high(Role::Reset) => strobes.clear(),
            (false, true) => began = Some(register(new)),
            (true, false) if !turned => {
                let latched = (register(old), old.0 as u8);
                strobes.push((began.take().unwrap_or(latched.0), latched));
            }
            _ => {}
        }
    }
    strobes
}

/// On four lines, single nibbles may come first, so the pairs are found by where D/C changes.
pub(super) fn parallel(latched: Vec<Byte>, bus: Interface) -> Vec<Byte> {
    if !bus.has_four_lines() {
        return latched;
    }
    let pairs = |skip: usize| latched.get(skip..).unwrap_or_default().chunks_exact(2);
    let split = |skip| pairs(skip).filter(|pair| pair[0].0 != pair[1].0).count();
    pairs(usize::from(split(1) < split(0)))
        .map(|pair| (pair[1].0, pair[0].1 & 0xF0 | pair[1].1 >> 4))
        .collect()
}

/// D/C and MOSI at a rise of the clock.
pub(super) type Bit = (Register, bool);

/// The bits of each selection, since reset was last low.
pub(super) fn selections(states: &[Levels]) -> Vec<Vec<Bit>> {
    let (mut selections, mut bits) = (Vec::new(), Vec::new());
    for pair in states.windows(2) {
        let (old, new) = (pair[0], pair[1]);
        let selected = !old.is_high(Role::Cs) || !new.is_high(Role::Cs);
        if selected && !old.is_high(Role::Sck) && new.is_high(Role::Sck) {
            bits.push((register(new), new.is_high(Role::Mosi)));
        }
        if !old.is_high(Role::Reset) {
            (selections, bits) = (Vec::new(), Vec::new());
        } else if new.is_high(Role::Cs) && !bits.is_empty() {
            selections.push(std::mem::take(&mut bits));
        }
    }
    selections.push(bits);
    selections
}

/// The first bit is the highest.
pub(super) fn number(bits: &[Bit]) -> u16 {
    let append = |number: u16, &(_, high): &Bit| number << 1 | u16::from(high);
    bits.iter().fold(0, append)
}

pub(super) fn words(selections: &[Vec<Bit>], size: usize) -> impl Iterator<Item = &[Bit]> {
    selections
        .iter()
        .flat_map(move |bits| bits.chunks_exact(size))
}

/// A word whose ninth bit from the end is D/C.
pub(super) fn nine_bit_word(word: u16) -> Byte {
    (Register::at_level(word & 0x100 != 0), word as u8)
}

pub(super) fn serial(selections: &[Vec<Bit>], bus: Interface) -> Vec<Byte> {
    let bytes = words(selections, 8).map(|word| (word[7].0, number(word) as u8));
    match bus {
        Interface::NineBit => words(selections, 9)
            .map(number)
            .map(nine_bit_word)
            .collect(),
        Interface::StartByte => selections.iter().flat_map(|bits| frames(bits)).collect(),
        Interface::LengthPrefixed => announced(bytes.map(|(_, byte)| byte)),
        _ => bytes.collect(),
    }
}

/// E8 and its count make the bytes after them data.
fn announced(mut stream: impl Iterator<Item = u8>) -> Vec<Byte> {
    let mut bytes = Vec::new();
    while let Some(byte) = stream.next() {
        bytes.push((Command, byte));
        if let Some(count) = (byte == 0xE8).then(|| stream.next()).flatten() {
            bytes.push((Command, count));
            let data = stream.by_ref().take(usize::from(count) + 1);
            bytes.extend(data.map(|byte| (Data, byte)));
        }
    }
    bytes
}

/// Five ones, R/W, RS and a zero; then each nibble from its lowest bit, with four zeros after it.
fn frames(mut bits: &[Bit]) -> Vec<Byte> {
    let (mut bytes, mut writing) = (Vec::new(), None);
    while let Some(first) = bits.get(..8).map(number) {
        let word = bits.get(..16).map(|word| number(word).reverse_bits());
        let used = match (writing, word) {
            _ if first >= 0xF8 => {
                writing = (first & 0b101 == 0).then(|| Register::at_level(first & 0b10 != 0));
                8
            }
            (Some(register), Some(word)) if word & 0xF0F0 == 0 => {
                bytes.push((register, (word | word >> 4) as u8));
                16
            }
            _ => 1,
        };
        bits = &bits[used..];
    }
    bytes
}
