//! 6800 and 8080 cycles.

use crate::ViolationKind::{Contention, Timing};
use crate::board::Board;
use crate::interface::Register;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Access {
    Read,
    Write,
}

#[derive(Debug, Default)]
pub(crate) struct ParallelState {
    data: u8,
    /// The microcontroller's data lines are inputs.
    released: bool,
    access: Option<Access>,
    /// What the chip drives during a read.
    output: u8,
    /// The byte under way between its two nibbles.
    half: Option<u8>,
    address_changed: Option<u64>,
    data_changed: Option<u64>,
    strobe_began: Option<u64>,
    write_ended: Option<u64>,
    read_ended: Option<u64>,
}

impl ParallelState {
    pub(crate) fn forget_nibble(&mut self) {
        self.half = None;
    }

    /// The levels of D7 to D0, whoever drives them. They float high.
    pub(crate) fn on_wires(&self) -> u8 {
        match self.access {
            Some(Access::Read) => self.output,
            _ if self.released => 0xFF,
            _ => self.data,
        }
    }
}

/// What a capture shows in place of calls.
impl ParallelState {
    pub(crate) fn is_between_nibbles(&self) -> bool {
        self.half.is_some()
    }

    /// A capture does not show who drives the data lines, so they change hands unjudged.
    pub(crate) fn hand_over(&mut self, to_chip: bool) {
        self.released = to_chip;
    }

    /// Levels whose edges were not seen, and so a strobe of unknown age if `writing`.
    pub(crate) fn assume(&mut self, data: u8, writing: bool) {
        (self.data, self.access) = (data, writing.then_some(Access::Write));
    }
}

impl Board {
    /// D/C or the 6800's R/W changed.
    pub(crate) fn address_changed(&mut self) {
        let timing = self.chip.timing();
        if self.parallel.access.is_some() {
            self.bench.report(
                Timing,
                timing.citation,
                format_args!("D/C or R/W changed during a strobe"),
            );
        }
        let ended = self.parallel.write_ended.max(self.parallel.read_ended);
        self.bench
            .require(ended, timing.address_hold, "address hold", timing.citation);
        self.parallel.address_changed = Some(self.bench.now);
    }

    /// CS or a strobe changed.
    pub(crate) fn strobe_changed(&mut self) {
        let levels = &self.levels;
        let access = match (self.interface.is_8080(), levels.e_rd, levels.rw_wr) {
            _ if levels.cs => None,
            (true, false, false) => {
                let citation = self.chip.timing().citation;
                return self.bench.report(
                    Contention,
                    citation,
                    format_args!("WR and RD are both low"),
                );
            }
            (true, true, true) | (false, false, _) => None,
            (_, _, true) => Some(Access::Read),
            (_, _, false) => Some(Access::Write),
        };
        let previous = std::mem::replace(&mut self.parallel.access, access);
        match (previous, access) {
            (None, Some(access)) => self.begin_strobe(access),
            (Some(access), None) => self.end_strobe(access),
            _ => {}
        }
    }

    fn begin_strobe(&mut self, access: Access) {
        let timing = self.chip.timing();
        let (state, bench) = (&mut self.parallel, &mut self.bench);
        bench.require(
            state.address_changed,
            timing.address_setup,
            "address setup",
            timing.citation,
        );
        bench.require(
            state.strobe_began,
            timing.cycle,
            "the cycle",
            timing.citation,
        );
        bench.require(
            state.write_ended,
            timing.write_rest,
            "the rest after a write",
            timing.citation,
        );
        bench.require(
            state.read_ended,
            timing.read_rest,
            "the rest after a read",
            timing.citation,
        );
        state.strobe_began = Some(bench.now);
        if access == Access::Read {
            if !state.released {
                bench.report(
                    Contention,
                    timing.citation,
                    format_args!("a read began while the data lines were driven"),
                );
            }
            self.parallel.output = self.next_output();
        }
    }

    fn next_output(&mut self) -> u8 {
        let register = Register::at_level(self.levels.dc);
        if !self.chip.takes_nibbles(self.interface) {
            return self.fetch(register);
        }
        if let Some(second) = self.parallel.half.take() {
            return second;
        }
        let mut byte = self.fetch(register);
        if self.chip.timing().reads_low_nibble_first {
            byte = byte.rotate_left(4);
        }
        self.parallel.half = Some(byte << 4);
        byte & 0xF0
    }

    fn end_strobe(&mut self, access: Access) {
        let timing = self.chip.timing();
        let (state, bench) = (&mut self.parallel, &mut self.bench);
        if access == Access::Read {
            bench.require(
                state.strobe_began,
                timing.read_pulse,
                "a read strobe",
                timing.citation,
            );
            state.read_ended = Some(bench.now);
            self.counters.bytes += usize::from(state.half.is_none());
            return;
        }
        bench.require(
            state.strobe_began,
            timing.write_pulse,
            "a write strobe",
            timing.citation,
        );
        bench.require(
            state.data_changed,
            timing.data_setup,
            "data setup",
            timing.citation,
        );
        state.write_ended = Some(bench.now);

        let driven = if state.released { 0xFF } else { state.data };
        let mut byte = self.distort(driven);
        let register = Register::at_level(self.levels.dc);
        if self.interface.has_four_lines() {
            let second = self.parallel.half.is_some();
            self.observers.opening.nibble(register, byte >> 4, second);
        }
        if self.chip.takes_nibbles(self.interface) {
            let Some(high) = self.parallel.half.take() else {
                self.parallel.half = Some(byte & 0xF0);
                return;
            };
            byte = high | byte >> 4;
        }
        self.counters.bytes += 1;
        self.deliver(register, byte);
    }

    /// Drives those of D7 to D0 that are in `lines`.
    pub(crate) fn drive_data(&mut self, lines: u8, levels: u8) {
        let data = self.parallel.data & !lines | levels & lines;
        if data != self.parallel.data {
            let timing = self.chip.timing();
            self.bench.require(
                self.parallel.write_ended,
                timing.data_hold,
                "data hold",
                timing.citation,
            );
            self.parallel.data = data;
            self.parallel.data_changed = Some(self.bench.now);
            self.record_pins();
            self.keep_pins();
        }
    }

    pub(crate) fn release_data(&mut self, released: bool) {
        let timing = self.chip.timing();
        let (state, bench) = (&mut self.parallel, &mut self.bench);
        if released && !state.released {
            bench.require(
                state.write_ended,
                timing.data_hold,
                "data hold",
                timing.citation,
            );
        }
        let chip_drives = state.access == Some(Access::Read)
            || state
                .read_ended
                .is_some_and(|ended| bench.now - ended < timing.output_disable);
        if !released && state.released && chip_drives {
            bench.report(
                Contention,
                timing.citation,
                format_args!("the data lines were driven before the chip let go"),
            );
        }
        state.released = released;
        self.record_pins();
    }

    pub(crate) fn sample_data(&mut self) -> u8 {
        if self.parallel.access != Some(Access::Read) {
            return 0xFF;
        }
        let timing = self.chip.timing();
        self.bench.require(
            self.parallel.strobe_began,
            timing.access,
            "the wait for read data",
            timing.citation,
        );
        self.distort(self.parallel.output)
    }

    /// What the microcontroller drives, as it arrives.
    pub(crate) fn data_at_chip(&self) -> u8 {
        self.distort(self.parallel.data)
    }

    fn distort(&self, byte: u8) -> u8 {
        self.defect.map_or(byte, |defect| defect.distort(byte))
    }
}
