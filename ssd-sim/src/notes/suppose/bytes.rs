//! Mistakes that are undone byte by byte. A trace does not say what its bus was, so it gets those
//! of every bus that its chip has.

use super::framings::bit_order;
use super::witnessed::a_byte_early;
use super::{Lost, Theory};
use crate::Interface::{self, *};
use crate::Panel;
use crate::board::Board;
use crate::interface::Register::{self, Command, Data};
use crate::notes::bus::CROSS_BACK;
use crate::notes::libraries::other_library;
use crate::notes::misdirected::taken_for_commands;
use crate::notes::opening::Byte;
use crate::notes::{Cause, Note};
use crate::panel::Model;

/// A parallel bus's data lines: each one's number, and the bits of a byte that it carries.
type Lines = Vec<(u8, u8)>;

fn data_lines(board: &Board) -> Vec<Lines> {
    let eight = (0..8).map(|line| (line, 1 << line)).collect();
    let four = (4..8).map(|line| (line, 0x11 << (line - 4))).collect();
    match board.bench.interface {
        Some(bus) if bus.has_four_lines() => vec![four],
        Some(bus) if bus.is_parallel() => vec![eight],
        Some(_) => Vec::new(),
        None if board.panel.shows_characters() => vec![eight, four],
        None => vec![eight],
    }
}

fn each(sent: &[Byte], undo: impl Fn(u8) -> u8) -> Vec<Byte> {
    Vec::from_iter(sent.iter().map(|&(register, byte)| (register, undo(byte))))
}

fn wiring(finding: impl Into<String>, advice: &str) -> Note {
    Note::new(Cause::Wiring, finding).advise(advice)
}

/// What a stuck line carried is lost, so it stands for either level.
pub(super) fn stuck_lines(board: &Board, sent: &[Byte]) -> Vec<Theory> {
    let stuck = |(line, bits): (u8, u8)| {
        let always = |level| sent.iter().all(|(_, byte)| byte & bits == level);
        let (level, short) = match (always(0), always(bits)) {
            (true, false) => ("low", "ground"),
            (false, true) => ("high", "the supply"),
            _ => return None,
        };
        let advice = format!("check its wire for a break, or a short to {short}");
        let note = wiring(format!("D{line} is stuck {level}"), &advice);
        let lost = Lost {
            bits,
            register: false,
        };
        Some(Theory::new(note, sent.to_vec()).losing(lost).doubted(2.0))
    };
    data_lines(board)
        .into_iter()
        .flatten()
        .filter_map(stuck)
        .collect()
}

pub(super) fn theories(board: &Board, sent: &[Byte]) -> Vec<Theory> {
    let mut theories = registers(board, sent);
    theories.extend(orders(board, sent));
    for lines in data_lines(board) {
        theories.extend(miswired(&lines, sent));
    }
    // The SSD1803 and SSD1803A are told apart by their instructions, as other makers' chips are.
    for other in [Panel::ssd1800(), Panel::ssd1851(), Panel::ssd1770()] {
        let note = other_library(other.chip_and_crate().0, board.panel);
        theories.push(Theory {
            panel: Some(other),
            ..Theory::new(note, sent.to_vec()).doubted(4.0)
        });
    }
    theories
}

/// Commands taken for data, and the reverse.
fn registers(board: &Board, sent: &[Byte]) -> Vec<Theory> {
    let bus = board.bench.interface;
    let (cause, mark, advice) = match bus {
        Some(LengthPrefixed) => return Vec::new(),
        Some(I2c) => (
            Cause::Framing,
            "the control byte's D/C bit",
            "send commands after control byte 00, and text after 40",
        ),
        Some(StartByte) => (
            Cause::Framing,
            "the start byte's RS bit",
            "clear it for commands, and set it for text",
        ),
        Some(NineBit) => (
            Cause::Framing,
            "the D/C bit",
            "clear it for commands, and set it for data",
        ),
        _ => (
            Cause::Wiring,
            "D/C (RS)",
            "check its wire: it is low for commands, and high for data",
        ),
    };
    let note = |state: &str| Note::new(cause, format!("{mark} is {state}")).advise(advice);
    let marked = |register: &dyn Fn(usize) -> Register| {
        Vec::from_iter((0..sent.len()).map(|index| (register(index), sent[index].1)))
    };
    let unmarked = |note| Theory::new(note, marked(&|_| Command)).losing(Lost::REGISTER);
    let has = |wanted| sent.iter().any(|&(register, _)| register == wanted);
    match (has(Command), has(Data)) {
        (false, _) => vec![unmarked(note(
            "always high, so every byte is taken for data",
        ))],
        // The other chips' start-ups need no data.
        (true, false) if matches!(board.panel.model, Model::Ssd1770 { .. }) => {
            vec![unmarked(taken_for_commands(
                board,
                "the data of every instruction",
                true,
            ))]
        }
        (true, false) => Vec::new(),
        (true, true) => {
            let late = Note::new(Cause::Framing, "D/C (RS) changes one byte too late")
                .advise("set it before the byte that it is for");
            let last = sent.len() - 1;
            vec![
                Theory::new(
                    note("inverted, so commands are taken for data and data for commands"),
                    marked(&|index| Register::at_level(sent[index].0 == Command)),
                ),
                a_byte_early(sent).doubted(2.0),
                Theory::new(late, marked(&|index| sent[last.min(index + 1)].0)).doubted(2.0),
            ]
        }
    }
}

/// Bits and nibbles in the wrong order, where that is no matter of which wire goes where.
fn orders(board: &Board, sent: &[Byte]) -> Vec<Theory> {
    let bus = board.bench.interface;
    let theory = |finding: &str, advice: &str, undo: fn(u8) -> u8| {
        Theory::new(
            Note::new(Cause::BitOrder, finding).advise(advice),
            each(sent, undo),
        )
    };
    let swap_nibbles = |byte: u8| byte.rotate_left(4);
    let low_first = || {
        theory(
            "the low nibble comes first",
            "send the high nibble of each byte first",
            swap_nibbles,
        )
    };
    let inverted = || {
        let note = wiring("MOSI is inverted", "look for an inverting level shifter");
        Theory::new(note, each(sent, |byte| !byte)).doubted(2.0)
    };
    let backwards = || Theory::new(bit_order(bus), each(sent, u8::reverse_bits));
    match bus {
        Some(StartByte) => {
            let advice = "send the low nibble first, and each nibble LSB first";
            vec![
                theory(
                    "this is the ST7920's framing: the high nibble first, and MSB first",
                    advice,
                    u8::reverse_bits,
                ),
                theory("the high nibble comes first", advice, swap_nibbles),
                theory("each nibble comes MSB first", advice, |byte| {
                    byte.reverse_bits().rotate_left(4)
                }),
            ]
        }
        Some(NineBit | I2c) => vec![backwards()],
        Some(FourWire | LengthPrefixed) => vec![inverted()],
        Some(Interface::Nibble6800 | Interface::Nibble8080) => vec![low_first()],
        Some(_) => Vec::new(),
        None if board.panel.shows_characters() => {
            let rejoin = |pair: &[Byte]| (pair[0].0, pair[0].1 << 4 | pair[1].1 >> 4);
            let in_step = Theory::new(board.stray_nibble(), sent.windows(2).map(rejoin).collect());
            vec![backwards(), low_first(), in_step]
        }
        None => vec![backwards()],
    }
}

/// Data lines that are inverted, or go to each other's pins.
fn miswired(lines: &Lines, sent: &[Byte]) -> Vec<Theory> {
    let count = lines.len();
    let all = format!("D{} to D7", 8 - count);
    // The firmware's line at each index arrives on the line that `to` gives.
    let moved = |finding: String, to: &dyn Fn(usize) -> usize| {
        let undo = |byte: u8| {
            let back = |(index, &(_, own)): (usize, &(u8, u8))| {
                let arrived = lines[to(index)].1;
                (byte & arrived) >> arrived.trailing_zeros() << own.trailing_zeros()
            };
            lines.iter().enumerate().map(back).sum()
        };
        let table = Vec::from_iter((0..=u8::MAX).map(undo));
        Theory::new(
            wiring(finding, CROSS_BACK),
            each(sent, |byte| table[usize::from(byte)]),
        )
    };
    let inverted = |finding: String, bits: u8| {
        let note = wiring(
            finding,
            "look for an inverting level shifter or pin setting",
        );
        Theory::new(note, each(sent, |byte| byte ^ bits))
    };
    let mut theories = vec![
        moved(format!("{all} are in reverse order"), &|index| {
            count - 1 - index
        }),
        moved(format!("{all} are each one pin too high"), &|index| {
            (index + 1) % count
        })
        .doubted(3.0),
        moved(format!("{all} are each one pin too low"), &|index| {
            (index + count - 1) % count
        })
        .doubted(3.0),
        inverted(format!("{all} are inverted"), 0xFF).doubted(3.0),
    ];
    if count == 8 {
        theories.push(
            moved("D0 to D3 and D4 to D7 are exchanged".into(), &|index| {
                index ^ 4
            })
            .doubted(2.0),
        );
    }
    for (a, &(line, bits)) in lines.iter().enumerate() {
        theories.push(inverted(format!("D{line} is inverted"), bits).doubted(5.0));
        for (b, (other, _)) in lines.iter().enumerate().skip(a + 1) {
            let swap = |index| {
                if index == a || index == b {
                    a + b - index
                } else {
                    index
                }
            };
            theories.push(
                moved(format!("D{line} and D{other} are exchanged"), &swap)
                    .doubted(if b == a + 1 { 3.0 } else { 5.0 }),
            );
        }
    }
    theories
}
