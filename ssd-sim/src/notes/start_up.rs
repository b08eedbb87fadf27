//! Tells a start-up sequence from a running program's traffic.

use std::ops::RangeInclusive;

use super::opening::{Byte, replayed};
use crate::Panel;
use crate::chips::meaning::Meaning;
use crate::interface::Register;
use crate::panel::Model;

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

/// Whether `bytes` begin with a start-up, if only another chip's.
pub(crate) fn starts_up(panel: Panel, bytes: &[Byte]) -> bool {
    let (kinds, sorts) = count_signs(panel, bytes);
    kinds >= 2 || sorts >= 7
}

/// Whether `bytes` begin with this chip's own start-up.
pub(super) fn sets_up(panel: Panel, bytes: &[Byte]) -> bool {
    count_signs(panel, bytes).0 >= 2
}

/// How many kinds of start-up instruction come, and how many different high digits the opcodes have
/// before any data.
fn count_signs(panel: Panel, bytes: &[Byte]) -> (usize, u32) {
    let (kinds, most_data) = signs_of_start_up(panel);
    let (mut chip, mut bench) = replayed(panel, &[]);
    let (mut opcodes, mut data) = (Vec::new(), 0);
    let mut high_digits = 0_u16;
    for &(register, byte) in bytes {
        data += usize::from(register == Register::Data);
        if data > most_data || opcodes.len() == START_UP_INSTRUCTIONS {
            break;
        }
        let is_parameter = matches!(
            chip.meaning(register, byte),
            Meaning::Parameter | Meaning::LastParameter(_)
        );
        if register == Register::Command && !is_parameter && !opcodes.contains(&byte) {
            opcodes.push(byte);
            high_digits |= u16::from(data == 0) << (byte >> 4);
        }
        chip.take(register, byte, &mut bench);
    }
    let is_seen = |kind: &[RangeInclusive<u8>]| {
        kind.iter()
            .any(|range| opcodes.iter().any(|opcode| range.contains(opcode)))
    };
    let seen = kinds.iter().filter(|kind| is_seen(kind));
    (seen.count(), high_digits.count_ones())
}
