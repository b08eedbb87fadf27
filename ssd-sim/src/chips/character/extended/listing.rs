//! The meaning of the instructions that the SSD1803 and SSD1803A share.

use super::{Core, Dialect};
use crate::chips::bit;
use crate::chips::character::lines::Ram;
use crate::chips::meaning::{Meaning, on_off};
use crate::interface::Register;

/// The named bits of `byte`, with the last name for bit 0. An empty name skips a bit.
pub(crate) fn fields(instruction: &str, byte: u8, names: &[&str]) -> String {
    let named = names.iter().zip((0..names.len()).rev());
    let values = named
        .filter(|(name, _)| !name.is_empty())
        .map(|(name, position)| format!("{name}={}", byte >> position & 1));
    format!("{instruction}: {}", Vec::from_iter(values).join(" "))
}

pub(crate) fn entry_mode(byte: u8) -> String {
    let direction = if bit(byte, 1) {
        "increment"
    } else {
        "decrement"
    };
    format!(
        "Entry Mode Set: {direction}, display shift {}",
        on_off(bit(byte, 0))
    )
}

pub(crate) fn shift(byte: u8) -> String {
    let what = if bit(byte, 3) { "display" } else { "cursor" };
    let direction = if bit(byte, 2) { "right" } else { "left" };
    format!("Cursor or Display Shift: {what} {direction}")
}

pub(crate) fn line_enable(byte: u8, shift_mode: bool) -> String {
    match shift_mode {
        true => fields("Shift Enable", byte, &["DS4", "DS3", "DS2", "DS1"]),
        false => fields("Scroll Enable", byte, &["HS4", "HS3", "HS2", "HS1"]),
    }
}

impl<D: Dialect> Core<D> {
    pub(super) fn explain(&self, register: Register, byte: u8) -> Meaning {
        D::meaning(self, register, byte).unwrap_or_else(|| match register {
            Register::Command => Meaning::Whole(shared_meaning(byte, self.registers.re)),
            Register::Data => self.data_meaning(byte),
        })
    }

    fn data_meaning(&self, byte: u8) -> Meaning {
        let place = format!(" at {:02X}", self.memory.counter);
        match self.memory.ram {
            Ram::Display => Meaning::run_at("Write DDRAM", place, Some(self.reads_as(byte))),
            Ram::Character => Meaning::run_at("Write CGRAM", place, None),
            Ram::Segment => Meaning::run_at("Write SEGRAM", place, None),
        }
    }

    pub(super) fn reads_as(&self, code: u8) -> char {
        if code < 0x10 {
            '▒'
        } else {
            self.rom.character(code)
        }
    }
}

pub(super) fn shared_meaning(byte: u8, re: bool) -> String {
    let on = |position| on_off(bit(byte, position));
    match (byte, re) {
        (0x01, _) => "Clear Display".into(),
        (0x02 | 0x03, false) => "Return Home".into(),
        (0x02 | 0x03, true) => format!("Power Down Mode: {}", on(0)),
        (0x04..=0x07, false) => entry_mode(byte),
        (0x08..=0x0F, false) => format!(
            "Display On/Off Control: display {}, cursor {}, blink {}",
            on(2),
            on(1),
            on(0)
        ),
        (0x08..=0x0F, true) => fields("Extended Function Set", byte, &["FW", "B/W", "NW"]),
        (0x40..=0x7F, false) => format!("Set CGRAM Address: {:02X}", byte & 0x3F),
        (0x80.., false) => format!("Set DDRAM Address: {:02X}", byte & 0x7F),
        (0x80.., true) => format!("Set Scroll Quantity: {} dots", (byte & 0x3F).min(48)),
        _ => format!("Reserved with RE={}", u8::from(re)),
    }
}
