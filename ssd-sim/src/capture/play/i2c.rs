//! I2C from samples of SCL and SDA, or from a table.

use super::pace::{Limit, Pace};
use super::{Setting, Tally};
use crate::board::Board;
use crate::capture::event::{Address, Row};
use crate::interface::Register;
use crate::wire::{I2C_CITATION, Levels, Role, SHORTEST_I2C_PERIOD};

const LIMIT: Limit = Limit {
    periods: SHORTEST_I2C_PERIOD..=u64::MAX,
    citation: I2C_CITATION,
};
/// Both lines high for this long are a free bus, even if no STOP was seen.
const FREE_BUS: u64 = 1_000_000;

/// What became of the transfers to one address.
#[derive(Clone, Copy, Default)]
pub(in crate::capture) struct Target {
    pub(in crate::capture) answered: u64,
    pub(in crate::capture) unanswered: Tally,
    pub(in crate::capture) bytes: u64,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// Before the first START or STOP.
    Unknown,
    Free,
    Address,
    Bytes,
}

pub(in crate::capture) struct I2cPlayer {
    phase: Phase,
    shifted: u16,
    bits: u8,
    last_edge: u64,
    /// When SCL and SDA fell together on a free bus, until SCL rises again.
    fell_together: Option<u64>,
    pace: Pace,
    /// A clock that is too fast is reported once for each transfer.
    pace_reported: bool,
    resolution: u64,

    address: Option<Address>,
    reaches_chip: bool,
    shifted_addresses: bool,
    /// Between the rows of two transfers lies an address, so at least two bytes' time.
    shortest_row_gap: u64,
    last_row: u64,

    pub(in crate::capture) targets: [Target; 128],
    pub(in crate::capture) refused_bytes: Tally,
    pub(in crate::capture) cut_bytes: Tally,
    pub(in crate::capture) stray_clocks: Tally,
    pub(in crate::capture) dips: Tally,
    pub(in crate::capture) guessed_starts: bool,
}

impl I2cPlayer {
    pub(super) fn new(setting: &Setting<'_>) -> Self {
        let survey = setting.survey;
        Self {
            phase: Phase::Unknown,
            shifted: 0,
            bits: 0,
            last_edge: survey.opening.first().map_or(0, |event| event.at),
            fell_together: None,
            pace: Pace::default(),
            pace_reported: false,
            resolution: survey
                .resolution(setting.facts)
                .min(survey.smallest_gap.unwrap_or(0)),
            address: None,
            reaches_chip: false,
            shifted_addresses: survey.shifted_addresses,
            shortest_row_gap: survey.smallest_gap.unwrap_or(0),
            last_row: 0,
            targets: [Target::default(); 128],
            refused_bytes: Tally::default(),
            cut_bytes: Tally::default(),
            stray_clocks: Tally::default(),
            dips: Tally::default(),
            guessed_starts: false,
        }
    }

    /// Within one sample, the order that a working bus has: SCL falls, SDA changes, SCL rises.
    pub(super) fn step(&mut self, board: &mut Board, old: Levels, new: Levels) {
        let now = board.bench.now;
        let quiet = now - std::mem::replace(&mut self.last_edge, now);
        let sda = new.is_high(Role::Sda);
        let sda_changed = old.is_high(Role::Sda) != sda;
        let is_free =
            self.phase == Phase::Free || self.phase == Phase::Unknown && quiet >= FREE_BUS;
        match (old.is_high(Role::Scl), new.is_high(Role::Scl)) {
            (true, true) if sda_changed => self.condition(now, sda),
            (true, false) if sda_changed && !sda && is_free => {
                self.condition(now, sda);
                self.fell_together = Some(now);
            }
            (false, true) => match self.fell_together.take() {
                Some(fell)
                    if !sda
                        && now - fell <= self.resolution.saturating_add(self.resolution / 2) =>
                {
                    self.dips.count(fell)
                }
                _ => self.clock(board, sda),
            },
            _ => {}
        }
    }

    /// A STOP if SDA rose, and a START if it fell.
    fn condition(&mut self, now: u64, sda: bool) {
        // Either needs one rise of SCL that is no bit.
        if self.bits > 1 {
            self.cut_bytes.count(now);
        }
        self.phase = if sda { Phase::Free } else { Phase::Address };
        (self.bits, self.pace) = (0, Pace::default());
    }

    fn clock(&mut self, board: &mut Board, sda: bool) {
        match self.phase {
            Phase::Unknown => return,
            Phase::Free => return self.stray_clocks.count(board.bench.now),
            Phase::Address | Phase::Bytes => self.pace.edge(board.bench.now),
        }
        (self.shifted, self.bits) = (self.shifted << 1 | u16::from(sda), (self.bits + 1) % 9);
        if self.bits > 0 {
            return;
        }
        let (value, acknowledged) = ((self.shifted >> 1) as u8, !sda);
        if std::mem::replace(&mut self.phase, Phase::Bytes) == Phase::Address {
            self.address(
                board,
                Address {
                    value: value >> 1,
                    read: value & 1 == 1,
                    acknowledged,
                },
            );
        } else {
            self.byte(board, value, acknowledged);
        }
        // Another device on the bus may have its own speed.
        let mut pace = std::mem::take(&mut self.pace);
        if self.reaches_chip {
            let period = pace.judge(&LIMIT, &mut board.bench);
            self.report_pace(board, period);
        }
    }

    pub(super) fn row(&mut self, board: &mut Board, at: u64, row: Row, lasts: u64) {
        board.wait_until(at.saturating_add(lasts));
        let gap = at - std::mem::replace(&mut self.last_row, at);
        let perhaps = matches!(row, Row::AddressPerhaps(_));
        self.guessed_starts |= perhaps;
        match row {
            Row::AddressPerhaps(_) if gap / 19 < self.shortest_row_gap / 10 => return,
            Row::Address(address) | Row::AddressPerhaps(address) => {
                let value = address.value >> u8::from(self.shifted_addresses);
                self.address(board, Address { value, ..address });
            }
            Row::Byte {
                value,
                acknowledged,
            } => self.byte(board, value, acknowledged),
            _ => {}
        }
        if self.reaches_chip {
            let period = LIMIT.judge_row(9, lasts, &mut board.bench);
            self.report_pace(board, period);
        }
    }

    fn report_pace(&mut self, board: &mut Board, broken_period: Option<u64>) {
        if let Some(period) = broken_period
            && !std::mem::replace(&mut self.pace_reported, true)
        {
            LIMIT.report(period, &mut board.bench);
        }
    }

    /// The chip hears its address whether or not its answer reaches the bus.
    fn address(&mut self, board: &mut Board, address: Address) {
        let target = &mut self.targets[usize::from(address.value & 0x7F)];
        match address.acknowledged {
            true => target.answered += 1,
            false => target.unanswered.count(board.bench.now),
        }
        self.reaches_chip = board.i2c_address(address.value, address.read).is_ok();
        (self.address, self.pace_reported) = (Some(address), false);
    }

    fn byte(&mut self, board: &mut Board, value: u8, acknowledged: bool) {
        let Some(address) = self.address else { return };
        self.targets[usize::from(address.value & 0x7F)].bytes += 1;
        if self.reaches_chip && address.read {
            board.i2c_give();
            if board.last_read.take() == Some(Register::Command) {
                board.heard_status(value);
            }
        } else if self.reaches_chip {
            if address.acknowledged && !acknowledged {
                self.refused_bytes.count(board.bench.now);
            }
            board.i2c_take(value);
        }
    }
}
