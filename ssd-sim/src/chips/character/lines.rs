//! The three RAMs of the SSD1803 and SSD1803A, and their address counter.

use crate::ViolationKind::Range;
use crate::chips::{Bench, noise};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ram {
    Display,
    Character,
    Segment,
}

/// The first address and the length of a line, when there are `lines` of them.
pub(crate) fn span(line: usize, lines: usize) -> (usize, usize) {
    match lines {
        1 => (0, 80),
        2 => (0x40 * line, 40),
        _ => (0x20 * line, 20),
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Memory {
    pub(crate) display: [u8; 128],
    pub(crate) characters: [u8; 64],
    pub(crate) segments: [u8; 16],
    pub(crate) ram: Ram,
    pub(crate) counter: usize,
    /// The counter has stepped down from address 0 since it was last set.
    pub(crate) ran_below_zero: bool,
}

impl Memory {
    pub(crate) fn new() -> Self {
        Self {
            display: [b' '; 128],
            characters: std::array::from_fn(noise),
            segments: std::array::from_fn(|index| noise(64 + index)),
            ram: Ram::Display,
            counter: 0,
            ran_below_zero: false,
        }
    }

    fn addresses(&self, lines: usize) -> Vec<usize> {
        match self.ram {
            Ram::Display => (0..lines)
                .map(|line| span(line, lines))
                .flat_map(|(first, len)| first..first + len)
                .collect(),
            Ram::Character => (0..64).collect(),
            Ram::Segment => (0..16).collect(),
        }
    }

    pub(crate) fn point(&mut self, ram: Ram, address: u8, lines: usize, bench: &mut Bench) {
        (self.ram, self.counter, self.ran_below_zero) = (ram, address.into(), false);
        if !self.addresses(lines).contains(&self.counter) {
            bench.report(
                Range,
                "Set DDRAM Address",
                format_args!("address {address:02X} does not exist with {lines} lines"),
            );
        }
    }

    /// After the end of a line comes the next line.
    pub(crate) fn step(&mut self, forward: bool, lines: usize) {
        let addresses = self.addresses(lines);
        self.ran_below_zero |= !forward && self.counter == 0;
        let next = match forward {
            true => addresses
                .iter()
                .find(|&&address| address > self.counter)
                .or(addresses.first()),
            false => addresses
                .iter()
                .rfind(|&&address| address < self.counter)
                .or(addresses.last()),
        };
        self.counter = next.copied().unwrap_or(0);
    }

    pub(crate) fn cell(&mut self) -> &mut u8 {
        match self.ram {
            Ram::Display => &mut self.display[self.counter],
            Ram::Character => &mut self.characters[self.counter],
            Ram::Segment => &mut self.segments[self.counter],
        }
    }
}
