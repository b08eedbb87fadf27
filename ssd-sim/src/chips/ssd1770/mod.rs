//! The SSD1770, from datasheet revision 1.00.

mod commands;
mod disturb;
mod engine;
mod glass;
mod listing;
mod memory;
mod notes;

use std::fmt::Debug;

use super::{Alarm, Bench, Chip, fingerprint};
use crate::ViolationKind::Sequence;
use crate::assumptions::OtherAnswer;
use crate::chips::meaning::Meaning;
use crate::drive::Excitation;
use crate::interface::Register;
use crate::noise::Dice;
use crate::notes::{Cure, Note};
use crate::wire::Timing;
use crate::{Interface, Noise, Panel, Picture};
use memory::Memory;

const WIDTH: usize = 104;
const HEIGHT: usize = 80;
const GAINS: [f64; 8] = [2.84, 3.71, 4.57, 5.44, 6.30, 7.16, 8.03, 8.89];
const HIGHEST_DRIVE_MV: u32 = 12_500;

/// Red, green and blue, from 0 to 15.
type Color = [u8; 3];

static TIMING: Timing = Timing {
    citation: "section 7.2 and tables 15 to 17",
    reset_low: 10_000,
    cycle: 167,
    address_setup: 15,
    address_hold: 10,
    data_setup: 10,
    data_hold: 20,
    write_pulse: 10,
    write_rest: 0,
    read_pulse: 15,
    read_rest: 0,
    access: 200,
    output_disable: 60,
    reads_low_nibble_first: false,
    clock_period: 66..=u64::MAX,
    usual_clock_period: 125,
    select_setup: 10,
    select_hold: 30,
    serial_address_hold: 20,
};

#[derive(Clone, Debug, Default, Hash)]
struct Registers {
    com_scan: u8,
    /// P12, P11 and P10.
    data_scan: u8,
    arrangement: u8,
    twelve_bit: bool,
    lookup: Option<[u8; 20]>,
    lines: usize,
    /// Top block, bottom block and last block on the glass.
    scroll_area: Option<[usize; 3]>,
    scroll_mode: u8,
    scroll_start: usize,
    power: u8,
    contrast: u8,
    gain: u8,
    inverse: bool,
    partial: Option<(usize, usize)>,
    display: bool,
    asleep: bool,
    oscillator: bool,
    temperature: u8,
    fill: bool,
    bias: u8,
    frame_rate: u8,
    inversion: u8,
    icons: bool,
    modulation: u8,
    otp: Option<u8>,
}

/// What data bytes mean just now.
#[derive(Clone, Debug, Default)]
enum Mode {
    #[default]
    Idle,
    Parameters(u8, Vec<u8>),
    Writing,
    Reading,
    /// The instruction was refused and has been reported.
    Ignoring,
}

#[derive(Clone, Debug)]
pub(crate) struct Ssd1770 {
    panel: Panel,
    rows: usize,
    memory: Memory,
    registers: Registers,
    mode: Mode,
    awaits_nop: bool,
    otp_setting: Option<u8>,
    otp_began: Option<u64>,
    alarm: Alarm,
    clues: notes::Clues,
}

/// VOUT.
fn drive_mv(gain: u8, contrast: u8) -> u32 {
    (GAINS[usize::from(gain)] * (1.0 - f64::from(63 - contrast) / 210.0) * 1700.0) as u32
}

impl Ssd1770 {
    pub(crate) fn new(panel: Panel, rows: usize) -> Self {
        Self {
            panel,
            rows,
            memory: Memory::new(panel),
            registers: Registers::default(),
            mode: Mode::Idle,
            awaits_nop: false,
            otp_setting: None,
            otp_began: None,
            alarm: Alarm::default(),
            clues: notes::Clues::default(),
        }
    }

    fn drops_writes(&self) -> bool {
        self.registers.asleep && self.panel.takes(OtherAnswer::SleepDropsWrites)
    }

    fn write_pixels(&mut self, byte: u8, bench: &mut Bench) {
        if self.panel.takes(OtherAnswer::SlowRam) {
            if !bench.is_ready_for(byte, "section 6.26") {
                return;
            }
            bench.work_for(400);
        }
        if !self.drops_writes() {
            self.memory.write(byte, &self.registers);
        }
    }

    fn require_reading(&self, bench: &mut Bench) -> bool {
        let reading = matches!(self.mode, Mode::Reading);
        if !reading {
            bench.report(
                Sequence,
                "sections 8.1 and 9.34",
                format_args!("a read needs command 5D first"),
            );
        }
        reading
    }
}

impl Chip for Ssd1770 {
    fn timing(&self) -> &'static Timing {
        &TIMING
    }

    fn interfaces(&self) -> &'static [Interface] {
        use Interface::*;
        &[FourWire, NineBit, Parallel6800, Parallel8080]
    }

    fn reset(&mut self, bench: &mut Bench) {
        bench.require(
            self.otp_began.take(),
            2_000_000_000,
            "OTP programming",
            "section 9.33",
        );
        self.registers = Registers {
            lines: self.rows,
            scroll_mode: 0b11,
            power: 0b1100,
            contrast: 32,
            asleep: true,
            temperature: 0b10,
            bias: if self.rows == HEIGHT { 4 } else { 3 },
            frame_rate: 0b1000,
            inversion: 0b110,
            modulation: 0b10,
            otp: self.registers.otp,
            ..Registers::default()
        };
        (self.mode, self.awaits_nop, self.otp_setting) = (Mode::Idle, false, None);
        self.clues = notes::Clues::default();
        self.memory.reset();
    }

    fn command(&mut self, byte: u8, bench: &mut Bench) {
        self.notice_command(byte);
        self.instruction(byte, bench);
    }

    fn data(&mut self, byte: u8, bench: &mut Bench) {
        self.notice_data(byte, bench);
        match &mut self.mode {
            Mode::Parameters(_, parameters) => {
                parameters.push(byte);
                self.execute_if_complete(bench);
            }
            Mode::Writing => self.write_pixels(byte, bench),
            Mode::Ignoring => {}
            Mode::Idle | Mode::Reading => {
                bench.report(
                    Sequence,
                    "section 9.20",
                    format_args!("data {byte:02X} belongs to no command"),
                );
                self.mode = Mode::Ignoring;
            }
        }
    }

    fn read_status(&mut self, bench: &mut Bench) -> u8 {
        self.awaits_nop = self.require_reading(bench);
        if !self.awaits_nop && self.panel.takes(OtherAnswer::StatusNeedsReadCommand) {
            return 0xFF;
        }
        let registers = &self.registers;
        let flags = [
            registers.data_scan & 0b100 != 0,
            registers.display,
            registers.asleep,
            !registers.inverse,
            registers.partial.is_some(),
        ];
        registers.scroll_mode << 6
            | flags
                .iter()
                .fold(0, |bits, &flag| bits << 1 | u8::from(flag))
    }

    fn read_data(&mut self, bench: &mut Bench) -> u8 {
        if self.require_reading(bench) {
            self.memory.read(&self.registers)
        } else {
            0xFF
        }
    }

    fn end_instruction(&mut self) {
        self.mode = Mode::Idle;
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
        self.memory.cells.fill([[15; 3]; WIDTH]);
        self.memory.written.fill([true; WIDTH]);
        self.memory.changes += 1;
        // The first data belongs to a command that came before.
        self.mode = Mode::Ignoring;
    }

    fn disturb(&mut self, noise: Noise, dice: &mut Dice) {
        self.take_noise(noise, dice);
    }

    fn fingerprint(&self) -> u64 {
        fingerprint(self.is_driven(), (&self.registers, self.memory.changes))
    }

    fn glass(&self, _: u64) -> Picture {
        self.draw_glass()
    }

    fn excitation(&self) -> Option<Excitation> {
        (self.registers.power & 3 == 3 && !self.registers.asleep).then(|| Excitation {
            given: self.drive(),
            usual: notes::EXAMPLE,
        })
    }

    fn scans(&self, x: usize, y: usize) -> bool {
        self.is_driven() && self.source(x, y).is_some()
    }

    fn icons(&self) -> Vec<u8> {
        let shown = self.is_driven() && self.registers.icons;
        let darkness =
            |[r, g, b]: Color| (255 - (u16::from(r + g + b) * 17 / 3) as u8) * u8::from(shown);
        self.memory.cells[HEIGHT].map(darkness).to_vec()
    }

    fn registers(&self) -> &dyn Debug {
        &self.registers
    }

    fn ram(&self) -> Option<Picture> {
        Some(Picture::from_fn(WIDTH, HEIGHT, |x, y| {
            self.memory.cells[y][x].map(|level| level * 17)
        }))
    }
}
