//! The edges that a recording has kept.

use crate::wire::Role::{Scl, Sda};
use crate::wire::{Levels, Role};

#[derive(Debug)]
pub(crate) struct Recorder {
    pub(super) began: u64,
    pub(super) first: Levels,
    pub(super) levels: Levels,
    /// The time of each change, and the levels after it.
    pub(super) changes: Vec<(u64, Levels)>,
    /// How far the file's time is ahead of the board's.
    pub(super) added: u64,
    pub(super) i2c: Transfer,
}

impl Recorder {
    pub(super) fn change(&mut self, at: u64, levels: Levels) {
        if std::mem::replace(&mut self.levels, levels) != levels {
            self.changes.push((at.saturating_add(self.added), levels));
        }
    }

    pub(super) fn set(&mut self, at: u64, role: Role, high: bool) {
        let mut levels = self.levels;
        levels.set(role.mask(), high);
        self.change(at, levels);
    }
}

#[derive(Debug, Default)]
pub(super) struct Transfer {
    /// The clock period, between START and STOP.
    pub(super) period: Option<u64>,
    /// When the acknowledge of a read byte begins. Only what follows tells its level.
    pub(super) open_acknowledge: Option<u64>,
}

impl Recorder {
    pub(super) fn i2c_bit(&mut self, start: u64, period: u64, high: bool) {
        self.set(start, Scl, false);
        self.set(start.saturating_add(period / 4), Sda, high);
        self.set(start.saturating_add(period / 2), Scl, true);
    }

    pub(super) fn close_read(&mut self, period: u64, last: bool) {
        if let Some(start) = self.i2c.open_acknowledge.take() {
            self.i2c_bit(start, period, last);
        }
    }

    /// A START or STOP: SDA goes to `high` while SCL is high. It adds its own time.
    pub(super) fn condition(&mut self, at: u64, period: u64, high: bool) {
        if self.i2c.period.is_some() {
            self.close_read(period, true);
            self.i2c_bit(at, period, !high);
            self.added = self.added.saturating_add(period);
        }
        self.added = self.added.saturating_add(if high { 0 } else { period / 2 });
        self.set(at, Sda, high);
        self.added = self.added.saturating_add(if high { 0 } else { period / 2 });
        self.i2c.period = (!high).then_some(period);
    }
}
