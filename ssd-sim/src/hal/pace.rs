//! Ties the virtual clock to the real one, while a board is shown live.
//!
//! The time that the host spends computing does not count, or it would hide a missing delay. Only
//! a program that leaves the board alone for a whole frame of the view has that time added.

use std::time::{Duration, Instant};

use crate::Sim;
use crate::board::Board;

/// No host sleeps for less. Shorter waits add up until they are worth a sleep.
const SHORTEST_SLEEP: Duration = Duration::from_millis(1);
/// In nanoseconds: longer than any instruction takes, and shorter than a program's frame.
const PAUSE_BETWEEN_UPDATES: u64 = 5_000_000;

/// Traffic with no pause in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Update {
    pub(crate) bytes: usize,
    began: u64,
    ended: u64,
}

impl Update {
    pub(crate) fn bus_time(self) -> Duration {
        Duration::from_nanos(self.ended - self.began)
    }
}

/// How far the traffic has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mark {
    now: u64,
    bytes: usize,
}

#[derive(Debug)]
pub(crate) struct Pace {
    /// What has been accounted for, and the real time at which that is over.
    mark: Mark,
    due: Instant,
    pub(crate) last_update: Update,
    update_is_over: bool,
}

/// A delay that has begun, by both clocks.
pub(super) struct Wait {
    until: u64,
    due: Instant,
}

impl Wait {
    pub(super) fn left(&self) -> Duration {
        self.due.saturating_duration_since(Instant::now())
    }
}

impl Pace {
    fn account(&mut self, mark: Mark) {
        let before = std::mem::replace(&mut self.mark, mark);
        let elapsed = Duration::from_nanos(mark.now - before.now);
        self.due = Instant::now().max(self.due + elapsed);
        if mark.bytes > before.bytes {
            let update = &mut self.last_update;
            let has_paused = before.now - update.ended >= PAUSE_BETWEEN_UPDATES;
            if std::mem::take(&mut self.update_is_over) || has_paused {
                (update.bytes, update.began) = (0, before.now);
            }
            (update.bytes, update.ended) = (update.bytes + (mark.bytes - before.bytes), mark.now);
        }
    }
}

impl Board {
    pub(crate) fn mark(&self) -> Mark {
        Mark {
            now: self.bench.now,
            bytes: self.hal.bytes_taken + self.counters.bytes,
        }
    }

    pub(crate) fn start_pace(&mut self) {
        self.hal.pace = Some(Pace {
            mark: self.mark(),
            due: Instant::now(),
            last_update: Update::default(),
            update_is_over: true,
        });
    }

    /// `None` unless the board is live.
    pub(crate) fn pace(&mut self) -> Option<&mut Pace> {
        let mark = self.mark();
        let pace = self.hal.pace.as_mut()?;
        if pace.mark != mark {
            pace.account(mark);
        }
        Some(pace)
    }

    /// What is sent from here on is another update.
    pub(crate) fn end_update(&mut self) {
        if let Some(pace) = self.pace() {
            pace.update_is_over = true;
        }
    }

    /// Lets the time pass for which the program has left the board alone.
    pub(crate) fn catch_up(&mut self) {
        if let Some(idle) = self.pace().map(|pace| pace.due.elapsed()) {
            self.let_pass(idle.as_nanos().try_into().unwrap_or(u64::MAX));
            self.pace();
        }
    }

    /// Returns `None` if the delay is over already, as every one is unless the board is live.
    pub(super) fn begin_wait(&mut self, ns: u64) -> Option<Wait> {
        let until = self.bench.now.saturating_add(ns);
        let due = self
            .pace()
            .map(|pace| pace.due.max(Instant::now()) + Duration::from_nanos(ns));
        let wait = due.map(|due| Wait { until, due });
        let wait = wait.filter(|wait| wait.left() >= SHORTEST_SLEEP);
        if wait.is_none() {
            self.let_pass(ns);
            self.pace();
        }
        wait
    }

    /// The view, or another task, may have moved the clock meanwhile.
    pub(super) fn end_wait(&mut self, wait: &Wait) {
        self.pace();
        self.let_pass(wait.until.saturating_sub(self.bench.now));
        if let Some(pace) = self.pace() {
            pace.due = wait.due;
        }
    }
}

impl Sim {
    /// On a live board, waits until a real bus would have finished too.
    pub(super) fn keep_pace(&self) {
        let due = self.board().pace().map(|pace| pace.due);
        let left = due.map(|due| due.saturating_duration_since(Instant::now()));
        if let Some(left) = left.filter(|&left| left >= SHORTEST_SLEEP) {
            std::thread::sleep(left);
        }
    }
}
