//! Mistakes that are undone on the lines, before they are read as bytes.

use super::Theory;
use super::framings::{self, MATCH_BUS};
use crate::Interface::{self, *};
use crate::board::Board;
use crate::notes::bus::{exchanged, line_name};
use crate::notes::opening::{Byte, Opening};
use crate::notes::{Cause, Note, decode};
use crate::wire::Levels;
use crate::wire::Role::{self, Cs, Dc, E, Mosi, Reset, Rw, Sck};

/// `sent` is the reading with nothing undone.
pub(super) fn theories(board: &Board, sent: &[Byte]) -> Vec<Theory> {
    let Some(bus) = board.bench.interface.filter(|&bus| bus != I2c) else {
        return Vec::new();
    };
    let opening = &board.observers.opening;
    let wires = Wires { opening, bus };
    let mut theories = match bus.is_parallel() {
        true => wires.other_parallel_buses(),
        false => framings::theories(&decode::selections(&opening.states), bus),
    };
    let of_lines = wires
        .inverted()
        .chain(wires.too_early())
        .chain(wires.crossed());
    // Leaving out the bytes that make no sense explains nothing.
    theories.extend(of_lines.filter(|theory| 4 * theory.meant.len() >= 3 * sent.len()));
    theories
}

pub(super) struct Wires<'a> {
    pub(super) opening: &'a Opening,
    pub(super) bus: Interface,
}

impl Wires<'_> {
    /// The bytes on `bus`, once each state has been through `undo`.
    fn read(&self, bus: Interface, undo: impl Fn(&mut Levels)) -> Vec<Byte> {
        let mut states = self.opening.states.clone();
        states.iter_mut().for_each(undo);
        decode::bytes(&states, bus)
    }

    fn inverted(&self) -> impl Iterator<Item = Theory> {
        let (strobe, direction) = if self.bus.is_8080() { (Rw, E) } else { (E, Rw) };
        let is_still = |role| self.opening.is_still(role);
        // With a strobe that is stuck the other way, CS would latch the bytes.
        let moving = [strobe, direction]
            .into_iter()
            .filter(move |&role| !is_still(role));
        [Cs, Reset].into_iter().chain(moving).map(move |role| {
            let (cause, effect, rule) = match role {
                Cs => (
                    Cause::Wiring,
                    "the chip is never selected",
                    "it is active low",
                ),
                Reset => (
                    Cause::ResetLow,
                    "the chip is held in reset",
                    "it is active low",
                ),
                _ if role == direction => (
                    Cause::Wiring,
                    "writes are taken for reads",
                    "it is active only for a read",
                ),
                _ => (
                    Cause::Wiring,
                    "bytes are latched at the wrong time",
                    "it is active only for a write or a read",
                ),
            };
            let state = match (is_still(role), self.opening.ends_high(role)) {
                (true, true) => "always high",
                (true, false) => "always low",
                (false, _) => "inverted",
            };
            let name = line_name(role, self.bus);
            let note = Note::new(cause, format!("{name} is {state}, so {effect}"));
            let meant = self.read(self.bus, |levels| levels.0 ^= role.mask());
            let theory = Theory::new(note.advise(format!("check its wire: {rule}")), meant);
            theory.doubted(if role == strobe { 4.0 } else { 0.0 })
        })
    }

    /// A line that would have done no harm, had it been tied off.
    fn too_early(&self) -> [Theory; 2] {
        let select = Note::new(
            Cause::Framing,
            "CS rises before the bytes have ended, so they are lost",
        )
        .advise("keep it low until the last clock or strobe; flush the SPI first");
        let reset = Note::new(
            Cause::ResetLow,
            "the start-up came while reset was low, or before its pulse",
        )
        .advise("release reset, wait, and only then start the chip");
        [(select, Cs, false), (reset, Reset, true)].map(|(note, role, high)| {
            let meant = self.read(self.bus, |levels| levels.set(role.mask(), high));
            Theory::new(note, meant).doubted(1.0)
        })
    }

    fn crossed(&self) -> Vec<Theory> {
        let roles: &[Role] = match self.bus {
            FourWire => &[Sck, Mosi, Dc, Cs, Reset],
            bus if bus.is_parallel() => &[Dc, E, Rw, Cs, Reset],
            _ => &[Sck, Mosi, Cs, Reset],
        };
        let mut theories = Vec::new();
        for (index, &a) in roles.iter().enumerate() {
            theories.extend(roles[index + 1..].iter().map(|&b| self.exchanged(a, b)));
        }
        theories
    }

    pub(super) fn exchanged(&self, a: Role, b: Role) -> Theory {
        let meant = self.read(self.bus, |levels| {
            if levels.is_high(a) != levels.is_high(b) {
                levels.0 ^= a.mask() | b.mask();
            }
        });
        Theory::new(exchanged(a, b, self.bus), meant).doubted(2.0)
    }

    fn other_parallel_buses(&self) -> Vec<Theory> {
        let (other, narrow, strobe, direction, names) = match self.bus {
            Parallel8080 => (Parallel6800, Nibble8080, E, Rw, ["6800", "8080"]),
            Nibble8080 => (Nibble6800, Nibble8080, E, Rw, ["6800", "8080"]),
            Parallel6800 => (Parallel8080, Nibble6800, Rw, E, ["8080", "6800"]),
            _ => (Nibble8080, Nibble6800, Rw, E, ["8080", "6800"]),
        };
        let [sent, strapped] = names;
        let finding =
            format!("these are {sent} cycles, and the chip is strapped for the {strapped} bus");
        let mut theories = Vec::new();
        // The two kinds of strobe differ in where they rest.
        if self.opening.ends_high(strobe) == other.is_8080() {
            let tied = self.opening.is_still(direction);
            let meant = self.read(other, |levels| {
                if tied {
                    levels.set(direction.mask(), other.is_8080());
                }
            });
            theories.push(Theory::new(
                Note::new(Cause::Framing, finding).advise(MATCH_BUS),
                meant,
            ));
        }
        if narrow != self.bus {
            let finding =
                "the bytes come as two nibbles, and the chip takes eight data lines at once";
            let note = Note::new(Cause::BusWidth, finding).advise(MATCH_BUS);
            theories.push(Theory::new(note, self.read(narrow, |_| {})));
        }
        theories
    }
}
