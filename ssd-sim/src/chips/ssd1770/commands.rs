//! The command table and the extended command table.

use super::{HEIGHT, HIGHEST_DRIVE_MV, Mode, Ssd1770, WIDTH, drive_mv};
use crate::OpcodeKind;
use crate::ViolationKind::{Incomplete, Range, Sequence};
use crate::assumptions::OtherAnswer;
use crate::chips::{Bench, bit};

const TABLE: &str = "table 5";

/// An instruction's name, and how many parameters it takes.
fn entry(opcode: u8) -> Option<(&'static str, usize)> {
    Some(match opcode {
        0x15 => ("Set Column Address", 2),
        0x20 => ("Set Power Control Register", 1),
        0x25 => ("NOP", 0),
        0x5C => ("Write Display Data", 0),
        0x5D => ("Read Display Data", 0),
        0x75 => ("Set Page Address", 2),
        0x81 => ("Set Contrast Level & Internal Regulator Resistor Ratio", 2),
        0x82 => ("Set Temperature Compensation Coefficient", 1),
        0x83 => ("Draw Line", 6),
        0x84 => ("Draw Rectangle", 8),
        0x8A => ("Copy", 6),
        0x8C => ("Dim Window", 4),
        0x8E => ("Clear Window", 4),
        0x92 => ("Fill Enable/Disable", 1),
        0x94 => ("Exit Sleep Mode", 0),
        0x95 => ("Enter Sleep Mode", 0),
        0xA2 => ("Disable Icon", 0),
        0xA3 => ("Enable Icon", 0),
        0xA6 => ("Set Normal Display", 0),
        0xA7 => ("Set Inverse Display", 0),
        0xA8 => ("Enter Partial Display", 2),
        0xA9 => ("Exit Partial Display", 0),
        0xAA => ("Set Area Scroll", 4),
        0xAB => ("Set Scroll Start", 1),
        0xAE => ("Set Display Off", 0),
        0xAF => ("Set Display On", 0),
        0xBB => ("Set COM Output Scan Direction", 1),
        0xBC => ("Set Data Output Scan Direction", 3),
        0xCA => ("Set Display Control", 3),
        0xCE => ("Set Color Look Up Table", 20),
        0xD1 => ("Enable Internal Oscillator", 0),
        0xD2 => ("Disable Internal Oscillator", 0),
        0xD6 => ("Increment Contrast", 0),
        0xD7 => ("Decrement Contrast", 0),
        0xF2 => ("Set Frame Frequency and N-line Inversion", 2),
        0xF6 => ("OTP Setting", 2),
        0xF7 => ("Select PWM/FRC", 3),
        0xF8 => ("OTP Programming", 0),
        0xFB => ("Set Biasing Ratio", 1),
        _ => return None,
    })
}

pub(super) fn name(opcode: u8) -> &'static str {
    entry(opcode).map_or("Reserved", |(name, _)| name)
}

pub(super) fn parameter_count(opcode: u8) -> Option<usize> {
    entry(opcode).map(|(_, count)| count)
}

impl Ssd1770 {
    pub(super) fn instruction(&mut self, opcode: u8, bench: &mut Bench) {
        match std::mem::replace(&mut self.mode, Mode::Ignoring) {
            Mode::Parameters(open, parameters) => bench.report(
                Incomplete,
                TABLE,
                format_args!(
                    "command {open:02X} got only {} parameters, which go with D/C high",
                    parameters.len()
                ),
            ),
            Mode::Writing if self.memory.is_inside_pair() => bench.report(
                Incomplete,
                "section 9.4",
                format_args!("a pair of pixels got fewer than its three bytes"),
            ),
            _ => {}
        }
        if std::mem::take(&mut self.awaits_nop) && opcode != 0x25 {
            bench.report(
                Sequence,
                TABLE,
                format_args!("a status read must be followed by NOP, not {opcode:02X}"),
            );
        }
        if matches!(opcode, 0xF6 | 0xF8) {
            bench.took(OpcodeKind::Otp, opcode);
        }
        let uses_ram = matches!(
            opcode,
            0x5C | 0x5D | 0x83 | 0x84 | 0x8A | 0x8C | 0x8E | 0x92
        );
        if parameter_count(opcode).is_none() {
            bench.reserved("note to table 6", opcode);
        } else if !uses_ram || bench.is_ready_for(opcode, "section 6.26") {
            self.mode = Mode::Parameters(opcode, Vec::new());
            self.execute_if_complete(bench);
        }
    }

    pub(super) fn execute_if_complete(&mut self, bench: &mut Bench) {
        match std::mem::take(&mut self.mode) {
            Mode::Parameters(opcode, parameters)
                if parameter_count(opcode) == Some(parameters.len()) =>
            {
                if self.execute(opcode, &parameters, bench).is_none() {
                    bench.report(
                        Range,
                        TABLE,
                        format_args!("command {opcode:02X} does not take {parameters:02X?}"),
                    );
                }
                let harm = self.harm();
                self.alarm.update(harm, bench);
            }
            unfinished => self.mode = unfinished,
        }
    }

    /// `None` if a parameter is out of range.
    fn execute(&mut self, opcode: u8, parameters: &[u8], bench: &mut Bench) -> Option<()> {
        let (panel, drops_writes) = (self.panel, self.drops_writes());
        let icons = self.memory.icon_page() as u8;
        let registers = &mut self.registers;
        let on = bit(opcode, 0);
        match (opcode, parameters) {
            (0x25, _) => {}
            (0x15, &[start, end]) if start < end && usize::from(end) < WIDTH => {
                self.memory.columns = (start.into(), end.into())
            }
            // No page is given for the icon row; the RAM map puts it after page 79.
            (0x75, &[start, end])
                if start < end
                    && (usize::from(end) < HEIGHT || [start, end] == [icons, icons + 1]) =>
            {
                self.memory.pages = (start.into(), end.into())
            }
            (0x5C, _) => self.begin_write(bench),
            (0x5D, _) => {
                self.memory.rewind();
                self.mode = Mode::Reading;
            }
            (0xBB, &[scan]) if scan & 7 < 4 => registers.com_scan = scan & 3,
            (0xBC, &[scan, arrangement, depth]) if matches!(depth & 7, 1 | 2) => {
                let changes =
                    (scan & 7, depth & 7 == 2) != (registers.data_scan, registers.twelve_bit);
                if changes && panel.takes(OtherAnswer::FormatChangeScramblesRam) {
                    self.memory.scramble();
                }
                (
                    registers.data_scan,
                    registers.arrangement,
                    registers.twelve_bit,
                ) = (scan & 7, arrangement & 7, depth & 7 == 2);
            }
            (0xCE, _) => {
                registers.lookup = Some(std::array::from_fn(|entry| parameters[entry] & 0x0F))
            }
            (0xCA, &[duty, ..]) if panel.takes(OtherAnswer::DutyComesFirst) => {
                registers.lines = self.rows.min(4 * usize::from((duty & 0x3F) + 1))
            }
            (0xCA, &[0, duty, 0]) if (1..self.rows / 4).contains(&usize::from(duty & 0x3F)) => {
                registers.lines = 4 * usize::from((duty & 0x3F) + 1)
            }
            (0xAA, &[top, bottom, last, mode]) => self.set_scroll_area(
                [top, bottom, last].map(|block| usize::from(block & 0x3F)),
                mode & 3,
            )?,
            (0xAB, &[start]) => match registers.scroll_area {
                Some([top, bottom, _]) => {
                    registers.scroll_start = Some(usize::from(start & 0x3F))
                        .filter(|start| (top..=bottom).contains(start))?
                }
                None => bench.report(
                    Sequence,
                    "section 9.8",
                    format_args!("scroll start needs a scroll area first"),
                ),
            },
            (0x20, &[power]) => registers.power = power & 0x0F,
            (0x81, &[contrast, gain]) => {
                (registers.contrast, registers.gain) = (contrast & 0x3F, gain & 7)
            }
            (0xD6, _) => registers.contrast = (registers.contrast + 1) & 0x3F,
            (0xD7, _) => registers.contrast = registers.contrast.wrapping_sub(1) & 0x3F,
            (0xA6 | 0xA7, _) => registers.inverse = on,
            (0xA8, &[start, end])
                if start & 0x7F <= end & 0x7F && usize::from(end & 0x7F) < self.rows =>
            {
                registers.partial = Some(((start & 0x7F).into(), (end & 0x7F).into()))
            }
            (0xA9, _) => registers.partial = None,
            (0xAE | 0xAF, _) => registers.display = on,
            (0x94 | 0x95, _) => registers.asleep = on,
            (0xD1 | 0xD2, _) => registers.oscillator = on,
            (0x82, &[coefficient]) => registers.temperature = coefficient & 3,
            (0x92, &[fill]) => registers.fill = bit(fill, 0),
            (0x83 | 0x84 | 0x8A | 0x8C | 0x8E, _)
                if drops_writes || panel.takes(OtherAnswer::EngineDrawsNothing) => {}
            (0x83 | 0x84 | 0x8A | 0x8C | 0x8E, _) => {
                bench.work_for(125 * self.memory.draw(opcode, parameters, registers)?)
            }
            (0xFB, &[bias]) if bias & 0x0F <= 4 => registers.bias = bias & 7,
            (0xF2, &[rate @ ..=0x0F, lines]) if lines & 0x60 == 0 => {
                (registers.frame_rate, registers.inversion) = (rate, lines & 0x1F)
            }
            (0xA2 | 0xA3, _) => registers.icons = on,
            (0xF7, &[0x28, modulation @ 0x2C..=0x2E, last]) if last & 0x0F == 5 => {
                registers.modulation = modulation & 3
            }
            (0xF6, &[offset @ 0x10..=0x1F, 0x0A]) => self.otp_setting = Some(offset & 0x0F),
            (0xF8, _)
                if registers.oscillator && !registers.asleep && self.otp_setting.is_some() =>
            {
                // A programmed bit stays 1.
                registers.otp = self
                    .otp_setting
                    .map(|bits| bits | registers.otp.unwrap_or(0));
                self.otp_began = Some(bench.now);
            }
            (0xF8, _) => bench.report(
                Sequence,
                "section 9.33",
                format_args!(
                    "OTP programming needs the chip awake, the oscillator and an OTP setting first"
                ),
            ),
            _ => return None,
        }
        Some(())
    }

    fn begin_write(&mut self, bench: &mut Bench) {
        self.memory.rewind();
        self.mode = Mode::Writing;
        let last_column = self.memory.columns.1;
        if self.registers.twelve_bit && last_column >= WIDTH / 2 {
            bench.report(
                Range,
                TABLE,
                format_args!(
                    "column {last_column} is above 51: with 4096 colours a column is two pixels"
                ),
            );
        } else if !self.registers.twelve_bit && self.registers.lookup.is_none() {
            bench.report(
                Sequence,
                "section 9.5",
                format_args!("256 colours need the look-up table first"),
            );
        }
    }

    fn set_scroll_area(&mut self, area @ [top, bottom, last]: [usize; 3], mode: u8) -> Option<()> {
        let (fixed_top, fixed_bottom) = (!bit(mode, 0), !bit(mode, 1));
        let valid = top < bottom
            && bottom < 20
            && (top..=bottom).contains(&last)
            && (fixed_top || top == 0)
            && (fixed_bottom || (bottom, last) == (19, 19));
        let registers = &mut self.registers;
        valid.then(|| {
            (
                registers.scroll_area,
                registers.scroll_mode,
                registers.scroll_start,
            ) = (Some(area), mode, top)
        })
    }

    /// Settings that would damage the chip or the glass.
    pub(super) fn harm(&self) -> Option<(&'static str, String)> {
        let registers = &self.registers;
        let vout = drive_mv(registers.gain, registers.contrast);
        if registers.power & 3 == 3 && vout > HIGHEST_DRIVE_MV {
            return Some((
                "section 9.10",
                format!("a drive voltage of {vout} mV is over the limit of {HIGHEST_DRIVE_MV} mV"),
            ));
        }
        let lines = registers.lines + usize::from(registers.icons);
        let count = usize::from(registers.inversion) + 1;
        (self.is_driven() && registers.inversion != 0 && lines.is_multiple_of(count)).then(|| {
            (
                "section 9.30",
                format!("{lines} driven lines are a multiple of the {count}-line inversion"),
            )
        })
    }
}
