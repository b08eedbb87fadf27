//! The core of the SSD1803 and SSD1803A: an HD44780 with extension registers. A [`Dialect`] adds
//! the instructions in which the two differ.

mod disturb;
mod glass;
pub(crate) mod listing;
mod notes;

use std::fmt::Debug;
use std::hash::Hash;

use super::lines::{Memory, Ram};
use super::rom::Rom;
use crate::assumptions::OtherAnswer;
use crate::chips::meaning::Meaning;
use crate::chips::{Alarm, Bench, Chip, bit, fingerprint};
use crate::drive::Excitation;
use crate::interface::Register;
use crate::noise::Dice;
use crate::notes::checks::Check;
use crate::notes::{Cure, Note};
use crate::wire::Timing;
use crate::{Interface, Noise, Panel, Picture, Screen, ViolationKind};

// Table 8-1 of the SSD1803, in nanoseconds at 270 kHz.
const CLEAR_TIME: u64 = 1_530_000;
const INSTRUCTION_TIME: u64 = 39_000;
const DATA_TIME: u64 = 43_000;

const BUSY: &str = "Busy Flag";

#[derive(Clone, Debug, Default, Hash)]
pub(crate) struct Registers<D> {
    pub(crate) four_bit: bool,
    pub(crate) n: bool,
    pub(crate) nw: bool,
    pub(crate) re: bool,
    pub(crate) blink_enable: bool,
    pub(crate) reverse: bool,
    pub(crate) six_dot: bool,
    pub(crate) inverting_cursor: bool,
    pub(crate) display: bool,
    pub(crate) cursor: bool,
    pub(crate) blink: bool,
    pub(crate) decrement: bool,
    pub(crate) shift_on_write: bool,
    pub(crate) power_down: bool,
    /// Display shift and not dot scroll.
    pub(crate) shift_mode: bool,
    pub(crate) scrolling_rows: u8,
    pub(crate) scroll: usize,
    /// How far each eight COM lines are shifted left, modulo 80.
    pub(crate) shifts: [usize; 4],
    pub(crate) own: D,
}

/// Where one row of outputs gets its characters.
#[derive(Clone, Copy)]
pub(crate) struct Source {
    pub(crate) line: usize,
    pub(crate) first_cell: usize,
    /// Which shift and scroll bits govern it.
    pub(crate) control: usize,
    pub(crate) height: super::scene::Height,
}

pub(crate) trait Dialect: Clone + Debug + Default + Hash + Send + 'static {
    /// What this chip's own notes remember.
    type Clues: Clone + Debug + Default + Send;

    /// Whether the datasheet gives the execution times.
    const TIMES_ARE_PUBLISHED: bool;
    const TIMING: &'static Timing;
    const INTERFACES: &'static [Interface];

    /// Sets the registers whose reset value is not zero.
    fn reset(core: &mut Core<Self>);
    /// How long a reset keeps the chip busy, if that is longer than its clear.
    fn start_up_ns(_: &Core<Self>) -> u64 {
        0
    }
    /// Executes `byte` and returns true, unless it is an instruction that both chips share.
    fn instruction(core: &mut Core<Self>, byte: u8, bench: &mut Bench) -> bool;
    /// Takes `byte` and returns true if it is an instruction's parameter.
    fn parameter(core: &mut Core<Self>, byte: u8, bench: &mut Bench) -> bool;
    /// Noise in the registers that only this chip, or only this instruction set, has.
    fn upset_registers(core: &mut Core<Self>, dice: &mut Dice);
    /// Whether the panel has some other controller in this one's place.
    fn is_foreign(_: &Core<Self>) -> bool {
        false
    }
    fn lines(core: &Core<Self>) -> usize;
    fn clock_khz(core: &Core<Self>) -> u64;
    fn shifting_rows(core: &Core<Self>) -> u8;
    fn harm(core: &Core<Self>) -> Option<(&'static str, String)>;

    fn is_powered(core: &Core<Self>) -> bool;
    fn excitation(core: &Core<Self>) -> Excitation;
    fn shows_icons(core: &Core<Self>) -> bool;
    /// How many custom characters the straps give.
    fn custom_characters(_: &Core<Self>) -> u8 {
        8
    }
    /// Whether the picture is flipped left to right, and top to bottom.
    fn flips(core: &Core<Self>) -> (bool, bool);
    /// For each row of the glass, its parts from left to right.
    fn layout(core: &Core<Self>) -> Vec<Vec<Source>>;
    /// What is wrong with the double-height settings, if the datasheet forbids them.
    fn forbidden_layout(_: &Core<Self>) -> Option<String> {
        None
    }

    /// `None` for what both chips take alike.
    fn meaning(core: &Core<Self>, register: Register, byte: u8) -> Option<Meaning>;

    /// The causes that only this chip has.
    const CHECKS: &'static [Check<Core<Self>>] = &[];
    /// The Function Set that gives RE this value, clears IS, and changes nothing else.
    fn function_set(core: &Core<Self>, re: bool) -> u8;
    /// The Function Set that ends double height, if that is on.
    fn single_height(_: &Core<Self>) -> Option<u8> {
        None
    }
    fn is_in_base_bank(core: &Core<Self>) -> bool;
    fn usual_start(core: &Core<Self>) -> Cure;
    fn enable_shift(core: &Core<Self>) -> Cure;
    fn mirrored(core: &Core<Self>) -> Option<Note>;
    fn icons_off(_: &Core<Self>) -> Option<Note> {
        None
    }
    /// Traffic for another chip, which makes every other note pointless.
    fn foreign_traffic(_: &Core<Self>) -> Option<Note> {
        None
    }
    fn overhear(_: &mut Core<Self>, _: u8) {}
}

#[derive(Clone, Debug)]
pub(crate) struct Core<D: Dialect> {
    pub(crate) panel: Panel,
    pub(crate) registers: Registers<D>,
    pub(crate) memory: Memory,
    pub(crate) rom: &'static Rom,
    /// An instruction that waits for a data byte.
    pub(crate) opcode: Option<u8>,
    /// The module is upright with the segments scanned from the first.
    pub(crate) top_view: bool,
    part_id: u8,
    part_id_next: bool,
    dummy_read: bool,
    alarm: Alarm,
    /// A forbidden layout has been reported, or is the work of noise.
    layout_excused: bool,
    clues: notes::Clues,
    pub(crate) own_clues: D::Clues,
}

impl<D: Dialect> Core<D> {
    pub(crate) fn new(panel: Panel, rom: &'static Rom, part_id: u8, top_view: bool) -> Self {
        Self {
            panel,
            registers: Registers::default(),
            memory: Memory::new(),
            rom,
            opcode: None,
            top_view,
            part_id,
            part_id_next: false,
            dummy_read: true,
            alarm: Alarm::default(),
            layout_excused: false,
            clues: notes::Clues::default(),
            own_clues: D::Clues::default(),
        }
    }

    pub(crate) fn point(&mut self, ram: Ram, address: u8, bench: &mut Bench) {
        let lines = D::lines(self);
        self.memory.point(ram, address, lines, bench);
    }

    pub(crate) fn home(&mut self, bench: &mut Bench) {
        self.point(Ram::Display, 0, bench);
        self.registers.shifts = [0; 4];
        self.work(CLEAR_TIME, bench);
    }

    pub(crate) fn set_entry_mode(&mut self, byte: u8) {
        (self.registers.decrement, self.registers.shift_on_write) = (!bit(byte, 1), bit(byte, 0));
    }

    pub(crate) fn shift(&mut self, display: bool, right: bool) {
        if !display {
            let lines = D::lines(self);
            return self.memory.step(right, lines);
        }
        let rows = D::shifting_rows(self);
        self.notice_shift(rows);
        for (row, shift) in (0..).zip(&mut self.registers.shifts) {
            if bit(rows, row) {
                *shift = (*shift + if right { 79 } else { 1 }) % 80;
            }
        }
    }

    fn work(&self, ns_at_270_khz: u64, bench: &mut Bench) {
        let cell_width = self.cell_width() as u64;
        bench.work_for(ns_at_270_khz * 270 * cell_width / (5 * D::clock_khz(self)));
    }

    pub(crate) fn cell_width(&self) -> usize {
        5 + usize::from(self.registers.six_dot)
    }

    fn shared_instruction(&mut self, byte: u8, bench: &mut Bench) {
        let registers = &mut self.registers;
        match (byte, registers.re) {
            (0x01, _) => {
                registers.decrement = false;
                self.memory.display.fill(b' ');
                self.home(bench);
            }
            (0x02 | 0x03, false) => self.home(bench),
            (0x02 | 0x03, true) => registers.power_down = bit(byte, 0),
            (0x04..=0x07, false) => self.set_entry_mode(byte),
            (0x08..=0x0F, false) => {
                (registers.display, registers.cursor, registers.blink) =
                    (bit(byte, 2), bit(byte, 1), bit(byte, 0))
            }
            (0x08..=0x0F, true) => {
                (registers.six_dot, registers.inverting_cursor, registers.nw) =
                    (bit(byte, 2), bit(byte, 1), bit(byte, 0))
            }
            (0x40..=0x7F, false) => self.point(Ram::Character, byte & 0x3F, bench),
            (0x80.., false) => self.point(Ram::Display, byte & 0x7F, bench),
            (0x80.., true) => registers.scroll = usize::from(byte & 0x3F).min(48),
            _ => bench.reserved("Command Table", byte),
        }
    }

    fn is_ready_for(&self, byte: u8, bench: &mut Bench) -> bool {
        match D::TIMES_ARE_PUBLISHED || self.panel.takes(OtherAnswer::SlowInstructions) {
            true => bench.is_ready_for(byte, BUSY),
            false => bench.may_be_ready_for(
                byte,
                "Busy Flag; the time is assumed, so the byte was executed",
            ),
        }
    }

    /// The layout is spread over three instructions, so it is judged only when RE is clear again
    /// or RAM is written.
    fn judge_layout(&mut self, bench: &mut Bench) {
        if let Some(fault) = D::forbidden_layout(self)
            && !std::mem::replace(&mut self.layout_excused, true)
        {
            bench.report(
                ViolationKind::Range,
                "Double Height, and table 9-6",
                format_args!("{fault}"),
            );
        }
    }

    fn accept(&mut self, byte: u8, ns: u64, bench: &mut Bench) -> bool {
        let ready = !D::is_foreign(self) && self.is_ready_for(byte, bench);
        if ready {
            (self.part_id_next, self.dummy_read) = (false, true);
            self.work(ns, bench);
        }
        ready
    }

    fn advance(&mut self) {
        let lines = D::lines(self);
        self.memory.step(!self.registers.decrement, lines);
    }
}

impl<D: Dialect> Chip for Core<D> {
    fn timing(&self) -> &'static Timing {
        D::TIMING
    }

    fn interfaces(&self) -> &'static [Interface] {
        D::INTERFACES
    }

    fn reset(&mut self, bench: &mut Bench) {
        self.registers = Registers {
            n: true,
            ..Registers::default()
        };
        (self.opcode, self.layout_excused, self.own_clues) = Default::default();
        self.clues.reset();
        D::reset(self);
        // The reset circuit runs a clear, and is busy meanwhile.
        self.shared_instruction(0x01, bench);
        bench.work_for(D::start_up_ns(self));
    }

    fn command(&mut self, byte: u8, bench: &mut Bench) {
        if !self.accept(byte, INSTRUCTION_TIME, bench) {
            return;
        }
        self.notice_command(byte);
        if !D::instruction(self, byte, bench) {
            self.shared_instruction(byte, bench);
        }
        if !self.registers.re {
            self.judge_layout(bench);
        }
        let harm = D::harm(self);
        self.alarm.update(harm, bench);
    }

    fn data(&mut self, byte: u8, bench: &mut Bench) {
        if !self.accept(byte, DATA_TIME, bench) || D::parameter(self, byte, bench) {
            return;
        }
        self.layout_excused &= D::forbidden_layout(self).is_some();
        self.judge_layout(bench);
        self.notice_data(byte);
        if !(self.registers.power_down && self.panel.takes(OtherAnswer::SleepDropsWrites)) {
            *self.memory.cell() = byte;
        }
        self.advance();
        if self.registers.shift_on_write && self.memory.ram == Ram::Display {
            self.shift(true, self.registers.decrement);
        }
    }

    fn read_status(&mut self, bench: &mut Bench) -> u8 {
        if D::is_foreign(self) {
            return 0;
        }
        let low_bits = if self.part_id_next {
            self.part_id
        } else {
            self.memory.counter as u8
        };
        self.part_id_next = !self.part_id_next;
        u8::from(bench.is_busy()) << 7 | low_bits
    }

    fn read_data(&mut self, bench: &mut Bench) -> u8 {
        let byte = *self.memory.cell();
        if D::is_foreign(self) {
            return 0;
        }
        if !self.is_ready_for(byte, bench) {
            return !byte;
        }
        // I2C reads are specified up to 400 kHz and leave no room for a pause, so the chip keeps up.
        if bench.interface != Some(Interface::I2c) {
            self.work(DATA_TIME, bench);
        }
        let has_dummy =
            bench.interface == Some(Interface::I2c) || !self.panel.takes(OtherAnswer::NoDummyRead);
        if std::mem::take(&mut self.dummy_read) && has_dummy {
            return !byte;
        }
        self.advance();
        byte
    }

    fn open_read(&mut self, bench: &mut Bench) {
        match bench.interface {
            Some(Interface::I2c) => self.dummy_read = true,
            _ => self.work(DATA_TIME, bench),
        }
    }

    fn takes_nibbles(&self, _: Interface) -> bool {
        self.registers.four_bit
    }

    fn meaning(&self, register: Register, byte: u8) -> Meaning {
        self.explain(register, byte)
    }

    fn notes(&self) -> Vec<Note> {
        self.explain_glass()
    }

    fn overhear(&mut self, byte: u8) {
        D::overhear(self, byte);
    }

    fn usual_start(&self) -> Cure {
        D::usual_start(self)
    }

    fn assume_running(&mut self, interface: Interface) {
        self.registers.four_bit = interface.has_four_lines();
        self.clues.defined = 0xFF;
        // Solid blocks stand for patterns that nobody saw.
        self.memory.characters.fill(0x1F);
        self.memory.segments.fill(0);
    }

    fn disturb(&mut self, noise: Noise, dice: &mut Dice) {
        self.take_noise(noise, dice);
    }

    fn fingerprint(&self) -> u64 {
        let memory = &self.memory;
        let cursor = self.shows_cursor().then_some(memory.counter);
        fingerprint(
            self.is_driven(),
            (
                &self.registers,
                &memory.display,
                &memory.characters,
                &memory.segments,
                cursor,
            ),
        )
    }

    fn glass(&self, now: u64) -> Picture {
        self.scene(now).picture()
    }

    fn excitation(&self) -> Option<Excitation> {
        (D::is_powered(self) && !self.registers.power_down).then(|| D::excitation(self))
    }

    fn scans(&self, _: usize, y: usize) -> bool {
        self.drives_row(super::scene::row_at(y))
    }

    fn icons(&self) -> Vec<u8> {
        self.icon_row()
    }

    fn registers(&self) -> &dyn Debug {
        &self.registers
    }

    fn screen(&self) -> Option<Screen> {
        Some(self.scene(0).screen())
    }
}
