//! The four serial framings, a clock edge at a time.

use crate::ViolationKind::{Framing, Timing};
use crate::assumptions::OtherAnswer;
use crate::board::Board;
use crate::interface::Register;
use crate::notes::opening::Slip;
use crate::{BitOrder, Interface};

/// Where the start-byte interface is in its frame.
#[derive(Clone, Copy, Debug, Default)]
enum Frame {
    #[default]
    Idle,
    /// After five ones: R/W, RS and a zero.
    Header,
    Write(Register),
    Read(Register),
}

#[derive(Debug, Default)]
pub(crate) struct SerialState {
    /// The bits since the last whole word, the latest lowest.
    shifted: u16,
    bits: u8,
    ones: u8,
    frame: Frame,
    output: u8,
    selected_at: Option<u64>,
    last_edge: Option<u64>,
}

impl SerialState {
    pub(crate) fn restart(&mut self) {
        *self = Self {
            last_edge: self.last_edge,
            ..Self::default()
        };
    }

    /// For a decoded table, whose edges are not known well enough to judge.
    pub(crate) fn forget_edges(&mut self) {
        (self.selected_at, self.last_edge) = (None, None);
    }

    /// The last `count` bits, once that many have come.
    fn word(&mut self, count: u8) -> Option<u16> {
        (self.bits == count).then(|| {
            self.bits = 0;
            std::mem::take(&mut self.shifted)
        })
    }
}

impl Board {
    pub(crate) fn serial_select_changed(&mut self) {
        if !self.levels.cs {
            self.counters.transactions += 1;
            self.serial.selected_at = Some(self.bench.now);
            return;
        }
        let timing = self.chip.timing();
        self.bench.require(
            self.serial.last_edge,
            timing.select_hold,
            "chip select hold",
            timing.citation,
        );
        if self.chip.awaits_data() {
            self.observers.opening.slipped(Slip::ShortData);
            self.bench.report(
                Framing,
                "MPU Serial 3-wire Interface",
                format_args!("CS rose before the announced data had come"),
            );
        }
        if matches!(self.serial.frame, Frame::Write(_)) && self.serial.bits > 0 {
            self.serial_framing("CS rose in the middle of a byte");
        }
        if !self.panel.takes(OtherAnswer::SelectKeepsBits) {
            self.serial.restart();
        }
    }

    pub(crate) fn serial_address_changed(&mut self) {
        let timing = self.chip.timing();
        self.bench.require(
            self.serial.last_edge,
            timing.serial_address_hold,
            "D/C hold",
            timing.citation,
        );
    }

    /// Clocks out the low `bits` of `word`, and returns what came back.
    pub(crate) fn exchange(&mut self, word: u16, bits: u8) -> u16 {
        let timing = self.chip.timing();
        let period = self.clock_period.unwrap_or(timing.usual_clock_period);
        self.counters.bytes += 1;
        if !self.levels.cs && !timing.clock_period.contains(&period) {
            self.bench.report(
                Timing,
                timing.citation,
                format_args!(
                    "a serial clock period of {period} ns is outside {:?} ns",
                    timing.clock_period
                ),
            );
        }
        (0..bits).fold(0, |reply, index| {
            let position = if self.bit_order == BitOrder::LsbFirst {
                index
            } else {
                bits - 1 - index
            };
            self.advance(period / 2);
            let sent = word >> position & 1 == 1;
            self.keep_bit(sent);
            let level = self.levels.cs || self.clock_edge(sent);
            self.advance(period - period / 2);
            self.record_bit(period, sent, level);
            reply | u16::from(level) << position
        })
    }

    /// Takes one bit and returns the level of the chip's output, which floats high.
    pub(crate) fn clock_edge(&mut self, level: bool) -> bool {
        let timing = self.chip.timing();
        self.bench.require(
            self.serial.selected_at.take(),
            timing.select_setup,
            "chip select setup",
            timing.citation,
        );
        self.serial.last_edge = Some(self.bench.now);
        self.serial.shifted = self.serial.shifted << 1 | u16::from(level);
        self.serial.bits += 1;

        if self.interface == Interface::StartByte {
            return self.start_byte_edge(level);
        }
        if let Some(word) = self.serial.word(if self.interface == Interface::NineBit {
            9
        } else {
            8
        }) {
            let data = match self.interface {
                Interface::FourWire => self.levels.dc,
                Interface::NineBit => word > 0xFF,
                Interface::LengthPrefixed => self.chip.awaits_data(),
                other => {
                    self.bench.report(
                        Framing,
                        "pin descriptions",
                        format_args!("SPI traffic to a chip strapped for {other:?}"),
                    );
                    return true;
                }
            };
            self.deliver(Register::at_level(data), word as u8);
        }
        true
    }

    fn start_byte_edge(&mut self, level: bool) -> bool {
        self.serial.ones = if level {
            self.serial.ones.saturating_add(1)
        } else {
            0
        };
        // The header's own R/W and RS bits may be ones too.
        if self.serial.ones == 5 {
            (self.serial.frame, self.serial.shifted, self.serial.bits) = (Frame::Header, 0, 0);
            return true;
        }
        match self.serial.frame {
            Frame::Idle => {
                if self.serial.word(8).is_some() {
                    self.serial_framing("eight clocks came without a start byte");
                }
            }
            Frame::Header => {
                if let Some(header) = self.serial.word(3) {
                    self.open_frame(header);
                }
            }
            Frame::Write(register) => match self.serial.word(16).map(u16::reverse_bits) {
                Some(word) if word & 0xF0F0 != 0 => {
                    self.serial_framing("a nibble was not followed by four zeros")
                }
                Some(word) => self.deliver(register, (word | word >> 4) as u8),
                None => {}
            },
            Frame::Read(register) => {
                let position = self.serial.bits - 1;
                self.serial.word(8);
                if position == 0 {
                    // With no CS, the first one of the next start byte must not count as a read.
                    self.serial.output = if level { 0xFF } else { self.fetch(register) };
                }
                return self.serial.output >> position & 1 == 1;
            }
        }
        true
    }

    fn open_frame(&mut self, header: u16) {
        let register = Register::at_level(header & 0b010 != 0);
        self.serial.frame = match header & 0b101 {
            0b000 => Frame::Write(register),
            0b100 => Frame::Read(register),
            _ => {
                self.serial_framing("the start byte did not end in a zero");
                Frame::Idle
            }
        };
        if let Frame::Read(Register::Data) = self.serial.frame {
            self.chip.open_read(&mut self.bench);
        }
    }

    fn serial_framing(&mut self, message: &str) {
        self.bench.report(
            Framing,
            "interface with MPU in serial mode",
            format_args!("{message}"),
        );
    }
}
