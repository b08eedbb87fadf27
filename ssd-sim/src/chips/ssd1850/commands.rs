//! The command table and the extended command table.

use super::{Ssd1850, drive_mv, levels};
use crate::ViolationKind::{Range, Sequence};
use crate::assumptions::OtherAnswer;
use crate::chips::{Bench, bit};
use crate::{Interface, OpcodeKind};

const TABLE: &str = "Command Table";

impl Ssd1850 {
    pub(super) fn instruction(&mut self, byte: u8, bench: &mut Bench) {
        let lock = self.lock_opcode();
        let position = match self.panel.takes(OtherAnswer::ColumnIsLatched) {
            true => self.position_set,
            false => self.position,
        };
        let registers = &mut self.registers;
        let on = bit(byte, 0);
        if matches!(byte, 0x82 | 0x83) {
            bench.took(OpcodeKind::Otp, byte);
        }
        match byte {
            0x00..=0x0F => self.point(self.page, position & 0xE0 | byte << 1),
            0x10..=0x17 => self.point(self.page, position & 0x1E | byte << 5),
            0x20..=0x27 => (registers.gain, self.clues.reset_gain) = (byte & 7, None),
            0x28..=0x2F => registers.power = byte & 7,
            0x40..=0x4F => self.opcode = Some(byte & 0xFC),
            0x50..=0x56 => registers.bias = byte & 7,
            0x64..=0x67 => registers.boost = byte & 3,
            0x81 | 0x82 | 0x88..=0x8F | 0xE8 | 0xF0..=0xF2 | 0xF6 | 0xF7 => {
                self.opcode = Some(byte)
            }
            _ if byte == lock => self.opcode = Some(0xFD),
            0x83 if registers.oscillator && self.otp_setting.is_some() => {
                registers.otp = self.otp_setting;
                self.otp_began = Some(bench.now);
            }
            0x83 => bench.report(
                Sequence,
                "OTP Programming Circuit and Sequence",
                format_args!("OTP programming needs the oscillator and an OTP setting first"),
            ),
            0x90..=0x97 => registers.gray_mode = byte & 7,
            0xA0 | 0xA1 => registers.segments_reversed = on,
            0xA2 | 0xA3 => registers.icons = on,
            0xA5 if !registers.display => bench.report(
                Sequence,
                "Set Entire Display On/Off",
                format_args!("entire display on needs display on first"),
            ),
            0xA4 | 0xA5 => registers.all_on = on,
            0xA6 | 0xA7 => registers.inverted = on,
            0xA8 | 0xA9 => registers.power_save = Some(byte),
            0xAB => registers.oscillator = true,
            0xAE | 0xAF => registers.display = on,
            0xB0..=0xBA => self.point((byte & 0x0F).into(), position),
            0xBB..=0xBF => bench.report(
                Range,
                TABLE,
                format_args!("page {} is above 10", byte & 0x0F),
            ),
            0xC0..=0xCF => registers.commons_reversed = bit(byte, 3),
            0xE1 => registers.power_save = None,
            0xE2 => {
                self.clues.reset_gain = Some(registers.gain);
                (registers.start_line, registers.gain, registers.contrast) = (0, 0, 32);
                self.point(0, 0);
                if self.panel.takes(OtherAnswer::SlowSoftwareReset) {
                    bench.work_for(3_000);
                }
            }
            0xE4 => registers.inversion = 0,
            0xF0.. => bench.refuse(OpcodeKind::TestMode, TABLE, byte),
            _ => bench.reserved(TABLE, byte),
        }
        self.follow_mode();
    }

    fn follow_mode(&mut self) {
        let registers = &mut self.registers;
        let lines = registers.multiplex + usize::from(registers.icons);
        registers
            .frame_rate
            .follow(lines, levels(registers.gray_mode));
    }

    fn point(&mut self, page: usize, position: u8) {
        (self.page, self.position, self.read_pipeline) = (page, position, None);
        self.position_set = position;
    }

    pub(super) fn parameter(&mut self, opcode: u8, byte: u8, bench: &mut Bench) {
        let registers = &mut self.registers;
        self.clues.misplaced.remove(&opcode);
        let line = usize::from(byte & 0x7F);
        match (opcode, byte) {
            (0x40, _) if line < self.rows => registers.start_line = line,
            (0x44, _) if line < self.rows => registers.offset = line,
            (0x48, _) if (16..=self.rows).contains(&line) => registers.multiplex = line,
            (0x4C, _) => registers.inversion = byte & 0x1F,
            (0x81, _) => registers.contrast = byte & 0x3F,
            (0x82, 0xF0..) => self.otp_setting = Some(byte & 0x0F),
            (0x88..=0x8F, _) => registers.palette[usize::from(opcode & 7)] = byte,
            (0xE8, _) => match bench.interface {
                Some(Interface::LengthPrefixed) => self.announced = usize::from(byte) + 1,
                // A trace already says which bytes are data.
                None => {}
                Some(_) => bench.report(
                    Sequence,
                    TABLE,
                    format_args!("command E8 is valid only on 3-wire SPI"),
                ),
            },
            (0xF0, 0b00 | 0b11) => registers.noise_reduction = byte,
            (0xF1, 0x08 | 0x09) => registers.temperature = byte & 1,
            (0xF2, ..=7) => registers.trim = byte,
            (0xF6, ..=0x1F) => registers.frame_rate.chosen = Some(byte),
            (0xF7, 0 | 1) => registers.external_clock = byte == 1,
            (0xFD, _) if byte & 0b1011 == 0b0010 => {
                (registers.locked, self.clues.ignored) = (bit(byte, 2), false)
            }
            _ if registers.locked => {}
            _ => bench.report(
                Range,
                TABLE,
                format_args!("{byte:02X} is not a parameter of command {opcode:02X}"),
            ),
        }
        self.follow_mode();
    }

    pub(super) fn overvoltage(&self) -> Option<String> {
        let registers = &self.registers;
        let vl6 = drive_mv(registers.gain, registers.contrast);
        let supply = self.panel.supply_mv.filter(|_| bit(registers.power, 2));
        let vcc = supply.map(|vci| vci * self.boost_factor(registers.boost));
        let limit = vcc.unwrap_or(15_000).saturating_sub(500);
        match vcc {
            _ if !bit(registers.power, 1) => None,
            Some(vcc @ 15_001..) => Some(format!("the booster's {vcc} mV is over 15000 mV")),
            _ => (vl6 > limit)
                .then(|| format!("a drive voltage of {vl6} mV is over the limit of {limit} mV")),
        }
    }

    /// Settings that would damage the chip or the glass.
    pub(super) fn harm(&self) -> Option<(&'static str, String)> {
        if let Some(excess) = self.overvoltage() {
            return Some(("Electrical Characteristics", excess));
        }
        let registers = &self.registers;
        let lines = registers.multiplex + usize::from(registers.icons);
        let count = usize::from(registers.inversion) + 2;
        (self.is_driven() && registers.inversion != 0 && lines.is_multiple_of(count)).then(|| {
            (
                "Set N-line Inversion",
                format!("{lines} driven lines are a multiple of the {count}-line inversion"),
            )
        })
    }
}
