//! The meaning of each byte, in the words of the command table.

use super::{GAINS, Ssd1850};
use crate::chips::bit;
use crate::chips::meaning::{Meaning, on_off};
use crate::interface::Register;

/// The name of an instruction that takes a parameter.
pub(super) fn name(opcode: u8) -> Option<&'static str> {
    Some(match opcode {
        0x40..=0x43 => "Set Display Start Line",
        0x44..=0x47 => "Set Display Offset",
        0x48..=0x4B => "Set Multiplex Ratio",
        0x4C..=0x4F => "Set N-line Inversion",
        0x81 => "Set Contrast Control Register",
        0x82 => "OTP Setting",
        0x88 | 0x89 => "Set White Mode",
        0x8A | 0x8B => "Set Light Gray Mode",
        0x8C | 0x8D => "Set Dark Gray Mode",
        0x8E | 0x8F => "Set Black Mode",
        0xE8 => "Set Display Data Length",
        0xF0 => "Set VL6 Noise Reduction",
        0xF1 => "Set TC Value",
        0xF2 => "Oscillator Adjustment",
        0xF6 => "Frame Frequency Adjust",
        0xF7 => "Select Oscillator Source",
        0xFD => "Lock/Unlock Interface",
        _ => return None,
    })
}

fn parameter(opcode: u8, byte: u8) -> String {
    let value = match (opcode, byte) {
        (0x40 | 0x44 | 0x48, _) => (byte & 0x7F).to_string(),
        (0x4C, _) if byte & 0x1F == 0 => "off".into(),
        (0x4C, _) => format!("{} lines", (byte & 0x1F) + 2),
        (0x81, _) => (byte & 0x3F).to_string(),
        (0x82, _) => format!("{:+} contrast steps", (byte << 4) as i8 >> 4),
        (0x88..=0x8F, _) => {
            let frame = 1 + 2 * (opcode & 1);
            format!(
                "width {} in frame {frame}, {} in frame {}",
                byte & 0x0F,
                byte >> 4,
                frame + 1
            )
        }
        (0xE8, _) => format!("{} bytes", u16::from(byte) + 1),
        (0xF0, 0) => "on".into(),
        (0xF0, 3) => "off".into(),
        (0xF1, 8) => "-0.05 %/°C".into(),
        (0xF1, 9) => "-0.07 %/°C".into(),
        (0xF2, ..=7) => format!("{:+} %", 3 * byte as i8 - 9),
        (0xF6, ..=0x1F) => format!(
            "{} kHz, FRAMEFQ {}",
            [59, 75, 94, 113][usize::from(byte >> 3)],
            byte & 7
        ),
        (0xF7, 0) => "internal".into(),
        (0xF7, 1) => "external".into(),
        (0xFD, _) if byte & 0x0F == 0b0010 => "unlock".into(),
        (0xFD, _) if byte & 0x0F == 0b0110 => "lock".into(),
        _ => "invalid".into(),
    };
    format!("{}: {value}", name(opcode).unwrap_or_default())
}

impl Ssd1850 {
    pub(super) fn explain(&self, register: Register, byte: u8) -> Meaning {
        match (register, self.opcode) {
            (Register::Command, Some(opcode)) => Meaning::LastParameter(parameter(opcode, byte)),
            _ if self.registers.locked && (register, byte) != (Register::Command, 0xFD) => {
                Meaning::run("Ignored: the interface is locked")
            }
            (Register::Command, None) => {
                name(byte).map_or_else(|| Meaning::Whole(self.one_byte(byte)), Meaning::Opcode)
            }
            (Register::Data, _) => {
                let place = format!(" at page {}, column {}", self.page, self.position / 2);
                Meaning::run_at("Write GDDRAM", place, None)
            }
        }
    }

    fn one_byte(&self, byte: u8) -> String {
        let on = |position| on_off(bit(byte, position));
        let column = self.position / 2;
        match byte {
            0x00..=0x0F => format!("Set Lower Column Address: column {}", column & 0x70 | byte),
            0x10..=0x17 => format!(
                "Set Upper Column Address: column {}",
                column & 0x0F | (byte & 7) << 4
            ),
            0x20..=0x27 => format!(
                "Set Internal Regulator Resistor Ratio: {:.1}",
                GAINS[usize::from(byte & 7)]
            ),
            0x28..=0x2F => format!(
                "Set Power Control Register: booster {}, regulator {}, op-amp buffer {}",
                on(2),
                on(1),
                on(0)
            ),
            0x50..=0x56 => format!("Set LCD Bias: 1/{}", self.bias_ratio(byte & 7)),
            0x64 => "Set DC-DC Converter Factor: 2X or 3X".into(),
            0x65..=0x67 => format!(
                "Set DC-DC Converter Factor: {}X",
                self.boost_factor(byte & 3)
            ),
            0x83 => "OTP Programming".into(),
            0x90..=0x97 => format!(
                "Set PWM and FRC: {} levels, {} frames",
                super::levels(byte),
                4 - (byte >> 2 & 1)
            ),
            0xA0 | 0xA1 => format!("Set Segment Re-map: column {} on SEG0", 127 * (byte & 1)),
            0xA2 | 0xA3 => format!("Set Icon Enable: {}", on(0)),
            0xA4 | 0xA5 => format!("Set Entire Display On/Off: {}", on(0)),
            0xA6 => "Set Normal/Inverse Display: normal".into(),
            0xA7 => "Set Normal/Inverse Display: inverse".into(),
            0xA8 => "Set Power Save Mode: standby".into(),
            0xA9 => "Set Power Save Mode: sleep".into(),
            0xAB => "Start Internal Oscillator".into(),
            0xAE | 0xAF => format!("Set Display On/Off: {}", on(0)),
            0xB0..=0xBF => format!("Set Page Address: page {}", byte & 0x0F),
            0xC0..=0xC7 => "Set COM Output Scan Direction: normal".into(),
            0xC8..=0xCF => "Set COM Output Scan Direction: remapped".into(),
            0xE1 => "Exit Power-save Mode".into(),
            0xE2 => "Software Reset".into(),
            0xE4 => "Exit N-line Inversion".into(),
            0xF0.. => "Set Test Mode".into(),
            _ => "Reserved".into(),
        }
    }
}
