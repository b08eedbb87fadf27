//! The SSD1800, from its advance information datasheet.

mod listing;
mod notes;

use std::fmt::Debug;

use super::character::rom;
use super::character::scene::{self, Cursor, Height, Row, Scene};
use super::{Bench, Chip, bit, fingerprint, noise};
use crate::ViolationKind::Reserved;
use crate::assumptions::OtherAnswer;
use crate::chips::meaning::Meaning;
use crate::drive::{Drive, Excitation};
use crate::interface::Register;
use crate::noise::Dice;
use crate::notes::checks::diagnose;
use crate::notes::{Cure, Note};
use crate::wire::Timing;
use crate::{Cell, Interface, Noise, OpcodeKind, Panel, Picture, Screen};

const CGRAM: usize = 0x40;
/// The model keeps icon RAM and the contrast register after display and character RAM.
const ICONS: usize = 0x80;
const CONTRAST: usize = ICONS + 0x10;
const BLINK_INTERVAL: u64 = 500_000_000;

/// The board's resistors set the voltage, so only its ratios count. Public drivers for the SSD1801
/// put 1 to 15 in the contrast register.
const USUAL_DRIVE: Drive = drive(12, 5);

const fn drive(contrast: u8, bias: u8) -> Drive {
    Drive {
        millivolts: 5_400 * (150 - contrast as u32) / 150,
        bias,
        lines: 17,
    }
}

static TIMING: Timing = Timing {
    citation: "section 8.13 and tables 14 to 16",
    reset_low: 10_000_000,
    cycle: 650,
    address_setup: 60,
    address_hold: 30,
    data_setup: 100,
    data_hold: 50,
    write_pulse: 450,
    write_rest: 150,
    read_pulse: 450,
    read_rest: 150,
    access: 100,
    output_disable: 70,
    reads_low_nibble_first: true,
    clock_period: 1_000..=u64::MAX,
    usual_clock_period: 2_000,
    select_setup: 150,
    select_hold: 700,
    serial_address_hold: 300,
};

#[derive(Clone, Debug, Default, Hash)]
struct Registers {
    double_height: bool,
    power_save: bool,
    oscillator: bool,
    cgram: bool,
    commons_reversed: bool,
    start_line: usize,
    quarter_bias: bool,
    divider: bool,
    converter: bool,
    display: bool,
    blink: bool,
    cursor: bool,
    contrast: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Ssd1800 {
    panel: Panel,
    registers: Registers,
    ram: [u8; CONTRAST],
    /// A bit for each address of DDRAM and CGRAM that has been written.
    written: u128,
    clues: notes::Clues,
    counter: usize,
    read_pipeline: Option<u8>,
}

impl Ssd1800 {
    pub(crate) fn new(panel: Panel) -> Self {
        Self {
            panel,
            registers: Registers::default(),
            ram: std::array::from_fn(noise),
            written: 0,
            clues: notes::Clues::default(),
            counter: 0,
            read_pipeline: None,
        }
    }

    fn advance(&mut self) {
        self.counter = match self.counter {
            ..ICONS => (self.counter + 1) % ICONS,
            ICONS..CONTRAST => ICONS + (self.counter + 1) % 16,
            register => register,
        };
    }

    fn upset_registers(&mut self, dice: &mut Dice) {
        let registers = &mut self.registers;
        dice.flip([
            &mut registers.double_height,
            &mut registers.power_save,
            &mut registers.oscillator,
            &mut registers.cgram,
            &mut registers.commons_reversed,
            &mut registers.quarter_bias,
            &mut registers.divider,
            &mut registers.converter,
            &mut registers.display,
            &mut registers.blink,
            &mut registers.cursor,
        ]);
        dice.upset(&mut registers.start_line, 0..4);
        dice.upset(&mut registers.contrast, 0..32);
        dice.upset(&mut self.counter, 0..=CONTRAST);
    }

    fn is_driven(&self) -> bool {
        let registers = &self.registers;
        let powered = registers.converter && registers.divider || self.panel.external_drive;
        let clocked = registers.oscillator || self.panel.external_clock;
        registers.display && clocked && !registers.power_save && powered
    }

    fn is_ready_for(&self, byte: u8, bench: &mut Bench) -> bool {
        if !self.panel.takes(OtherAnswer::SlowInstructions) {
            return true;
        }
        let ready = bench.is_ready_for(byte, "no execution time is given");
        if ready {
            bench.work_for(40_000);
        }
        ready
    }

    fn cell(&self, code: u8) -> Cell {
        if code < 8 && self.registers.cgram {
            return Cell::custom(
                code,
                std::array::from_fn(|y| self.ram[CGRAM + 8 * usize::from(code) + y] & 0x1F),
            );
        }
        match self.panel.takes(OtherAnswer::EuropeanRom) {
            true => Cell::from_rom(code, &rom::A),
            false => Cell::from_rom(code, &rom::SSD1801),
        }
    }

    fn row(&self, line: usize, height: Height) -> Row {
        let first = (self.registers.start_line + line) % 4 * 16;
        let cursor = (first..first + 16)
            .position(|address| address == self.counter && self.registers.cursor);
        Row {
            cells: self.ram[first..first + 16]
                .iter()
                .map(|&code| self.cell(code))
                .collect(),
            cursor,
            scroll: 0,
            height,
        }
    }

    fn scene(&self, now: u64) -> Scene {
        let registers = &self.registers;
        let mut rows = match (self.is_driven(), registers.double_height) {
            (false, _) => Vec::new(),
            (true, false) => vec![self.row(0, Height::Normal), self.row(1, Height::Normal)],
            (true, true) => vec![
                self.row(0, Height::UpperHalf),
                self.row(0, Height::LowerHalf),
            ],
        };
        rows.resize(self.panel.size.1, Row::UNDRIVEN);
        let cursor = Cursor {
            underline: !registers.blink,
            block: false,
            inverted: registers.blink && now / BLINK_INTERVAL % 2 == 1,
        };
        Scene {
            columns: self.panel.size.0,
            cell_width: 5,
            rows,
            cursor,
            reverse: false,
            flip_x: false,
            flip_y: registers.commons_reversed,
        }
    }
}

impl Chip for Ssd1800 {
    fn timing(&self) -> &'static Timing {
        &TIMING
    }

    fn interfaces(&self) -> &'static [Interface] {
        use Interface::*;
        &[FourWire, Parallel6800, Parallel8080, Nibble6800, Nibble8080]
    }

    fn reset(&mut self, _: &mut Bench) {
        let before = std::mem::replace(self, Self::new(self.panel));
        if !self.panel.takes(OtherAnswer::ResetScramblesRam) {
            (self.ram, self.written) = (before.ram, before.written);
        }
    }

    fn command(&mut self, byte: u8, bench: &mut Bench) {
        if !self.is_ready_for(byte, bench) {
            return;
        }
        self.read_pipeline = None;
        self.notice_command(byte);
        let registers = &mut self.registers;
        match byte {
            0x00 => {}
            0x02 => self.counter = 0,
            0x08..=0x0B => registers.double_height = byte == 0x09,
            0x0C..=0x0F => {
                (registers.oscillator, registers.power_save) = (bit(byte, 1), bit(byte, 0))
            }
            0x10..=0x13 => {
                (registers.commons_reversed, registers.cgram) = (bit(byte, 1), bit(byte, 0))
            }
            0x18..=0x1B => registers.start_line = usize::from(byte & 3),
            0x1C..=0x1F => registers.quarter_bias = bit(byte, 0),
            0x20..=0x27 => (registers.converter, registers.divider) = (bit(byte, 2), bit(byte, 0)),
            0x28..=0x2F => {
                (registers.cursor, registers.blink, registers.display) =
                    (bit(byte, 2), bit(byte, 1), bit(byte, 0))
            }
            0x30..=0x3F => bench.refuse(OpcodeKind::TestMode, "table 8", byte),
            0x40..=0x5F => self.counter = ICONS + usize::from(byte & 0x1F),
            0x80.. => self.counter = usize::from(byte & 0x7F),
            _ => bench.reserved("table 8", byte),
        }
    }

    fn data(&mut self, byte: u8, bench: &mut Bench) {
        if !self.is_ready_for(byte, bench) {
            return;
        }
        self.read_pipeline = None;
        self.notice_data(byte);
        let dropped = self.registers.power_save && self.panel.takes(OtherAnswer::SleepDropsWrites);
        match self.counter {
            ..CONTRAST if dropped => {}
            ..CONTRAST => self.ram[self.counter] = byte,
            CONTRAST => self.registers.contrast = byte & 0x1F,
            address => {
                let register = (address - ICONS) as u8;
                let kind = match register {
                    0x11 => OpcodeKind::TestMode,
                    _ => OpcodeKind::Reserved,
                };
                bench.took(kind, 0x40 | register);
                bench.report(
                    Reserved,
                    "table 10",
                    format_args!("register {register:02X} must not be written"),
                );
            }
        }
        self.advance();
    }

    // Section 8.2: reading an instruction is a cycle with no operation.
    fn read_status(&mut self, _: &mut Bench) -> u8 {
        0xFF
    }

    fn read_data(&mut self, _: &mut Bench) -> u8 {
        let fetched = match self.counter {
            ..CGRAM => self.ram[self.counter],
            // Character and icon RAM are five bits wide.
            CGRAM..CONTRAST => self.ram[self.counter] & 0x1F | noise(self.counter) & 0xE0,
            _ => 0xFF,
        };
        self.advance();
        self.read_pipeline.replace(fetched).unwrap_or(!fetched)
    }

    fn meaning(&self, register: Register, byte: u8) -> Meaning {
        match register {
            Register::Command => Meaning::Whole(listing::instruction(byte)),
            Register::Data => self.data_meaning(byte),
        }
    }

    fn notes(&self) -> Vec<Note> {
        diagnose(self.clone(), notes::CHECKS)
    }

    fn usual_start(&self) -> Cure {
        notes::usual_start()
    }

    fn assume_running(&mut self, _: Interface) {
        // Solid blocks stand for patterns that nobody saw.
        self.ram[CGRAM..ICONS].fill(0x1F);
        self.ram[ICONS..].fill(0);
        self.written = u128::MAX;
    }

    fn disturb(&mut self, noise: Noise, dice: &mut Dice) {
        match noise {
            Noise::Ram => dice.speckle(&mut self.ram, 8),
            Noise::Registers => self.upset_registers(dice),
            Noise::DisplayShift | Noise::BusWidth => {}
        }
    }

    fn fingerprint(&self) -> u64 {
        fingerprint(
            self.is_driven(),
            (
                &self.registers,
                self.ram,
                self.registers.cursor.then_some(self.counter),
            ),
        )
    }

    fn glass(&self, now: u64) -> Picture {
        self.scene(now).picture()
    }

    fn excitation(&self) -> Option<Excitation> {
        let registers = &self.registers;
        (registers.converter && registers.divider).then(|| Excitation {
            given: drive(registers.contrast, 5 - u8::from(registers.quarter_bias)),
            usual: USUAL_DRIVE,
        })
    }

    fn scans(&self, _: usize, y: usize) -> bool {
        self.is_driven() && scene::row_at(y) < 2
    }

    fn icons(&self) -> Vec<u8> {
        scene::icon_row(
            self.ram[ICONS..]
                .iter()
                .map(|&byte| byte * u8::from(self.is_driven())),
            5,
        )
    }

    fn registers(&self) -> &dyn Debug {
        &self.registers
    }

    fn screen(&self) -> Option<Screen> {
        Some(self.scene(0).screen())
    }
}
