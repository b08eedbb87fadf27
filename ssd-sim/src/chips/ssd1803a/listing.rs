//! The meaning of the SSD1803A's own instructions.

use super::{GAINS, OSCILLATOR_KHZ, Ssd1803a};
use crate::chips::bit;
use crate::chips::character::extended::Core;
use crate::chips::character::extended::listing::{fields, line_enable, shift};
use crate::chips::meaning::{Meaning, on_off};
use crate::interface::Register;

pub(super) fn name(opcode: u8) -> &'static str {
    match opcode {
        0x72 => "ROM Selection",
        _ => "Temperature Coefficient Control",
    }
}

pub(super) fn meaning(core: &Core<Ssd1803a>, register: Register, byte: u8) -> Option<Meaning> {
    match (register, byte) {
        (Register::Data, _) => core
            .opcode
            .map(|opcode| Meaning::LastParameter(parameter(opcode, byte))),
        (Register::Command, 0x72 | 0x76) if core.registers.re => Some(Meaning::Opcode(name(byte))),
        (Register::Command, _) => instruction(core, byte).map(Meaning::Whole),
    }
}

fn parameter(opcode: u8, byte: u8) -> String {
    let value = match (opcode, byte) {
        (0x72, 0x00) => "ROM A",
        (0x72, 0x04) => "ROM B",
        (0x72, 0x08) => "ROM C",
        (0x76, 0x02) => "-0.05 %/°C",
        (0x76, 0x04) => "-0.10 %/°C",
        (0x76, 0x06) => "-0.15 %/°C",
        (0x76, 0x07) => "-0.20 %/°C",
        _ => "invalid",
    };
    format!("{}: {value}", name(opcode))
}

fn instruction(core: &Core<Ssd1803a>, byte: u8) -> Option<String> {
    let registers = &core.registers;
    let on = |position| on_off(bit(byte, position));
    let low_three = usize::from(byte & 7);
    Some(match (byte, registers.re, registers.own.is) {
        (0x04..=0x07, true, _) => fields("Entry Mode Set (scan directions)", byte, &["BDC", "BDS"]),
        (0x10..=0x1F, false, false) => shift(byte),
        (0x10..=0x1F, true, false) => fields(
            "Double Height/Bias/Display-dot Shift",
            byte,
            &["UD2", "UD1", "BS1", "DH'"],
        ),
        (0x10..=0x1F, false, true) => format!(
            "Internal OSC Frequency: {} kHz, BS0={}",
            OSCILLATOR_KHZ[low_three],
            byte >> 3 & 1
        ),
        (0x10..=0x1F, true, true) => line_enable(byte, registers.shift_mode),
        (0x20..=0x3F, ..) if bit(byte, 1) => {
            fields("Function Set", byte, &["DL", "N", "BE", "RE", "REV"])
        }
        (0x20..=0x3F, ..) => fields("Function Set", byte, &["DL", "N", "DH", "RE", "IS"]),
        (0x40..=0x4F, false, true) => format!("Set SEGRAM Address: {:02X}", byte & 0x0F),
        (0x50..=0x5F, false, true) => format!(
            "Power/Icon Control/Contrast Set: icons {}, booster {}, contrast {}",
            on(3),
            on(2),
            registers.own.contrast & 0x0F | (byte & 3) << 4
        ),
        (0x60..=0x6F, false, true) => format!(
            "Follower Control: divider {}, gain {:.1}",
            on(3),
            GAINS[low_three]
        ),
        (0x70..=0x7F, false, true) => format!(
            "Contrast Set: contrast {}",
            registers.own.contrast & 0x30 | byte & 0x0F
        ),
        _ => return None,
    })
}
