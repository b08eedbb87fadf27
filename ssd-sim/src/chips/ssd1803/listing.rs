//! The meaning of the SSD1803's own instructions.

use super::Ssd1803;
use crate::chips::bit;
use crate::chips::character::extended::Core;
use crate::chips::character::extended::listing::{entry_mode, fields, line_enable, shift};

pub(super) fn meaning(core: &Core<Ssd1803>, byte: u8) -> Option<String> {
    let set_1 = !core.panel.instruction_set_2;
    let function =
        |names: [&str; 2]| fields("Function Set", byte, &["DL", "N", "RE", names[0], names[1]]);
    Some(match (byte, core.registers.re) {
        (0x02 | 0x03, true) if !set_1 => "Return Home".into(),
        (0x04..=0x07, true) if !set_1 => entry_mode(byte),
        (0x06, true) => "Entry Mode Set: SEG1 to SEG100".into(),
        (0x07, true) => "Entry Mode Set: SEG100 to SEG1".into(),
        (0x10..=0x1F, false) => format!("{}, 1/{} bias", shift(byte), 4 + (byte & 3)),
        (0x10..=0x1F, true) => line_enable(byte, core.registers.shift_mode),
        (0x20..=0x3F, _) if bit(byte, 2) && bit(byte, 0) => {
            "Reserved: a Function Set with RE=1 ends in 0".into()
        }
        (0x20..=0x3F, _) if bit(byte, 2) => function(["BE", ""]),
        (0x20..=0x3F, _) if set_1 => function(["DH", "REV"]),
        (0x20..=0x3F, _) => function(["", ""]),
        (0x40..=0x7F, true) => format!("Set SEGRAM Address: {:02X}", byte & 0x0F),
        _ => return None,
    })
}
