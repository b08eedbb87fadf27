//! What firmware usually sends to each chip. The weights are a model's estimates, from the
//! datasheets' examples and public drivers; only their rough size matters.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use super::opening::Byte;
use crate::Panel;
use crate::interface::Register::{self, Command, Data};
use crate::panel::Model;

/// The share of opcodes that are anything at all.
const UNUSUAL: f64 = 0.03;
/// Noise stays with commands, or with data, as often as firmware stays with data.
pub(super) const STAYS: f64 = 0.8;

/// What is likely to come next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expects {
    Opcode,
    /// After an address.
    FirstData,
    MoreData,
    Parameters(u8),
}

use Expects::{FirstData, MoreData, Opcode, Parameters};

/// Opcodes, the weight that they share, and what follows them. Rows that overlap add up.
type Row = (RangeInclusive<u8>, u8, Expects);

pub(super) struct Habits {
    opcodes: [(f64, Expects); 256],
    parameters: Register,
    data: fn(u8) -> f64,
}

#[rustfmt::skip]
static SSD1800: LazyLock<Habits> = LazyLock::new(|| Habits::new(Data, text, &[
    (0x00..=0x00, 2, Opcode), (0x02..=0x02, 8, FirstData),
    (0x08..=0x08, 10, Opcode), (0x08..=0x0B, 4, Opcode),
    (0x0E..=0x0E, 25, Opcode), (0x0C..=0x0F, 6, Opcode),
    (0x10..=0x11, 25, Opcode), (0x12..=0x13, 6, Opcode),
    (0x18..=0x18, 12, Opcode), (0x19..=0x1B, 4, Opcode), (0x1C..=0x1D, 20, Opcode),
    (0x25..=0x25, 22, Opcode), (0x20..=0x27, 8, Opcode),
    (0x28..=0x28, 12, Opcode), (0x29..=0x29, 25, Opcode), (0x2A..=0x2F, 9, Opcode),
    (0x40..=0x40, 8, FirstData), (0x41..=0x4F, 3, FirstData), (0x50..=0x50, 20, Parameters(1)),
    (0x80..=0x80, 25, FirstData), (0x90..=0x90, 15, FirstData), (0xC0..=0xC0, 8, FirstData),
    (0x80..=0xFF, 25, FirstData),
]));

/// The SSD1803 and SSD1803A, in any bank.
#[rustfmt::skip]
static EXTENDED: LazyLock<Habits> = LazyLock::new(|| Habits::new(Data, text, &[
    (0x01..=0x01, 40, FirstData), (0x02..=0x02, 15, FirstData), (0x03..=0x03, 3, Opcode),
    (0x06..=0x06, 50, FirstData), (0x05..=0x05, 10, Opcode), (0x04..=0x07, 4, Opcode),
    (0x08..=0x09, 50, Opcode), (0x0A..=0x0B, 4, Opcode),
    (0x0C..=0x0C, 50, FirstData), (0x0D..=0x0F, 20, FirstData),
    (0x1B..=0x1C, 22, Opcode), (0x1E..=0x1F, 22, Opcode), (0x10..=0x1F, 30, Opcode),
    (0x28..=0x28, 25, Opcode), (0x29..=0x2A, 26, Opcode), (0x2C..=0x2C, 8, Opcode),
    (0x20..=0x20, 6, Opcode), (0x24..=0x24, 5, Opcode),
    (0x30..=0x30, 25, Opcode), (0x32..=0x33, 24, Opcode), (0x34..=0x34, 10, Opcode),
    (0x38..=0x38, 55, Opcode), (0x39..=0x3A, 66, Opcode), (0x3C..=0x3C, 15, Opcode),
    (0x20..=0x3F, 20, Opcode),
    (0x40..=0x40, 10, FirstData), (0x40..=0x4F, 12, FirstData),
    (0x54..=0x57, 22, Opcode), (0x5C..=0x5F, 10, Opcode), (0x50..=0x5F, 6, Opcode),
    (0x6C..=0x6E, 24, Opcode), (0x60..=0x6F, 6, Opcode),
    (0x72..=0x72, 12, FirstData), (0x76..=0x76, 3, FirstData), (0x70..=0x7F, 28, Opcode),
    (0x80..=0x80, 40, FirstData), (0xA0..=0xA0, 15, FirstData), (0xC0..=0xC0, 20, FirstData),
    (0xE0..=0xE0, 10, FirstData), (0x80..=0xFF, 50, FirstData),
]));

#[rustfmt::skip]
static SSD1850: LazyLock<Habits> = LazyLock::new(|| Habits::new(Command, pixels, &[
    (0x00..=0x00, 20, FirstData), (0x00..=0x0F, 15, FirstData),
    (0x10..=0x10, 20, FirstData), (0x10..=0x17, 10, FirstData),
    (0x24..=0x27, 18, Opcode), (0x20..=0x23, 4, Opcode),
    (0x2F..=0x2F, 22, Opcode), (0x28..=0x2E, 10, Opcode),
    (0x40..=0x40, 12, Parameters(1)), (0x44..=0x44, 12, Parameters(1)),
    (0x48..=0x48, 16, Parameters(1)), (0x4C..=0x4C, 8, Parameters(1)),
    (0x54..=0x56, 16, Opcode), (0x50..=0x53, 4, Opcode), (0x64..=0x67, 15, Opcode),
    (0x81..=0x81, 22, Parameters(1)), (0x88..=0x8F, 60, Parameters(1)), (0x90..=0x97, 10, Opcode),
    (0xA0..=0xA1, 15, Opcode), (0xA2..=0xA2, 5, Opcode), (0xA4..=0xA4, 8, Opcode),
    (0xA6..=0xA6, 8, Opcode), (0xA2..=0xA9, 12, Opcode),
    (0xAB..=0xAB, 22, Opcode), (0xAE..=0xAE, 12, Opcode), (0xAF..=0xAF, 22, Opcode),
    (0xB0..=0xB0, 15, FirstData), (0xB0..=0xBA, 25, FirstData),
    (0xC0..=0xC0, 10, Opcode), (0xC8..=0xC8, 8, Opcode),
    (0xE1..=0xE2, 16, Opcode), (0xE4..=0xE4, 6, Opcode), (0xE8..=0xE8, 8, Parameters(1)),
    (0xF0..=0xF2, 9, Parameters(1)), (0xF6..=0xF7, 6, Parameters(1)), (0xFD..=0xFD, 5, Parameters(1)),
]));

#[rustfmt::skip]
static SSD1770: LazyLock<Habits> = LazyLock::new(|| Habits::new(Data, pixels, &[
    (0x15..=0x15, 20, Parameters(2)), (0x75..=0x75, 20, Parameters(2)), (0x5C..=0x5C, 20, MoreData),
    (0x20..=0x20, 20, Parameters(1)), (0x81..=0x81, 20, Parameters(2)), (0x82..=0x82, 8, Parameters(1)),
    (0x25..=0x25, 6, Opcode), (0x5D..=0x5D, 3, Opcode),
    (0x83..=0x83, 3, Parameters(6)), (0x84..=0x84, 4, Parameters(8)), (0x8A..=0x8A, 2, Parameters(6)),
    (0x8C..=0x8C, 1, Parameters(4)), (0x8E..=0x8E, 5, Parameters(4)), (0x92..=0x92, 4, Parameters(1)),
    (0x94..=0x94, 20, Opcode), (0x95..=0x95, 4, Opcode),
    (0xA2..=0xA3, 6, Opcode), (0xA6..=0xA7, 16, Opcode), (0xA9..=0xA9, 6, Opcode),
    (0xA8..=0xA8, 2, Parameters(2)), (0xAA..=0xAA, 5, Parameters(4)), (0xAB..=0xAB, 5, Parameters(1)),
    (0xAE..=0xAE, 8, Opcode), (0xAF..=0xAF, 20, Opcode),
    (0xBB..=0xBB, 18, Parameters(1)), (0xBC..=0xBC, 18, Parameters(3)),
    (0xCA..=0xCA, 15, Parameters(3)), (0xCE..=0xCE, 8, Parameters(20)),
    (0xD1..=0xD1, 20, Opcode), (0xD2..=0xD2, 2, Opcode), (0xD6..=0xD7, 4, Opcode),
    (0xF2..=0xF2, 8, Parameters(2)), (0xF7..=0xF7, 8, Parameters(3)), (0xFB..=0xFB, 12, Parameters(1)),
]));

/// Rows of custom characters are below 20.
fn text(byte: u8) -> f64 {
    match byte {
        b' ' => 0.05,
        b'0'..=b'9' | b'.' | b',' | b':' | b'-' => 0.014,
        b'a'..=b'z' => 0.012,
        b'A'..=b'Z' => 0.007,
        0x00 => 0.02,
        0x01..=0x1F => 0.0025,
        0x80.. => 0.001,
        _ => 0.0015,
    }
}

fn pixels(byte: u8) -> f64 {
    match byte {
        0x00 | 0xFF => 0.03,
        _ => 0.94 / 254.0,
    }
}

fn parameter(byte: u8) -> f64 {
    match byte {
        0x00 => 0.16,
        0x01..=0x0F => 0.02,
        0x10..=0x50 => 0.0045,
        _ => 0.0014,
    }
}

impl Habits {
    pub(super) fn of(panel: Panel) -> &'static Self {
        match panel.model {
            Model::Ssd1800 => &SSD1800,
            Model::Ssd1803(..) | Model::Ssd1803a { .. } => &EXTENDED,
            Model::Ssd1850 { .. } => &SSD1850,
            Model::Ssd1770 { .. } => &SSD1770,
        }
    }

    fn new(parameters: Register, data: fn(u8) -> f64, rows: &[Row]) -> Self {
        let total: f64 = rows.iter().map(|&(_, weight, _)| f64::from(weight)).sum();
        let mut opcodes = [(UNUSUAL / 256.0, Opcode); 256];
        // Backwards, so that the first row to hold an opcode says what follows it.
        for (range, weight, expects) in rows.iter().rev() {
            let each = (1.0 - UNUSUAL) * f64::from(*weight) / total / range.len() as f64;
            for opcode in range.clone().map(usize::from) {
                opcodes[opcode] = (opcodes[opcode].0 + each, *expects);
            }
        }
        Self {
            opcodes,
            parameters,
            data,
        }
    }

    /// The chance of this byte where the chip `expects` that, and what it expects then.
    pub(super) fn step(&self, expects: Expects, register: Register, byte: u8) -> (f64, Expects) {
        let data_share = match expects {
            Parameters(left) if register == self.parameters => {
                let next = if left > 1 {
                    Parameters(left - 1)
                } else {
                    Opcode
                };
                return (0.97 * parameter(byte), next);
            }
            Parameters(_) if register == Command => 0.97,
            Opcode | Parameters(_) => 0.03,
            FirstData => 0.3,
            MoreData => STAYS,
        };
        let (chance, next) = self.opcodes[usize::from(byte)];
        match register {
            Command => ((1.0 - data_share) * chance, next),
            Data => (data_share * (self.data)(byte), MoreData),
        }
    }

    /// `bytes`, with the likeliest values for the lost `bits` of each command.
    pub(super) fn restore(&self, bytes: &[Byte], bits: u8) -> Vec<Byte> {
        let chance = |opcode: &u8| self.opcodes[usize::from(*opcode)].0;
        let likeliest = |byte| values(byte, bits).max_by(|a, b| chance(a).total_cmp(&chance(b)));
        let restore = |&(register, byte): &Byte| match register {
            Command => (register, likeliest(byte).unwrap_or(byte)),
            Data => (register, byte),
        };
        bytes.iter().map(restore).collect()
    }

    /// The opcodes among `commands`, and whether each is one that firmware hardly sends there.
    pub(super) fn opcodes(&self, commands: &[u8]) -> impl Iterator<Item = (u8, bool)> {
        let (mut expects, mut previous) = (Opcode, None);
        commands.iter().filter_map(move |&byte| {
            let is_parameter = matches!(expects, Parameters(_)) && self.parameters == Command;
            expects = self.step(expects, Command, byte).1;
            let repeated = previous.replace(byte) == Some(byte);
            let unusual = self.opcodes[usize::from(byte)].0 <= UNUSUAL / 256.0;
            (!is_parameter).then_some((byte, repeated || unusual))
        })
    }
}

/// Each value that `byte` may have had, if nothing is known of its `bits`.
pub(super) fn values(byte: u8, bits: u8) -> impl Iterator<Item = u8> {
    let fewer = move |&set: &u8| set.checked_sub(1).map(|less| less & bits);
    std::iter::successors(Some(bits), fewer).map(move |set| byte ^ set)
}
