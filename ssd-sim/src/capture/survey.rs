//! The first pass over a capture: what must be known before its first edge can be judged.

use super::event::{Event, Facts, NS_A_SECOND, Row, Sampling, Seen};
use crate::Interface;
use crate::wire::{Levels, Role};

/// 12 MiB of events.
const OPENING: usize = 1 << 19;

impl Interface {
    /// The line that moves the bits.
    pub(super) fn clock(self) -> Role {
        self.roles()[0]
    }
}

/// The lengths of the pulses of one polarity.
#[derive(Clone, Copy)]
pub(super) struct Pulses {
    /// The length and start of the shortest.
    pub(super) shortest: Option<(u64, u64)>,
    /// How many have each number of binary digits.
    counts: [u64; 65],
}

impl Pulses {
    fn add(&mut self, began: u64, length: u64) {
        self.counts[digits(length)] += 1;
        if self.shortest.is_none_or(|(shortest, _)| length < shortest) {
            self.shortest = Some((length, began));
        }
    }

    /// Whether many are about `length` long and many twice that.
    pub(super) fn waver_from(&self, length: u64) -> bool {
        let all: u64 = self.counts.iter().sum();
        let mut both = self.counts.iter().skip(digits(length)).take(2);
        both.all(|&count| count * 5 > all)
    }

    /// How many are about as short as the shortest, if they are few and far shorter than the rest.
    pub(super) fn outliers(&self) -> Option<u64> {
        let short = digits(self.shortest?.0);
        let few: u64 = self.counts.iter().take(short + 2).sum();
        let near: u64 = self.counts.iter().take(short + 3).sum();
        (near * 8 <= self.counts.iter().sum()).then_some(few)
    }
}

fn digits(length: u64) -> usize {
    (u64::BITS - length.leading_zeros()) as usize
}

/// Where in the clock's cycle the data lines change, while the chip is selected.
#[derive(Default)]
pub(super) struct DataChanges {
    pub(super) with_rise: u64,
    /// In the first quarter of a high phase, but after its edge.
    pub(super) soon_after_rise: u64,
    pub(super) later_while_high: u64,
    pub(super) with_fall: u64,
    pub(super) while_low: u64,
    /// How long after the rise the first change of this high phase came.
    pending: Option<u64>,
}

pub(super) struct Survey {
    bus: Interface,
    /// The first events. A short capture is replayed from here, and not read again.
    pub(super) opening: Vec<Event>,
    pub(super) is_whole: bool,
    pub(super) end: Option<u64>,
    pub(super) smallest_gap: Option<u64>,
    /// The greatest time that divides every gap.
    pub(super) grid: u64,
    pub(super) levels: Option<Levels>,
    pub(super) clock_edges: u64,
    pub(super) selected_clock_edges: u64,
    pub(super) data_edges: u64,
    pub(super) reset_edges: u64,
    /// The mask of the lines that ever change.
    pub(super) changing: u32,
    /// The clock's level when CS last fell.
    pub(super) clock_at_select: Option<bool>,
    /// The low ones and the high ones.
    pub(super) pulses: [Pulses; 2],
    pub(super) data: DataChanges,
    clock_changed: Option<u64>,
    /// A table's SPI words have more than eight bits.
    pub(super) wide_words: bool,
    /// A table's I2C addresses have the R/W bit in them.
    pub(super) shifted_addresses: bool,
}

impl Survey {
    pub(super) fn new(bus: Interface) -> Self {
        Self {
            bus,
            opening: Vec::new(),
            is_whole: true,
            end: None,
            smallest_gap: None,
            grid: 0,
            levels: None,
            clock_edges: 0,
            selected_clock_edges: 0,
            data_edges: 0,
            reset_edges: 0,
            changing: 0,
            clock_at_select: None,
            pulses: [Pulses {
                shortest: None,
                counts: [0; 65],
            }; 2],
            data: DataChanges::default(),
            clock_changed: None,
            wide_words: false,
            shifted_addresses: false,
        }
    }

    pub(super) fn take(&mut self, event: Event) {
        if let Some(gap @ 1..) = self.end.replace(event.at).map(|last| event.at - last) {
            self.smallest_gap = Some(gap.min(self.smallest_gap.unwrap_or(gap)));
            if self.grid != gap && self.grid != 1 {
                self.grid = common_divisor(gap, self.grid);
            }
        }
        match event.seen {
            Seen::Levels(new) => match self.levels.replace(new) {
                Some(old) if old == new => return,
                Some(old) => self.edges(event.at, old, new),
                None => {}
            },
            Seen::Decoded {
                row: Row::Word { bits, .. },
                ..
            } => self.wide_words |= bits > 8,
            // Nothing may answer at the 7-bit addresses from 78 on.
            Seen::Decoded {
                row: Row::Address(address),
                ..
            } => {
                self.shifted_addresses |=
                    address.value >= if address.acknowledged { 0x78 } else { 0x80 }
            }
            Seen::Decoded { .. } => {}
        }
        if self.opening.len() < OPENING {
            self.opening.push(event);
        } else {
            self.is_whole = false;
        }
    }

    fn edges(&mut self, at: u64, old: Levels, new: Levels) {
        let edges = Levels(old.0 ^ new.0);
        let clock = self.bus.clock();
        let data_changed = edges.0 & (0xFF | Role::Mosi.mask() | Role::Sda.mask()) != 0;
        self.changing |= edges.0;
        self.reset_edges += u64::from(edges.is_high(Role::Reset));
        self.clock_edges += u64::from(edges.is_high(clock));
        self.data_edges += u64::from(data_changed);
        if edges.is_high(Role::Cs) && old.is_high(Role::Cs) {
            (self.clock_at_select, self.clock_changed) = (Some(old.is_high(clock)), None);
            self.data.pending = None;
        } else if old.is_high(Role::Cs) {
            return;
        }

        let data = &mut self.data;
        let age = self.clock_changed.map(|changed| at - changed);
        match (old.is_high(clock), new.is_high(clock)) {
            _ if !data_changed => {}
            (false, true) => data.with_rise += 1,
            (true, false) => data.with_fall += 1,
            (false, false) => data.while_low += 1,
            (true, true) => data.pending = data.pending.or(age).or(Some(u64::MAX)),
        }
        if edges.is_high(clock) {
            self.selected_clock_edges += 1;
            match data.pending.take() {
                Some(delay) if Some(delay) <= age.map(|age| age / 4) => data.soon_after_rise += 1,
                Some(_) => data.later_while_high += 1,
                None => {}
            }
            if let Some(began) = self.clock_changed.replace(at) {
                self.pulses[usize::from(old.is_high(clock))].add(began, at - began);
            }
        }
    }

    /// How far a measured time can be from the true one, in nanoseconds.
    pub(super) fn resolution(&self, facts: &Facts) -> u64 {
        const UNKNOWN: u64 = u64::MAX / 2;
        match facts.sampling {
            Sampling::Exact => 0,
            Sampling::Rate(rate) => NS_A_SECOND.div_ceil(rate.get()),
            Sampling::Unstated => self.smallest_gap.unwrap_or(UNKNOWN),
            Sampling::Untimed | Sampling::ByTransfer => UNKNOWN,
        }
    }

    /// The SPI mode, if it is one whose data changes on the edge that the chip samples.
    pub(super) fn wrong_spi_mode(&self) -> Option<u8> {
        let data = &self.data;
        let rests_high = self
            .clock_at_select
            .or(self.levels.map(|levels| levels.is_high(Role::Sck)))?;
        let at_rise = data.with_rise + data.soon_after_rise;
        // Software that rests the clock high may well set each bit before it lowers the clock.
        let wrong = at_rise + if rests_high { 0 } else { data.later_while_high };
        let all = at_rise + data.later_while_high + data.with_fall + data.while_low;
        (self.bus.clock() == Role::Sck && wrong >= 4 && wrong * 3 > all * 2)
            .then_some(1 + u8::from(rests_high))
    }

    /// Whether data that changes in the same sample as WR's rise is the byte being written, and not
    /// the next. It is, where the firmware sets its data while WR is low.
    pub(super) fn sets_data_within_strobe(&self) -> bool {
        let data = &self.data;
        data.while_low >= data.with_fall + data.soon_after_rise + data.later_while_high
    }
}

fn common_divisor(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
