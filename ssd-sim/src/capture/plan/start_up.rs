//! Tells a start-up sequence from a running program's traffic.

use std::ops::RangeInclusive;

use crate::chips::Bench;
use crate::chips::meaning::Meaning;
use crate::interface::Register;
use crate::panel::Model;
use crate::{Panel, Trace};

/// A start-up shows itself within this many different instructions. One may be repeated at length,
/// to fill whatever the chip still waits for.
const START_UP_INSTRUCTIONS: usize = 24;

type Kinds = &'static [&'static [RangeInclusive<u8>]];

/// The kinds of instruction of which a start-up has several and a running program hardly any, and
/// how many data bytes may come among them.
fn signs_of_start_up(panel: Panel) -> (Kinds, usize) {
    match panel.model {
        // Function Set; a clear, entry mode or display control; the follower.
        Model::Ssd1803(..) | Model::Ssd1803a { .. } => (
            &[&[0x20..=0x3F], &[0x01..=0x01, 0x04..=0x0F], &[0x69..=0x6F]],
            2,
        ),
        // Oscillator; function; bias; power; and an HD44780's Function Set.
        Model::Ssd1800 => (
            &[
                &[0x0C..=0x0F],
                &[0x10..=0x13],
                &[0x1C..=0x1F],
                &[0x20..=0x27],
                &[0x30..=0x3F],
            ],
            160,
        ),
        // Oscillator; reset; gain; power; lines; bias; booster.
        Model::Ssd1850 { .. } => (
            &[
                &[0xAB..=0xAB],
                &[0xE2..=0xE2],
                &[0x20..=0x27],
                &[0x28..=0x2F],
                &[0x48..=0x4B],
                &[0x50..=0x57],
                &[0x64..=0x67],
            ],
            0,
        ),
        // Oscillator; sleep out; power; display control; COM scan; data format.
        Model::Ssd1770 { .. } => (
            &[
                &[0xD1..=0xD1],
                &[0x94..=0x94],
                &[0x20..=0x20],
                &[0xCA..=0xCA],
                &[0xBB..=0xBB],
                &[0xBC..=0xBC],
            ],
            64,
        ),
    }
}

pub(super) fn starts_up(panel: Panel, trace: &Trace) -> bool {
    let (kinds, most_data) = signs_of_start_up(panel);
    let (mut chip, mut bench) = (panel.chip(), Bench::default());
    chip.reset(&mut bench);
    let (mut opcodes, mut data) = (Vec::new(), 0);
    let mut high_digits = 0_u16;
    for sent in trace.sent() {
        data += usize::from(sent.register == Register::Data);
        if data > most_data || opcodes.len() == START_UP_INSTRUCTIONS {
            break;
        }
        let is_parameter = matches!(
            chip.meaning(sent.register, sent.byte),
            Meaning::Parameter | Meaning::LastParameter(_)
        );
        if sent.register == Register::Command && !is_parameter && !opcodes.contains(&sent.byte) {
            opcodes.push(sent.byte);
            high_digits |= u16::from(data == 0) << (sent.byte >> 4);
        }
        chip.take(sent.register, sent.byte, &mut bench);
    }
    let is_seen = |kind: &[RangeInclusive<u8>]| {
        kind.iter()
            .any(|range| opcodes.iter().any(|opcode| range.contains(opcode)))
    };
    // So many sorts of command before any data are a start-up too, if only another chip's.
    kinds.iter().filter(|kind| is_seen(kind)).count() >= 2 || high_digits.count_ones() >= 7
}
