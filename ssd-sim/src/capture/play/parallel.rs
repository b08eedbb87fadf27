//! 6800 and 8080 cycles from samples of their lines.

use super::{Plan, Setting};
use crate::Line;
use crate::board::Board;
use crate::wire::{Levels, Role};

/// No firmware means a strobe to last this long.
const FLOATING_STROBE: u64 = 1_000_000;

/// What the lines did before the firmware took hold of them.
#[derive(Clone, Copy)]
pub(in crate::capture) struct Floating {
    pub(in crate::capture) until: u64,
    /// What the end of the strobe latched, if that was left out.
    pub(in crate::capture) stray: Option<u8>,
}

/// Lasts until the first strobe that the firmware meant.
struct LeadIn {
    skip: usize,
    /// `None` for the strobe that was under way at the first sample.
    strobe_began: Option<u64>,
    register_changed: bool,
}

pub(in crate::capture) struct ParallelPlayer {
    is_8080: bool,
    data_lines: u8,
    sets_data_within_strobe: bool,
    lead_in: Option<LeadIn>,
    pub(in crate::capture) floating: Option<Floating>,
    /// When the first nibble of the byte under way came, and its D/C.
    first_nibble: Option<(u64, bool)>,
    split_bytes: usize,
    /// The time between the nibbles of each byte, summed, and the number of bytes.
    nibble_gaps: (u64, u64),
}

impl ParallelPlayer {
    pub(super) fn new(setting: &Setting<'_>, plan: Plan) -> Self {
        Self {
            is_8080: setting.bus.is_8080(),
            data_lines: setting.facts.wired as u8,
            sets_data_within_strobe: setting.survey.sets_data_within_strobe(),
            lead_in: (!setting.facts.from_power_on).then_some(LeadIn {
                skip: plan.skip,
                strobe_began: None,
                register_changed: false,
            }),
            floating: None,
            first_nibble: None,
            split_bytes: 0,
            nibble_gaps: (0, 0),
        }
    }

    pub(super) fn nibble_pairing(&self) -> (usize, u64) {
        (
            self.split_bytes,
            self.nibble_gaps.0 / self.nibble_gaps.1.max(1),
        )
    }

    fn is_strobing(&self, levels: Levels) -> bool {
        !levels.is_high(Role::Cs)
            && match self.is_8080 {
                true => !levels.is_high(Role::Wr) || !levels.is_high(Role::Rd),
                false => levels.is_high(Role::E),
            }
    }

    fn is_read(&self, levels: Levels) -> bool {
        match self.is_8080 {
            true => !levels.is_high(Role::Rd),
            false => levels.is_high(Role::Rw),
        }
    }

    pub(super) fn step(&mut self, board: &mut Board, old: Levels, new: Levels) {
        if self.is_of_lead_in(board, old, new) {
            return board.assume(new);
        }
        let strobes: &[(Line, Role)] = match self.is_8080 {
            true => &[
                (Line::Wr, Role::Wr),
                (Line::Rd, Role::Rd),
                (Line::Cs, Role::Cs),
            ],
            false => &[(Line::E, Role::E), (Line::Cs, Role::Cs)],
        };
        let is_active = |role| new.is_high(role) == (role == Role::E);
        let ends = self.is_strobing(old) && !self.is_strobing(new);
        if ends && self.is_read(old) {
            let holds_flag =
                board.parallel.is_between_nibbles() || !board.chip.takes_nibbles(board.interface);
            if holds_flag && !old.is_high(Role::Dc) {
                board.heard_status(old.0 as u8);
            }
        } else if ends && self.is_8080 && self.sets_data_within_strobe {
            board.drive_data(0xFF, new.0 as u8);
        }

        // Within one sample, the order that a working bus has: one strobe ends, the lines change,
        // and the next strobe begins.
        for &(line, role) in strobes.iter().filter(|(_, role)| !is_active(*role)) {
            board.drive(line, new.is_high(role));
        }
        if ends {
            self.pair_nibbles(board, old.is_high(Role::Dc));
        }
        board.drive(Line::Dc, new.is_high(Role::Dc));
        if !self.is_8080 {
            board.drive(Line::Rw, new.is_high(Role::Rw));
        }
        if !(self.is_strobing(new) && self.is_read(new)) {
            board.drive_data(0xFF, new.0 as u8);
        }
        board.parallel.hand_over(self.is_read(new));
        for &(line, role) in strobes.iter().rev().filter(|(_, role)| is_active(*role)) {
            board.drive(line, new.is_high(role));
        }
    }

    fn pair_nibbles(&mut self, board: &Board, is_data: bool) {
        let now = board.bench.now;
        if board.parallel.is_between_nibbles() {
            self.first_nibble = Some((now, is_data));
        } else if let Some((at, was_data)) = self.first_nibble.take() {
            self.split_bytes += usize::from(was_data != is_data);
            self.nibble_gaps = (
                self.nibble_gaps.0.saturating_add(now - at),
                self.nibble_gaps.1 + 1,
            );
        }
    }

    /// Whether these edges are kept from the chip, and from being judged.
    fn is_of_lead_in(&mut self, board: &mut Board, old: Levels, new: Levels) -> bool {
        let (was_strobing, is_strobing) = (self.is_strobing(old), self.is_strobing(new));
        let (was_write, now) = (!self.is_read(old), board.bench.now);
        let Some(lead_in) = &mut self.lead_in else {
            return false;
        };
        let data = |levels: Levels| levels.0 as u8 & self.data_lines;
        match (was_strobing, is_strobing) {
            (false, false) => return false,
            (true, true) => {
                lead_in.register_changed |= old.is_high(Role::Dc) != new.is_high(Role::Dc)
            }
            (false, true) => {
                (lead_in.strobe_began, lead_in.register_changed) = (Some(now), false);
                let floats = !self.is_8080 && new.is_high(Role::Dc) && data(new) == self.data_lines;
                if lead_in.skip == 0 && !floats {
                    self.lead_in = None;
                }
            }
            (true, false) => {
                let unmeant = lead_in.register_changed
                    || lead_in
                        .strobe_began
                        .is_none_or(|began| now - began > FLOATING_STROBE);
                let undriven = data(old) == self.data_lines
                    || data(old) == 0 && lead_in.strobe_began.is_none();
                let stray = (unmeant && undriven && was_write).then_some(data(old));
                if stray.is_some() || lead_in.register_changed {
                    self.floating = Some(Floating { until: now, stray });
                }
                if stray.is_none() && lead_in.skip > 0 {
                    lead_in.skip -= 1;
                } else if stray.is_none() && was_write {
                    board.parallel.assume(data(old), true);
                    self.lead_in = None;
                }
            }
        }
        self.lead_in.is_some()
    }
}
