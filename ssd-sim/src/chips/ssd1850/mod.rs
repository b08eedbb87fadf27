//! The SSD1850 and SSD1851, from datasheet revision 1.2.

mod commands;
mod disturb;
mod frame_rate;
mod glass;
mod listing;
mod notes;

use std::fmt::Debug;

use super::{Alarm, Bench, Chip, fingerprint, noise};
use crate::ViolationKind::{Incomplete, Range};
use crate::assumptions::OtherAnswer;
use crate::chips::meaning::Meaning;
use crate::drive::Excitation;
use crate::interface::Register;
use crate::noise::Dice;
use crate::notes::{Cure, Note};
use crate::wire::Timing;
use crate::{Interface, Noise, Panel, Picture};

const PAGE_BYTES: usize = 256;
const GAINS: [f64; 8] = [2.3, 3.0, 3.7, 4.4, 5.1, 5.8, 6.5, 7.2];
const RESET_PALETTE: [u8; 8] = [0, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF];

static TIMING: Timing = Timing {
    citation: "AC characteristics, tables 3a to 5b",
    reset_low: 1_000,
    cycle: 100,
    address_setup: 0,
    address_hold: 0,
    data_setup: 15,
    data_hold: 5,
    write_pulse: 20,
    write_rest: 40,
    read_pulse: 120,
    read_rest: 40,
    access: 100,
    output_disable: 80,
    reads_low_nibble_first: false,
    // The model does not know VDD, so it allows 15 MHz. At 1.8 V, table 5b asks for 70 ns.
    clock_period: 66..=u64::MAX,
    usual_clock_period: 125,
    select_setup: 15,
    select_hold: 10,
    serial_address_hold: 10,
};

#[derive(Clone, Debug, Default, Hash)]
struct Registers {
    gain: u8,
    contrast: u8,
    power: u8,
    boost: u8,
    bias: u8,
    start_line: usize,
    offset: usize,
    multiplex: usize,
    inversion: u8,
    palette: [u8; 8],
    gray_mode: u8,
    segments_reversed: bool,
    commons_reversed: bool,
    icons: bool,
    all_on: bool,
    inverted: bool,
    display: bool,
    /// The instruction that entered it.
    power_save: Option<u8>,
    oscillator: bool,
    external_clock: bool,
    trim: u8,
    frame_rate: frame_rate::FrameRate,
    noise_reduction: u8,
    temperature: u8,
    locked: bool,
    otp: Option<u8>,
}

#[derive(Clone, Debug)]
pub(crate) struct Ssd1850 {
    panel: Panel,
    rows: usize,
    ram: Vec<u8>,
    ram_changes: u64,
    written: Vec<bool>,
    clues: notes::Clues,
    registers: Registers,
    page: usize,
    /// Counts bytes, two to a column.
    position: u8,
    /// The position that the last address instruction gave.
    position_set: u8,
    /// This run of accesses has been reported as outside RAM.
    strayed: bool,
    /// A two-byte instruction that waits for its parameter.
    opcode: Option<u8>,
    announced: usize,
    read_pipeline: Option<u8>,
    otp_setting: Option<u8>,
    otp_began: Option<u64>,
    alarm: Alarm,
}

/// VL6.
fn drive_mv(gain: u8, contrast: u8) -> u32 {
    (GAINS[usize::from(gain)] * (1.0 - f64::from(63 - contrast) / 210.0) * 2100.0).round() as u32
}

/// The PWM levels that Set PWM and FRC selects.
fn levels(gray_mode: u8) -> u8 {
    [9, 9, 12, 15][usize::from(gray_mode & 3)]
}

impl Ssd1850 {
    pub(crate) fn new(panel: Panel, rows: usize) -> Self {
        Self {
            panel,
            rows,
            ram: (0..(rows / 8 + 1) * PAGE_BYTES).map(noise).collect(),
            ram_changes: 0,
            written: vec![false; (rows / 8 + 1) * PAGE_BYTES],
            clues: notes::Clues::default(),
            registers: Registers::default(),
            page: 0,
            position: 0,
            position_set: 0,
            strayed: false,
            opcode: None,
            announced: 0,
            read_pipeline: None,
            otp_setting: None,
            otp_began: None,
            alarm: Alarm::default(),
        }
    }

    fn is_ssd1851(&self) -> bool {
        self.rows == 80
    }

    /// The `a` of 1/a bias.
    fn bias_ratio(&self, code: u8) -> u8 {
        (4 + code).min(9 + u8::from(self.is_ssd1851()))
    }

    fn boost_factor(&self, code: u8) -> u32 {
        (3 + u32::from(code)).min(5 + u32::from(self.is_ssd1851()))
    }

    fn icon_page(&self) -> usize {
        match self.panel.takes(OtherAnswer::IconsOnLaterPage) {
            true => 10,
            false => self.rows / 8,
        }
    }

    /// Where in `ram` the pointer is, unless its page has none. The icons follow the last row.
    fn index(&self) -> Option<usize> {
        let pages = self.rows / 8;
        (self.page < pages || self.page == self.icon_page())
            .then(|| self.page.min(pages) * PAGE_BYTES + usize::from(self.position))
    }

    fn lock_opcode(&self) -> u8 {
        match self.panel.takes(OtherAnswer::LockIsFb) {
            true => 0xFB,
            false => 0xFD,
        }
    }

    /// Whether `byte` is lost to a software reset that is still under way.
    fn is_resetting(&self, byte: u8, bench: &mut Bench) -> bool {
        self.panel.takes(OtherAnswer::SlowSoftwareReset)
            && !bench.is_ready_for(byte, "Software Reset")
    }

    /// The byte under the pointer, which then moves on within its page.
    fn next_cell(&mut self, bench: &mut Bench) -> Option<&mut u8> {
        let index = self.index();
        if index.is_none() && !std::mem::replace(&mut self.strayed, true) {
            bench.report(
                Range,
                "Set Page Address",
                format_args!("page {} has no RAM", self.page),
            );
        }
        self.position = self.position.wrapping_add(1);
        self.ram.get_mut(index?)
    }
}

impl Chip for Ssd1850 {
    fn timing(&self) -> &'static Timing {
        &TIMING
    }

    fn interfaces(&self) -> &'static [Interface] {
        use Interface::*;
        &[FourWire, LengthPrefixed, Parallel6800, Parallel8080]
    }

    fn reset(&mut self, bench: &mut Bench) {
        bench.require(
            self.otp_began.take(),
            2_000_000_000,
            "OTP programming",
            "OTP Programming Circuit and Sequence",
        );
        if self.panel.takes(OtherAnswer::ResetScramblesRam) {
            let changes = self.ram_changes + 1;
            let Self { ram, written, .. } = Self::new(self.panel, self.rows);
            (self.ram, self.written, self.ram_changes) = (ram, written, changes);
        }
        let registers = Registers {
            contrast: 32,
            bias: if self.is_ssd1851() { 6 } else { 5 },
            multiplex: self.rows,
            palette: RESET_PALETTE,
            trim: 3,
            otp: self.registers.otp,
            ..Registers::default()
        };
        *self = Self {
            registers,
            ram: std::mem::take(&mut self.ram),
            written: std::mem::take(&mut self.written),
            ram_changes: self.ram_changes,
            ..Self::new(self.panel, self.rows)
        };
    }

    fn command(&mut self, byte: u8, bench: &mut Bench) {
        if self.is_resetting(byte, bench) {
            return;
        }
        self.strayed = false;
        self.notice_command(byte, bench);
        match self.opcode.take() {
            Some(opcode) => self.parameter(opcode, byte, bench),
            None if self.registers.locked && byte != self.lock_opcode() => {
                self.clues.ignored = true
            }
            None => self.instruction(byte, bench),
        }
        let harm = self.harm();
        self.alarm.update(harm, bench);
    }

    fn data(&mut self, byte: u8, bench: &mut Bench) {
        self.announced = self.announced.saturating_sub(1);
        self.clues.lost_data = self.registers.locked;
        if self.registers.locked || self.is_resetting(byte, bench) {
            return;
        }
        if let Some(opcode) = self.opcode.take() {
            self.clues.misplaced.insert(opcode, byte);
            bench.report(
                Incomplete,
                "Command Table",
                format_args!("the parameter of command {opcode:02X} must be sent with D/C low"),
            );
        }
        self.read_pipeline = None;
        self.notice_data();
        if self.registers.power_save == Some(0xA9)
            && self.panel.takes(OtherAnswer::SleepDropsWrites)
        {
            return;
        }
        let written = self.index().map(|index| &mut self.written[index]);
        self.clues.missing_page = written.is_none().then_some(self.page);
        if let Some(written) = written {
            *written = true;
        }
        if let Some(cell) = self.next_cell(bench) {
            self.ram_changes += u64::from(std::mem::replace(cell, byte) != byte);
        }
    }

    fn read_status(&mut self, bench: &mut Bench) -> u8 {
        u8::from(bench.is_busy()) << 7
            | u8::from(bench.now < bench.busy_until) << 5
            | u8::from(self.registers.display) << 6
            | 0b1000
            | u8::from(self.is_ssd1851())
    }

    fn read_data(&mut self, bench: &mut Bench) -> u8 {
        let fetched = self.next_cell(bench).map_or(0xFF, |cell| *cell);
        self.read_pipeline.replace(fetched).unwrap_or(!fetched)
    }

    fn awaits_data(&self) -> bool {
        self.announced > 0
    }

    fn end_instruction(&mut self) {
        self.opcode = None;
    }

    fn meaning(&self, register: Register, byte: u8) -> Meaning {
        self.explain(register, byte)
    }

    fn notes(&self) -> Vec<Note> {
        self.explain_glass()
    }

    fn usual_start(&self) -> Cure {
        self.start()
    }

    fn assume_running(&mut self, _: Interface) {
        self.ram.fill(0);
        self.written.fill(true);
        self.ram_changes += 1;
    }

    fn disturb(&mut self, noise: Noise, dice: &mut Dice) {
        self.take_noise(noise, dice);
    }

    fn fingerprint(&self) -> u64 {
        fingerprint(self.is_driven(), (&self.registers, self.ram_changes))
    }

    fn glass(&self, _: u64) -> Picture {
        self.draw_glass()
    }

    fn excitation(&self) -> Option<Excitation> {
        (self.registers.power == 0b111).then(|| Excitation {
            given: self.delivered_drive(),
            usual: notes::EXAMPLE,
        })
    }

    fn scans(&self, x: usize, y: usize) -> bool {
        self.is_driven() && self.source(x, y).is_some()
    }

    fn icons(&self) -> Vec<u8> {
        (0..128).map(|column| self.icon_darkness(column)).collect()
    }

    fn registers(&self) -> &dyn Debug {
        &self.registers
    }

    fn ram(&self) -> Option<Picture> {
        Some(Picture::from_fn(128, self.rows, |x, y| {
            [255 - 85 * self.value(x, y); 3]
        }))
    }
}
