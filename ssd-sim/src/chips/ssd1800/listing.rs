//! The meaning of each byte, in the words of table 8.

use super::{CGRAM, CONTRAST, ICONS, Ssd1800};
use crate::chips::bit;
use crate::chips::meaning::{Meaning, on_off};

pub(super) fn instruction(byte: u8) -> String {
    let on = |position| on_off(bit(byte, position));
    let either = |position, zero, one| if bit(byte, position) { one } else { zero };
    match byte {
        0x00 => "NOP".into(),
        0x02 => "Return Home".into(),
        0x08..=0x0B => format!("Set Double Height Mode: {}", on_off(byte == 0x09)),
        0x0C..=0x0F => format!(
            "Set Power Save Mode / Oscillator Control: oscillator {}, power save {}",
            on(1),
            on(0)
        ),
        0x10..=0x13 => format!(
            "Function Set: {}, {}",
            either(1, "COM0 to COM15", "COM15 to COM0"),
            either(0, "CGROM", "CGRAM")
        ),
        0x18..=0x1B => format!("Set Display Start Line: DDRAM line {}", (byte & 3) + 1),
        0x1C..=0x1F => format!("Set Bias Control: {} bias", either(0, "1/5", "1/4")),
        0x20..=0x27 => format!(
            "Set Power Control Register: converter and regulator {}, divider {}",
            on(2),
            on(0)
        ),
        0x28..=0x2F => format!(
            "Set Display Control: display {}, cursor {}, blink {}",
            on(0),
            on(2),
            on(1)
        ),
        0x30..=0x3F => "Set Test Mode".into(),
        0x40..=0x4F => format!("Set ICONRAM Address: {:02X}", byte & 0x0F),
        0x50 => "Set ICONRAM Address: the contrast control register".into(),
        0x51..=0x5F => "Set ICONRAM Address: a test or reserved register".into(),
        0x80..=0xBF => format!("Set DDRAM Address: {:02X}", byte & 0x7F),
        0xC0.. => format!("Set CGRAM Address: {:02X}", byte & 0x7F),
        _ => "Reserved".into(),
    }
}

impl Ssd1800 {
    pub(super) fn data_meaning(&self, byte: u8) -> Meaning {
        let place = format!(" at {:02X}", self.counter % ICONS);
        match self.counter {
            ..CGRAM => Meaning::run_at("Write DDRAM", place, Some(self.cell(byte).character)),
            CGRAM..ICONS => Meaning::run_at("Write CGRAM", place, None),
            ICONS..CONTRAST => Meaning::run_at("Write ICONRAM", place, None),
            CONTRAST => Meaning::Whole(format!(
                "Set Contrast Control Register: {}, where 0 is darkest",
                byte & 0x1F
            )),
            _ => Meaning::run_at("Write a test or reserved register", place, None),
        }
    }
}
