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

    /// The first and last address of each line of the selected RAM.
    fn extents(
        &self,
        lines: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, usize)> + Clone + use<> {
        let ram = self.ram;
        let count = if ram == Ram::Display { lines } else { 1 };
        (0..count).map(move |line| match (ram, span(line, lines)) {
            (Ram::Display, (first, len)) => (first, first + len - 1),
            (Ram::Character, _) => (0, 63),
            (Ram::Segment, _) => (0, 15),
        })
    }

    pub(crate) fn point(&mut self, ram: Ram, address: u8, lines: usize, bench: &mut Bench) {
        (self.ram, self.counter, self.ran_below_zero) = (ram, address.into(), false);
        if !self
            .extents(lines)
            .any(|(first, last)| (first..=last).contains(&self.counter))
        {
            bench.report(
                Range,
                "Set DDRAM Address",
                format_args!("address {address:02X} does not exist with {lines} lines"),
            );
        }
    }

    /// After the end of a line comes the next line.
    pub(crate) fn step(&mut self, forward: bool, lines: usize) {
        let (mut extents, counter) = (self.extents(lines), self.counter);
        self.ran_below_zero |= !forward && counter == 0;
        let next = match forward {
            true => extents
                .find(|&(_, last)| last > counter)
                .map(|(first, _)| first.max(counter + 1)),
            false => extents
                .clone()
                .rfind(|&(first, _)| first < counter)
                .map(|(_, last)| last.min(counter - 1))
                .or(extents.next_back().map(|(_, last)| last)),
        };
        self.counter = next.unwrap_or(0);
    }

    pub(crate) fn cell(&mut self) -> &mut u8 {
        match self.ram {
            Ram::Display => &mut self.display[self.counter],
            Ram::Character => &mut self.characters[self.counter],
            Ram::Segment => &mut self.segments[self.counter],
        }
    }
}
