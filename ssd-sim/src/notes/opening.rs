//! What the board keeps of the traffic since a reset. A start-up shows a mistake in the wires as
//! well as a whole run does, so only the beginning is kept.

use super::Note;
use crate::chips::{Bench, Chip};
use crate::interface::Register;
use crate::wire::{Levels, Role};
use crate::{Interface, Panel};

const MOST_BYTES: usize = 4096;
/// As many bytes again, on a serial bus.
const MOST_STATES: usize = 16 * MOST_BYTES;
const CLOCKS: u32 = Role::Sck.mask() | Role::E.mask() | Role::Rw.mask();

pub(crate) type Byte = (Register, u8);

/// A break in a bus's framing, after which the chip misreads what follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slip {
    /// A command's nibble was paired with one of data.
    SplitByte,
    /// CS rose before the data that E8 announced had come.
    ShortData,
    NoControlByte(u8),
}

#[derive(Debug, Default)]
pub(crate) struct Opening {
    /// What reached the chip.
    pub(crate) bytes: Vec<Byte>,
    /// Each state of the lines. RD and WR are kept as E and R/W, whose pads they share.
    pub(super) states: Vec<Levels>,
    pub(super) latest: Option<Levels>,
    /// A capture gives the states, and knows more than reaches the board.
    pub(super) sampled: bool,
    clocks_in_reset: usize,
    /// The chip was started before the traffic that is known.
    pub(crate) joined: bool,
    pub(super) slip: Option<Slip>,
    /// The last three nibbles if they were commands, and the register of the last.
    nibbles: (u16, Option<Register>),
    /// The I2C address that was called last, or the chip's own if that ever was.
    pub(super) called: Option<u8>,
    /// The cause that a capture's own evidence gave.
    pub(crate) verdict: Option<Note>,
}

impl Opening {
    /// The states stay: the reset pin may be wired to something else.
    pub(crate) fn chip_was_reset(&mut self) {
        self.bytes.clear();
        (self.joined, self.slip, self.called, self.verdict) = Default::default();
    }

    pub(crate) fn power_was_lost(&mut self) {
        self.states.clear();
    }

    pub(crate) fn byte(&mut self, register: Register, byte: u8) {
        if self.bytes.len() < MOST_BYTES {
            self.bytes.push((register, byte));
        }
    }

    pub(crate) fn slipped(&mut self, slip: Slip) {
        self.slip.get_or_insert(slip);
    }

    pub(crate) fn call(&mut self, address: u8, ours: u8) {
        self.called = self.called.filter(|&last| last == ours).or(Some(address));
    }

    /// A write on a 4-bit bus, which the chip takes as the `second` half of a byte or not.
    pub(crate) fn nibble(&mut self, register: Register, nibble: u8, second: bool) {
        let (recent, previous) = self.nibbles;
        if second && previous.is_some_and(|previous| previous != register) {
            self.slipped(Slip::SplitByte);
        }
        let recent = match register {
            Register::Command => (recent << 4 | u16::from(nibble)) & 0xFFF,
            Register::Data => 0,
        };
        // The end of the sequence that puts a chip in step from any state.
        if recent == 0x332 {
            self.slip = None;
        }
        self.nibbles = (recent, Some(register));
    }

    /// A capture's sample of every line.
    pub(crate) fn sample(&mut self, mut levels: Levels, bus: Interface) {
        self.sampled = true;
        if bus.is_8080() {
            levels.set(Role::E.mask(), levels.is_high(Role::Rd));
            levels.set(Role::Rw.mask(), levels.is_high(Role::Wr));
        }
        if bus != Interface::I2c {
            self.push(levels);
        }
    }

    pub(super) fn push(&mut self, new: Levels) {
        let old = self.latest.replace(new).unwrap_or(new);
        let has_room = self.states.len() < MOST_STATES;
        match (old.is_high(Role::Reset), new.is_high(Role::Reset)) {
            (true, _) => self.clocks_in_reset = 0,
            (false, false) => self.clocks_in_reset += usize::from((old.0 ^ new.0) & CLOCKS != 0),
            (false, true) if self.is_quiet_in_reset() || !has_room => self.states.clear(),
            (false, true) => {}
        }
        if self.states.len() < MOST_STATES && self.states.last() != Some(&new) {
            self.states.push(new);
        }
    }

    /// Whether the bus has rested since reset fell, as it does in a pulse that is meant as one.
    pub(super) fn is_quiet_in_reset(&self) -> bool {
        self.clocks_in_reset < 2
    }

    /// How often any of the lines in `mask` changed.
    pub(super) fn edges(&self, mask: u32) -> usize {
        let pairs = self.states.windows(2);
        pairs
            .filter(|pair| (pair[0].0 ^ pair[1].0) & mask != 0)
            .count()
    }

    /// A pin may move once, as the firmware takes hold of it.
    pub(super) fn is_still(&self, role: Role) -> bool {
        self.edges(role.mask()) <= 1
    }

    pub(super) fn ends_high(&self, role: Role) -> bool {
        self.states.last().is_some_and(|last| last.is_high(role))
    }
}

/// A fresh chip that has taken `bytes` outside time, and what it held against them.
pub(super) fn replayed(panel: Panel, bytes: &[Byte]) -> (Box<dyn Chip>, Bench) {
    let (mut chip, mut bench) = (panel.chip(), Bench::default());
    chip.reset(&mut bench);
    for &(register, byte) in bytes {
        chip.take(register, byte, &mut bench);
    }
    (chip, bench)
}
