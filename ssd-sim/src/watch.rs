//! Watching the glass between one byte and the next.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use crate::chips::Chip;
use crate::{Picture, Sim};

const MOST_CHANGES: usize = 100;
/// A moment at which whatever blinks is in its second phase, on every character chip.
const BLINKED: u64 = 500_000_000;

/// A moment at which the glass or its icons changed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GlassChange {
    /// When, since power first came on.
    pub at: Duration,
    /// How many command and data bytes the chip had taken since the watch began.
    pub bytes: usize,
    /// What the glass showed from then on.
    pub glass: Picture,
}

/// Records changes of the glass until it is dropped. [`Sim::watch_glass`] makes one.
#[derive(Debug)]
#[must_use = "the watch ends when it is dropped"]
pub struct GlassWatch(Arc<Mutex<Record>>);

impl GlassWatch {
    /// The changes so far: the first 100 of them.
    pub fn changes(&self) -> Vec<GlassChange> {
        lock(&self.0).changes.clone()
    }

    /// Panics, showing the first change, unless the glass has stayed as it was.
    #[track_caller]
    pub fn assert_steady(&self) {
        let record = lock(&self.0);
        if let Some(GlassChange { at, bytes, glass }) = record.changes.first() {
            panic!(
                "the glass, its icons or what blinks changed at {at:?}, after {bytes} bytes, from\n{}to\n{glass}",
                record.first
            );
        }
    }
}

impl Sim {
    /// Looks at the glass and the icons after every byte, reset and disturbance from now on.
    ///
    /// Blinking is no change, but a change in what blinks is, and so is a visible cursor that moves.
    /// The glass is drawn again only after a byte that altered RAM or a register.
    ///
    /// ```
    /// use ssd_sim::{Panel, Sim, Trace};
    ///
    /// let sim = Sim::replay(Panel::ssd1803_m2(), &Trace::parse(b"C 0C\nD 48 69")?);
    /// let watch = sim.watch_glass();
    /// watch.assert_steady();
    /// sim.power_cycle();
    /// assert_eq!(watch.changes().len(), 1);
    /// # Ok::<(), ssd_sim::TraceError>(())
    /// ```
    pub fn watch_glass(&self) -> GlassWatch {
        let mut board = self.board();
        let chip = &*board.chip;
        let record = Arc::new(Mutex::new(Record {
            first: chip.glass(0),
            fingerprint: chip.fingerprint(),
            seen: Sight::of(chip),
            bytes: 0,
            changes: Vec::new(),
        }));
        board.observers.watches.0.push(Arc::downgrade(&record));
        GlassWatch(record)
    }
}

/// All that a person could see, in both phases of blinking.
#[derive(Debug, PartialEq)]
struct Sight {
    glass: Picture,
    blinked: Option<Picture>,
    icons: Vec<u8>,
}

impl Sight {
    fn of(chip: &dyn Chip) -> Self {
        Self {
            glass: chip.glass(0),
            blinked: chip.screen().map(|_| chip.glass(BLINKED)),
            icons: chip.icons(),
        }
    }
}

#[derive(Debug)]
struct Record {
    first: Picture,
    fingerprint: u64,
    seen: Sight,
    bytes: usize,
    changes: Vec<GlassChange>,
}

fn lock(record: &Mutex<Record>) -> MutexGuard<'_, Record> {
    // A failed assertion leaves the record sound.
    record.lock().unwrap_or_else(PoisonError::into_inner)
}

#[derive(Debug, Default)]
pub(crate) struct Watches(Vec<Weak<Mutex<Record>>>);

impl Watches {
    /// `bytes` have come since the last look.
    pub(crate) fn look(&mut self, chip: &dyn Chip, now: u64, bytes: usize) {
        self.0.retain(|record| {
            let Some(record) = record.upgrade() else {
                return false;
            };
            let mut record = lock(&record);
            record.bytes += bytes;
            let fingerprint = chip.fingerprint();
            if std::mem::replace(&mut record.fingerprint, fingerprint) != fingerprint {
                let sight = Sight::of(chip);
                if sight != record.seen {
                    let change = GlassChange {
                        at: Duration::from_nanos(now),
                        bytes: record.bytes,
                        glass: sight.glass.clone(),
                    };
                    record.changes.push(change);
                    record.seen = sight;
                }
            }
            record.changes.len() < MOST_CHANGES
        });
    }
}
