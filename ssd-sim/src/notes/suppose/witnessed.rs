//! Mistakes that may leave a start-up whole, and so have to show on the wires themselves.

use std::collections::BTreeSet;

use super::Theory;
use super::wires::Wires;
use crate::Interface::{self, FourWire};
use crate::board::Board;
use crate::interface::Register::{Command, Data};
use crate::notes::decode::{self, number, words};
use crate::notes::opening::{Byte, Opening};
use crate::notes::{Cause, Note};
use crate::panel::Model;
use crate::wire::Role::{Cs, Dc, Rw};

/// `sent` is the reading with nothing undone.
pub(super) fn theories(board: &Board, sent: &[Byte]) -> Vec<Theory> {
    let has_register_line = |bus: &Interface| bus.is_parallel() || *bus == FourWire;
    let Some(bus) = board.bench.interface.filter(has_register_line) else {
        return Vec::new();
    };
    let opening = &board.observers.opening;
    let found = [
        register_within_a_byte(opening, bus),
        register_a_byte_early(opening, bus, sent),
        data_turned_away(board, bus, sent),
    ];
    let witnessed = |theory| Theory {
        witnessed: true,
        ..theory
    };
    found.into_iter().flatten().map(witnessed).collect()
}

/// The chip looks at D/C as a byte ends. If the line moved within one, this reads it as each began.
fn register_within_a_byte(opening: &Opening, bus: Interface) -> Option<Theory> {
    let read: Vec<_> = match bus {
        FourWire => words(&decode::selections(&opening.states), 8)
            .map(|word| (word[0].0, (word[7].0, number(word) as u8)))
            .collect(),
        _ => decode::strobes(&opening.states, bus),
    };
    // The lines may have floated until the first.
    read.iter()
        .skip(1)
        .find(|(began, (ended, _))| began != ended)?;
    let meant = read.into_iter().map(|(began, (_, byte))| (began, byte));
    Some(Theory::new(
        moves_early(),
        decode::parallel(meant.collect(), bus),
    ))
}

/// No firmware means to end a transaction of data with one command.
fn register_a_byte_early(opening: &Opening, bus: Interface, sent: &[Byte]) -> Option<Theory> {
    let ends_oddly = |bits: &Vec<decode::Bit>| {
        let mut last = bits.iter().rev().step_by(8).map(|&(register, _)| register);
        [last.next(), last.next()] == [Some(Command), Some(Data)]
    };
    let selections = (bus == FourWire).then(|| decode::selections(&opening.states))?;
    let is_seen = selections.iter().filter(|bits| ends_oddly(bits)).count() > 1;
    is_seen.then(|| a_byte_early(sent))
}

pub(super) fn a_byte_early(sent: &[Byte]) -> Theory {
    let shifted = |index: usize| (sent[index.saturating_sub(1)].0, sent[index].1);
    Theory::new(moves_early(), (0..sent.len()).map(shifted).collect())
}

fn moves_early() -> Note {
    let finding = "D/C (RS) moves before the byte has ended, so the last byte of a command is \
                   taken for data, and the reverse";
    Note::new(Cause::Framing, finding)
        .advise("flush the SPI, or end the strobe, before changing D/C")
}

/// CS and R/W are low for a write, as D/C is for a command. So if either is exchanged with D/C, the
/// commands arrive, and the data does not.
fn data_turned_away(board: &Board, bus: Interface, sent: &[Byte]) -> Option<Theory> {
    if sent.iter().any(|&(register, _)| register == Data) {
        return None;
    }
    let opening = &board.observers.opening;
    let other = match opening.is_still(Dc) {
        true => Some(Rw).filter(|_| bus.is_parallel() && !bus.is_8080())?,
        false => Some(Cs).filter(|_| opening.edges(Dc.mask()) > opening.edges(Cs.mask()))?,
    };
    let theory = Wires { opening, bus }.exchanged(Dc, other);
    let data = theory
        .meant
        .iter()
        .filter(|(register, _)| *register == Data);
    let (count, values) = (
        data.clone().count(),
        BTreeSet::from_iter(data.map(|(_, byte)| byte)).len(),
    );
    let is_unpolled = |pair: &&[Byte]| pair.iter().all(|&(register, _)| register == Command);
    // Firmware that polls the busy flag reads few values, and between any two commands.
    let may_be_polls = match board.panel.model {
        Model::Ssd1800 => false,
        Model::Ssd1803(..) | Model::Ssd1803a { .. } => values < 3,
        Model::Ssd1850 { .. } | Model::Ssd1770 { .. } => values < 3 && count < 128,
    };
    let polls =
        other == Rw && (may_be_polls || theory.meant.windows(2).filter(is_unpolled).count() < 3);
    // Pixels add no sense, so the wires have to carry it.
    (count > 0 && !polls).then(|| theory.doubted(-8.0))
}
