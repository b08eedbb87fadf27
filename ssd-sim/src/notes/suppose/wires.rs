//! Mistakes that are undone on the lines, before they are read as bytes.

use super::decode::{self, Bit, nine_bit_word, number, words};
use super::{Lost, Theory};
use crate::Interface::{self, *};
use crate::board::Board;
use crate::interface::Register::Command;
use crate::notes::opening::{Byte, Opening};
use crate::notes::{Cause, Note};
use crate::wire::Levels;
use crate::wire::Role::{self, Cs, Dc, E, Mosi, Reset, Rw, Sck};

pub(in crate::notes) fn line_name(role: Role, bus: Interface) -> String {
    match role {
        E if bus.is_8080() => "RD".into(),
        Rw if bus.is_8080() => "WR".into(),
        Rw => "R/W".into(),
        Dc => "D/C (RS)".into(),
        Reset => "reset".into(),
        _ => role.name().to_uppercase(),
    }
}

pub(in crate::notes) fn exchanged(a: Role, b: Role, bus: Interface) -> Note {
    let [a, b] = [a, b].map(|role| line_name(role, bus));
    Note::new(Cause::Wiring, format!("{a} and {b} are exchanged")).advise(CROSS_BACK)
}

/// `sent` is the reading with nothing undone.
pub(super) fn theories(board: &Board, sent: &[Byte]) -> Vec<Theory> {
    let Some(bus) = board.bench.interface.filter(|&bus| bus != I2c) else {
        return Vec::new();
    };
    let opening = &board.observers.opening;
    let wires = Wires { opening, bus };
    let mut theories = match bus.is_parallel() {
        true => wires.other_parallel_buses(),
        false => other_framings(&decode::selections(&opening.states), bus),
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

pub(super) const CROSS_BACK: &str = "swap the wires, or the pins in the firmware or the replay";
const MATCH_BUS: &str = "make the firmware's bus and the chip's straps agree";

fn other_framings(selections: &[Vec<Bit>], bus: Interface) -> Vec<Theory> {
    let framing = |finding: &str, advice: &str, meant| {
        Theory::new(Note::new(Cause::Framing, finding).advise(advice), meant)
    };
    let backwards = |size: usize| {
        let mut selections = selections.to_vec();
        let words = selections
            .iter_mut()
            .flat_map(|bits| bits.chunks_exact_mut(size));
        words.for_each(<[Bit]>::reverse);
        Theory::new(bit_order(Some(bus)), decode::serial(&selections, bus))
    };
    let plain = || words(selections, 8).map(|word| (Command, number(word) as u8));
    let mut theories = vec![backwards(8)];
    if bus != StartByte {
        let finding = "the bytes are framed with start bytes, which this bus does not have";
        theories.push(framing(
            finding,
            MATCH_BUS,
            decode::serial(selections, StartByte),
        ));
    }
    if bus != NineBit {
        let finding = "the words have nine bits with D/C first, and this bus takes eight";
        theories.push(framing(
            finding,
            MATCH_BUS,
            decode::serial(selections, NineBit),
        ));
    }
    if matches!(bus, FourWire | LengthPrefixed) {
        theories.extend(
            [0, 8]
                .into_iter()
                .filter_map(|first| padded(selections, bus, first)),
        );
    }
    if bus == NineBit {
        let advice = "send words of nine bits: D/C, and then D7 to D0";
        let read = |size, undo: fn(u16) -> u16| {
            Vec::from_iter(
                words(selections, size)
                    .map(number)
                    .map(undo)
                    .map(nine_bit_word),
            )
        };
        theories.extend([
            backwards(9),
            framing(
                "the D/C bit comes last in each word",
                advice,
                read(9, |word| word >> 1 | word << 8),
            ),
            framing(
                "the words have 16 bits, on the 9-bit bus",
                advice,
                read(16, |word| word),
            ),
            framing(
                "the words have 8 bits and no D/C bit, on the 9-bit bus",
                advice,
                plain().collect(),
            )
            .losing(Lost::REGISTER),
        ]);
    }
    if bus == StartByte {
        let finding = "the bytes come whole, without the start-byte bus's framing";
        let advice = "send a start byte, and then each nibble with four zeros after it, LSB first";
        for order in [|byte| byte, u8::reverse_bits] {
            let bytes = plain().filter(|&(_, byte)| byte & 0xFD != 0xF8);
            let meant = bytes
                .map(|(register, byte)| (register, order(byte)))
                .collect();
            theories.push(
                framing(finding, advice, meant)
                    .losing(Lost::REGISTER)
                    .doubted(4.0),
            );
        }
    }
    theories
}

/// Words of 16 bits, if all are zero but for the eight from `first`.
fn padded(selections: &[Vec<Bit>], bus: Interface, first: usize) -> Option<Theory> {
    let byte =
        |word: &[Bit]| (number(&word[8 - first..][..8]) == 0).then(|| word[first..][..8].to_vec());
    let bytes: Vec<_> = words(selections, 16).map(byte).collect::<Option<_>>()?;
    let note = Note::new(
        Cause::Framing,
        "the words have 16 bits, and this bus takes eight",
    );
    Some(Theory {
        witnessed: true,
        ..Theory::new(
            note.advise("set the SPI's word size to 8"),
            decode::serial(&bytes, bus),
        )
    })
}

/// Without a `bus`, the bytes are a trace's.
pub(super) fn bit_order(bus: Option<Interface>) -> Note {
    let (sent, advice) = match bus {
        Some(StartByte) => (
            "each byte is backwards, and the start-byte bus takes LSB first",
            "set the SPI to LSB first, or reverse each byte in software as our drivers do, but not \
             both",
        ),
        Some(_) => (
            "the bytes make sense only when read LSB first",
            "set the SPI to MSB first",
        ),
        None => (
            "the bytes make sense only with their bits reversed",
            "check the SPI's bit order (LSB first or MSB first), or that D0 to D7 are not reversed",
        ),
    };
    Note::new(Cause::BitOrder, format!("the bit order is wrong: {sent}")).advise(advice)
}
