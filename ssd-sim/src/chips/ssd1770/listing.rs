//! The meaning of each byte, in the words of table 5.

use super::commands::{self, name};
use super::{GAINS, Mode, Ssd1770};
use crate::chips::bit;
use crate::chips::meaning::{Meaning, on_off};
use crate::interface::Register;

impl Ssd1770 {
    pub(super) fn explain(&self, register: Register, byte: u8) -> Meaning {
        match (register, &self.mode) {
            (Register::Command, _) => match commands::parameter_count(byte) {
                None | Some(0) => Meaning::Whole(name(byte).into()),
                Some(_) => Meaning::Opcode(name(byte)),
            },
            (_, Mode::Parameters(opcode, earlier))
                if commands::parameter_count(*opcode) == Some(earlier.len() + 1) =>
            {
                let parameters = [&earlier[..], &[byte]].concat();
                Meaning::LastParameter(format!(
                    "{}: {}",
                    name(*opcode),
                    values(*opcode, &parameters)
                ))
            }
            (_, Mode::Parameters(..)) => Meaning::Parameter,
            (_, Mode::Writing) => {
                let (column, page) = self.memory.pointer();
                Meaning::run_at(
                    "Write GDDRAM",
                    format!(" at page {page}, column {column}"),
                    None,
                )
            }
            _ => Meaning::run("Ignored: no command takes this data"),
        }
    }
}

fn values(opcode: u8, parameters: &[u8]) -> String {
    let color = |red_green: u8, blue: u8| format!("#{red_green:02X}{:X}", blue & 0x0F);
    let direction = |byte, position| {
        if bit(byte, position) {
            "inverse"
        } else {
            "normal"
        }
    };
    match (opcode, parameters) {
        (0x15 | 0x75 | 0xA8, [start, end]) => format!("{start} to {end}"),
        (0xBB, [scan]) => format!("{:03b}", scan & 7),
        (0xBC, &[scan, arrangement, depth]) => format!(
            "pages {}, columns {}, {} scan, arrangement {:03b}, {}",
            direction(scan, 0),
            direction(scan, 1),
            if bit(scan, 2) { "page" } else { "column" },
            arrangement & 7,
            match depth & 7 {
                1 => "256 colours",
                2 => "4096 colours",
                _ => "no gray-scale mode",
            }
        ),
        (0xCE, _) => {
            let digits = |entries: &[u8]| {
                String::from_iter(entries.iter().map(|entry| format!("{:X}", entry & 0x0F)))
            };
            let [red, green, blue] = [0..8, 8..16, 16..20].map(|range| digits(&parameters[range]));
            format!("red {red}, green {green}, blue {blue}")
        }
        (0xCA, [_, duty, _]) => format!("1/{} duty", 4 * (u16::from(duty & 0x3F) + 1)),
        (0xAA, [top, bottom, last, mode]) => {
            let kind = ["center", "top", "bottom", "whole"][usize::from(mode & 3)];
            format!("{kind} screen, blocks {top} to {bottom}, {last} specified")
        }
        (0xAB, [start]) => format!("block {start}"),
        (0x20, &[power]) => format!(
            "reference {}, regulator and follower {}, {}X booster",
            on_off(bit(power, 0)),
            on_off(bit(power, 1)),
            3 + (power >> 2 & 3)
        ),
        (0x81, [contrast, gain]) => format!(
            "contrast {}, gain {:.2}",
            contrast & 0x3F,
            GAINS[usize::from(gain & 7)]
        ),
        (0x82, [coefficient]) => format!("-0.{} %/°C", 10 + 5 * (coefficient & 3)),
        (0x92, &[fill]) => on_off(bit(fill, 0)).into(),
        (0x83 | 0x84 | 0x8A | 0x8C | 0x8E, [x1, y1, x2, y2, rest @ ..]) => {
            let rest = match (opcode, rest) {
                (0x83, &[a, b]) => format!(" in {}", color(a, b)),
                (0x84, &[a, b, c, d]) => format!(" in {}, fill {}", color(a, b), color(c, d)),
                (_, [x, y]) => format!(", onto ({x}, {y})"),
                _ => String::new(),
            };
            format!("({x1}, {y1}) to ({x2}, {y2}){rest}")
        }
        (0xFB, [bias]) => format!("1/{}", 4 + (bias & 7)),
        (0xF2, [rate, lines]) if lines & 0x1F == 0 => {
            format!("frequency {rate}, no N-line inversion")
        }
        (0xF2, [rate, lines]) => format!("frequency {rate}, {}-line inversion", (lines & 0x1F) + 1),
        (0xF7, [_, mode, _]) => [
            "4 bits PWM",
            "4 bits FRC",
            "2 bits PWM + 2 bits FRC",
            "reserved",
        ][usize::from(mode & 3)]
        .into(),
        (0xF6, [offset, _]) => format!("{:+} contrast steps", 2 * ((offset << 4) as i8 >> 4)),
        _ => format!("{parameters:02X?}"),
    }
}
