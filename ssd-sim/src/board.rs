//! A chip with its pins, clock and faults.

use std::time::Duration;

use crate::assumptions::PinHistory;
use crate::chips::{Bench, Chip};
use crate::fault::Call;
use crate::hal::Peripherals;
use crate::interface::Register;
use crate::listing::Listing;
use crate::notes::opening::Opening;
use crate::record::recorder::Recorder;
use crate::trace::Sent;
use crate::watch::Watches;
use crate::wire::{I2cState, ParallelState, SerialState};
use crate::{
    BitOrder, Counters, Cut, Defect, HalError, Interface, Line, Panel, Trace, ViolationKind,
};

#[derive(Debug, Default)]
pub(crate) struct Observers {
    pub(crate) watches: Watches,
    pub(crate) listing: Option<Listing>,
    pub(crate) opening: Opening,
    /// Whether the chip has been written to since its reset.
    pub(crate) addressed: bool,
    /// When the power circuits started, if the panel is slow to follow them.
    pub(crate) drive_since: Option<u64>,
}

#[derive(Debug)]
pub(crate) struct Controls {
    pub(crate) reset: bool,
    pub(crate) cs: bool,
    pub(crate) dc: bool,
    pub(crate) e_rd: bool,
    pub(crate) rw_wr: bool,
}

#[derive(Debug)]
pub(crate) struct Board {
    pub(crate) panel: Panel,
    pub(crate) interface: Interface,
    pub(crate) chip: Box<dyn Chip>,
    pub(crate) bench: Bench,
    pub(crate) observers: Observers,
    pub(crate) hal: Peripherals,
    pub(crate) levels: Controls,
    pub(crate) pin_history: PinHistory,
    pub(crate) parallel: ParallelState,
    pub(crate) serial: SerialState,
    pub(crate) i2c: I2cState,
    pub(crate) clock_period: Option<u64>,
    pub(crate) bit_order: BitOrder,
    pub(crate) counters: Counters,
    pub(crate) trace: Trace,
    pub(crate) recorder: Option<Recorder>,
    /// The register of the latest read. A capture's player takes it.
    pub(crate) last_read: Option<Register>,
    pub(crate) defect: Option<Defect>,
    /// How many calls succeed before one fails, and how.
    pub(crate) failure: Option<(usize, Cut)>,
    reset_fell: Option<u64>,
}

impl Board {
    /// With no interface, the board is for a replay.
    pub(crate) fn new(panel: Panel, wiring: Option<Interface>) -> Self {
        let chip = panel.chip();
        let interface = wiring.unwrap_or(chip.interfaces()[0]);
        let strobes_rest_high = interface.is_8080();
        let mut board = Self {
            panel,
            interface,
            chip,
            bench: Bench {
                interface: wiring,
                ..Bench::default()
            },
            observers: Observers::default(),
            hal: Peripherals::default(),
            levels: Controls {
                reset: true,
                cs: false,
                dc: false,
                e_rd: strobes_rest_high,
                rw_wr: strobes_rest_high,
            },
            pin_history: PinHistory::default(),
            parallel: ParallelState::default(),
            serial: SerialState::default(),
            i2c: I2cState::default(),
            clock_period: None,
            bit_order: BitOrder::default(),
            counters: Counters::default(),
            trace: Trace::default(),
            recorder: None,
            last_read: None,
            defect: None,
            failure: None,
            reset_fell: None,
        };
        if !board.chip.interfaces().contains(&interface) {
            board.bench.report(
                ViolationKind::Framing,
                "pin descriptions",
                format_args!("this chip has no {interface:?} interface"),
            );
        }
        board.reset_chip();
        board
    }

    pub(crate) fn power_cycle(&mut self) {
        self.observers.opening.power_was_lost();
        self.chip = self.panel.chip();
        self.pin_history = PinHistory::from_power_on_at(self.bench.now);
        self.reset_chip();
    }

    fn reset_chip(&mut self) {
        self.parallel.forget_nibble();
        self.serial.restart();
        self.i2c = I2cState::default();
        self.bench.busy_until = 0;
        self.chip.reset(&mut self.bench);
        self.chip_was_reset();
        // A trace describes a freshly reset chip.
        self.trace = Trace::default();
    }

    pub(crate) fn advance(&mut self, ns: u64) {
        self.bench.now = self.bench.now.saturating_add(ns);
        self.counters.elapsed = self
            .counters
            .elapsed
            .saturating_add(Duration::from_nanos(ns));
    }

    /// Counts a fallible HAL call and decides its fate.
    pub(crate) fn call(&mut self) -> Result<Call, HalError> {
        self.counters.calls += 1;
        let due = self.failure.take_if(|(left, _)| *left == 0);
        if let Some((left, _)) = &mut self.failure {
            *left -= 1;
        }
        Call::new(due.map(|(_, cut)| cut))
    }

    pub(crate) fn drive(&mut self, line: Line, high: bool) {
        let level = match line {
            Line::Reset => &mut self.levels.reset,
            Line::Cs => &mut self.levels.cs,
            Line::Dc => &mut self.levels.dc,
            Line::E | Line::Rd => &mut self.levels.e_rd,
            Line::Rw | Line::Wr => &mut self.levels.rw_wr,
        };
        if std::mem::replace(level, high) == high {
            return;
        }
        self.record_pins();
        self.remember_edge(line, high);
        self.keep_pins();
        match (line, self.interface.is_parallel()) {
            (Line::Reset, _) => self.reset_changed(),
            (Line::Dc, true) => self.address_changed(),
            (Line::Rw | Line::Wr, true) if !self.interface.is_8080() => self.address_changed(),
            (_, true) => self.strobe_changed(),
            (Line::Cs, false) => self.serial_select_changed(),
            (Line::Dc, false) => self.serial_address_changed(),
            (_, false) => {}
        }
        // A read strobe changes the data lines.
        self.record_pins();
    }

    /// CS is no longer tied low.
    pub(crate) fn wire_select(&mut self) {
        self.levels.cs = true;
        self.keep_pins();
        self.record_state();
    }

    fn reset_changed(&mut self) {
        if self.levels.reset {
            let timing = self.chip.timing();
            self.bench.require(
                self.reset_fell.take(),
                timing.reset_low,
                "the reset pulse",
                timing.citation,
            );
        } else {
            self.reset_fell = Some(self.bench.now);
        }
        self.reset_chip();
    }

    pub(crate) fn deliver(&mut self, register: Register, byte: u8) {
        if self.defect == Some(Defect::Missing) {
            return;
        }
        if !self.levels.reset {
            return self.bench.report(
                ViolationKind::Busy,
                "reset circuit",
                format_args!("byte {byte:02X} came while reset was low"),
            );
        }
        if self.loses(byte) {
            return;
        }
        self.trace.record(register, byte);
        self.execute(register, byte);
    }

    /// A byte of a trace, which passes no bus.
    pub(crate) fn replay(&mut self, sent: Sent) {
        self.bench.trace_line = Some(sent.line);
        self.execute(sent.register, sent.byte);
        self.bench.trace_line = None;
    }

    pub(crate) fn fetch(&mut self, register: Register) -> u8 {
        self.last_read = Some(register);
        match register {
            _ if self.defect == Some(Defect::Missing) || !self.levels.reset => 0xFF,
            _ if self.is_starting() => 0xFF,
            _ => self.read_chip(register),
        }
    }
}
