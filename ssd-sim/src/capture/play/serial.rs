//! The four SPI framings, from edges or from a table of words.

use super::pace::{Limit, Pace};
use super::{Plan, Setting, Tally};
use crate::board::Board;
use crate::capture::event::Row;
use crate::interface::Register;
use crate::wire::{Levels, Role};
use crate::{Interface, Line};

impl Interface {
    pub(in crate::capture) fn word_bits(self) -> u8 {
        if self == Self::NineBit { 9 } else { 8 }
    }
}

pub(in crate::capture) struct SerialPlayer {
    plan: Plan,
    limit: Limit,
    pace: Pace,
    /// The bits of the word under way, the latest lowest: what was sent, and the chip's answer.
    sent: u16,
    answered: u8,
    bits: u8,
    hears_answers: bool,
    nine_bit_rows: bool,
    /// CS rose inside a byte.
    pub(in crate::capture) cut_bytes: Tally,
}

impl SerialPlayer {
    pub(super) fn new(setting: &Setting<'_>, plan: Plan) -> Self {
        let timing = setting.panel.chip().timing();
        Self {
            plan,
            limit: Limit {
                periods: timing.clock_period.clone(),
                citation: timing.citation,
            },
            pace: Pace::default(),
            sent: 0,
            answered: 0,
            bits: 0,
            hears_answers: setting.survey.changing & Role::Miso.mask() != 0,
            nine_bit_rows: setting.bus == Interface::NineBit && setting.survey.wide_words,
            cut_bytes: Tally::default(),
        }
    }

    /// Within one sample, the order that a working bus has: select, data, clock, deselect.
    pub(super) fn step(&mut self, board: &mut Board, old: Levels, new: Levels) {
        if !new.is_high(Role::Cs) {
            board.drive(Line::Cs, false);
        }
        board.drive(Line::Dc, new.is_high(Role::Dc));
        if !board.levels.cs && new.is_high(Role::Sck) && !old.is_high(Role::Sck) {
            if self.plan.skip > 0 {
                self.plan.skip -= 1;
            } else {
                self.pace.edge(board.bench.now);
                self.bit(board, new.is_high(Role::Mosi), new.is_high(Role::Miso));
            }
        }
        if new.is_high(Role::Cs) {
            self.deselect(board);
        }
    }

    pub(super) fn row(&mut self, board: &mut Board, at: u64, row: Row, lasts: u64) {
        match row {
            Row::Deselect => self.deselect(board),
            Row::Word { value, bits } => {
                let bits = if self.nine_bit_rows { 9 } else { bits };
                board.drive(Line::Cs, false);
                for position in (0..bits).rev() {
                    let elapsed = lasts * u64::from(bits - 1 - position) / u64::from(bits - 1);
                    board.wait_until(at.saturating_add(elapsed));
                    board.serial.forget_edges();
                    self.bit(board, value >> position & 1 == 1, false);
                }
                board.serial.forget_edges();
                if let Some(period) = self.limit.judge_row(bits.into(), lasts, &mut board.bench) {
                    self.limit.report(period, &mut board.bench);
                }
            }
            _ => {}
        }
    }

    fn bit(&mut self, board: &mut Board, sent: bool, answered: bool) {
        self.sent = self.sent << 1 | u16::from(sent);
        self.answered = self.answered << 1 | u8::from(answered);
        self.bits += 1;
        if !self.plan.reversed {
            board.keep_bit(sent);
            board.clock_edge(sent);
        }
        if self.bits < board.interface.word_bits() {
            return;
        }
        if self.plan.reversed {
            for position in 0..8 {
                let high = self.sent >> position & 1 == 1;
                board.keep_bit(high);
                board.clock_edge(high);
            }
        }
        // Where the answer was not captured, firmware that asked is taken to have waited for it.
        if board.last_read.take() == Some(Register::Command) {
            board.heard_status(if self.hears_answers {
                self.answered.reverse_bits()
            } else {
                0
            });
        }
        self.end_word(board);
    }

    fn end_word(&mut self, board: &mut Board) {
        self.bits = 0;
        if let Some(period) = self.pace.judge(&self.limit, &mut board.bench) {
            self.limit.report(period, &mut board.bench);
        }
    }

    fn deselect(&mut self, board: &mut Board) {
        // Nine-bit words in bytes end in padding, and the start-byte bus has a violation for this.
        let in_bytes = matches!(
            board.interface,
            Interface::FourWire | Interface::LengthPrefixed
        );
        if self.bits > 0 && in_bytes && board.observers.addressed {
            self.cut_bytes.count(board.bench.now);
        }
        self.end_word(board);
        board.drive(Line::Cs, true);
    }
}
