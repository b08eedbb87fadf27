//! Other ways to cut a serial bus's bits into bytes.

use super::{Lost, Theory};
use crate::Interface::{self, *};
use crate::interface::Register::Command;
use crate::notes::decode::{self, Bit, nine_bit_word, number, words};
use crate::notes::{Cause, Note};

pub(super) const MATCH_BUS: &str = "make the firmware's bus and the chip's straps agree";

pub(super) fn theories(selections: &[Vec<Bit>], bus: Interface) -> Vec<Theory> {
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
