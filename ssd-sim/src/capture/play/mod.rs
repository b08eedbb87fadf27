//! Feeds a capture's events to the wire decoders that live pins use.

mod i2c;
mod pace;
mod parallel;
mod serial;

use std::sync::MutexGuard;

pub(super) use i2c::I2cPlayer;
pub(super) use parallel::ParallelPlayer;
pub(super) use serial::SerialPlayer;

use super::event::{Event, Facts, Seen};
use super::survey::Survey;
use crate::board::Board;
use crate::verdict::Verdicts;
use crate::wire::{Levels, Role};
use crate::{Interface, Line, Panel, Sim};

/// How to take the start of a capture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Plan {
    /// The chip was started before the capture began.
    pub(super) running: bool,
    /// How many clocks or strobes belong to something that began before the capture did.
    pub(super) skip: usize,
    /// Each eight bits are taken in the other order.
    pub(super) reversed: bool,
}

/// All that is known of a capture before it is played.
pub(super) struct Setting<'a> {
    pub(super) panel: Panel,
    pub(super) bus: Interface,
    pub(super) facts: &'a Facts,
    pub(super) survey: &'a Survey,
}

/// How often something happened, and when it first did.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally(pub(super) Option<(u64, u64)>);

impl Tally {
    fn count(&mut self, at: u64) {
        self.0.get_or_insert((0, at)).0 += 1;
    }
}

pub(super) enum BusPlayer {
    I2c(Box<I2cPlayer>),
    Serial(SerialPlayer),
    Parallel(ParallelPlayer),
}

pub(super) struct Player<'a> {
    pub(super) board: MutexGuard<'a, Board>,
    pub(super) bus: BusPlayer,
    levels: Option<Levels>,
    pub(super) reset_edges: u64,
}

impl<'a> Player<'a> {
    pub(super) fn new(sim: &'a Sim, setting: &Setting<'_>, plan: Plan) -> Self {
        let mut board = sim.board();
        let resolution = setting.survey.resolution(setting.facts);
        board.bench.verdicts = Some(Verdicts {
            resolution,
            rules: Vec::new(),
        });
        if !setting.facts.from_power_on {
            board.bench.busy_until = 0;
        }
        if plan.running {
            board.join_running();
        }
        let bus = match setting.bus {
            Interface::I2c => BusPlayer::I2c(Box::new(I2cPlayer::new(setting))),
            bus if bus.is_parallel() => BusPlayer::Parallel(ParallelPlayer::new(setting, plan)),
            _ => BusPlayer::Serial(SerialPlayer::new(setting, plan)),
        };
        Self {
            board,
            bus,
            levels: None,
            reset_edges: 0,
        }
    }

    pub(super) fn take(&mut self, event: Event) {
        let board = &mut *self.board;
        board.wait_until(event.at);
        let new = match (event.seen, &mut self.bus) {
            (Seen::Levels(levels), _) => levels,
            (Seen::Decoded { row, lasts }, BusPlayer::I2c(bus)) => {
                return bus.row(board, event.at, row, lasts.into());
            }
            (Seen::Decoded { row, lasts }, BusPlayer::Serial(bus)) => {
                return bus.row(board, event.at, row, lasts.into());
            }
            (Seen::Decoded { .. }, BusPlayer::Parallel(_)) => return,
        };
        board.observers.opening.sample(new, board.interface);
        let old = match self.levels.replace(new) {
            Some(old) if old == new => return,
            Some(old) => old,
            None => {
                board.levels.reset = new.is_high(Role::Reset);
                return board.assume(new);
            }
        };
        if old.is_high(Role::Reset) != new.is_high(Role::Reset) {
            self.reset_edges += 1;
            board.drive(Line::Reset, new.is_high(Role::Reset));
        }
        match &mut self.bus {
            BusPlayer::I2c(bus) => bus.step(board, old, new),
            BusPlayer::Serial(bus) => bus.step(board, old, new),
            BusPlayer::Parallel(bus) => bus.step(board, old, new),
        }
    }

    /// How many bytes had one nibble of a command and one of data, and the mean time between the
    /// nibbles of a byte.
    pub(super) fn nibble_pairing(&self) -> (usize, u64) {
        match &self.bus {
            BusPlayer::Parallel(bus) => bus.nibble_pairing(),
            _ => (0, 0),
        }
    }
}

impl Board {
    pub(super) fn wait_until(&mut self, at: u64) {
        self.advance(at.saturating_sub(self.bench.now));
    }

    /// Takes levels as a state, with no edges to judge.
    fn assume(&mut self, levels: Levels) {
        let pads = match self.interface.is_8080() {
            true => [Role::Rd, Role::Wr],
            false => [Role::E, Role::Rw],
        };
        [self.levels.e_rd, self.levels.rw_wr] = pads.map(|role| levels.is_high(role));
        (self.levels.cs, self.levels.dc) = (levels.is_high(Role::Cs), levels.is_high(Role::Dc));
        self.parallel.assume(levels.0 as u8, false);
    }

    /// A real chip may be faster than its datasheet, and its busy flag has the last word.
    fn heard_status(&mut self, status: u8) {
        if status & 0x80 == 0 && self.panel.shows_characters() {
            self.bench.busy_until = self.bench.busy_until.min(self.bench.now);
        }
    }
}
