//! What every reader makes of its file.

use std::num::NonZeroU64;

use super::error::Stop;
use crate::wire::{Levels, Role};

pub(super) const NS_A_SECOND: u64 = 1_000_000_000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Event {
    /// In nanoseconds.
    pub(super) at: u64,
    pub(super) seen: Seen,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Seen {
    /// A sample of every line. The first is a state, and each later one holds edges.
    Levels(Levels),
    /// A row of an analyser's table. `lasts` is in nanoseconds, and zero if the table does not say.
    Decoded { row: Row, lasts: u32 },
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Row {
    Select,
    Deselect,
    Word {
        value: u32,
        bits: u8,
    },
    Address(Address),
    /// The last address again, where the table does not say whether a START came between.
    AddressPerhaps(Address),
    Byte {
        value: u8,
        acknowledged: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Address {
    pub(super) value: u8,
    pub(super) read: bool,
    pub(super) acknowledged: bool,
}

pub(super) type Sink<'a> = &'a mut dyn FnMut(Event) -> Result<(), Stop>;

/// How finely a file's times were measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Sampling {
    /// A simulator's.
    Exact,
    /// Samples a second.
    Rate(NonZeroU64),
    #[default]
    Unstated,
    /// The file has samples, and no rate. Each stands for a microsecond.
    Untimed,
    /// A table with a time for each transfer, and none for its bytes.
    ByTransfer,
}

impl Sampling {
    /// From the index, as a period such as 24 MHz's is no whole number of nanoseconds.
    pub(super) fn time_of_sample(self, index: u64) -> u64 {
        let Self::Rate(rate) = self else {
            return index.saturating_mul(1_000);
        };
        let ns = u128::from(index) * u128::from(NS_A_SECOND) / u128::from(rate.get());
        ns.try_into().unwrap_or(u64::MAX)
    }
}

/// What a reader learns beside the events.
#[derive(Debug, Default)]
pub(super) struct Facts {
    pub(super) sampling: Sampling,
    /// The mask of the roles that have a channel.
    pub(super) wired: u32,
    /// It is a recording of ours that began with the board.
    pub(super) from_power_on: bool,
    /// It is a recording of ours, where edges at one time come in their true order.
    pub(super) ordered: bool,
    /// The file's own time at our time zero, if that is a date or negative.
    pub(super) origin: Option<String>,
    /// Rows in which the analyser gave up, and the line of the first.
    pub(super) undecoded: Option<(usize, usize)>,
    /// The name of the channel that each role of the bus got.
    pub(super) channels: Vec<(Role, Option<String>)>,
    /// It holds the signals of an HDL design, and not only those of a display.
    pub(super) is_of_design: bool,
    /// The samples were taken with the design's own clock, so no pulse lies between two.
    pub(super) is_synchronous: bool,
    /// The format's I2C addresses have the R/W bit in them.
    pub(super) shifted_addresses: bool,
    /// What else the user should know of how the file was read.
    pub(super) told: Vec<String>,
}

impl Facts {
    /// Once, though a header may be read twice.
    pub(super) fn tell(&mut self, text: impl Into<String>) {
        let text = text.into();
        if !self.told.contains(&text) {
            self.told.push(text);
        }
    }
}
