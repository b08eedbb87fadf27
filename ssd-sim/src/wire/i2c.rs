//! The SSD1803A's control-byte framing.

use crate::ViolationKind::{Framing, Timing};
use crate::board::Board;
use crate::chips::bit;
use crate::interface::Register;
use crate::{Defect, HalError, Interface};

const STANDARD_PERIOD: u64 = 10_000;
pub(crate) const SHORTEST_PERIOD: u64 = 2_500;
pub(crate) const CITATION: &str = "I2C timing";

#[derive(Clone, Copy, Debug, Default)]
enum Next {
    #[default]
    Control,
    OneByte,
    Stream,
}

#[derive(Debug, Default)]
pub(crate) struct I2cState {
    next: Next,
    /// D/C# of the last control byte, which also steers reads.
    data: bool,
}

impl Board {
    /// A START, or a repeated one, and the address byte.
    pub(crate) fn i2c_start(&mut self, address: u8, read: bool) -> Result<(), HalError> {
        self.counters.transactions += 1;
        if let Some(period @ ..SHORTEST_PERIOD) = self.clock_period {
            self.bench.report(
                Timing,
                CITATION,
                format_args!("a clock period of {period} ns is faster than 400 kHz"),
            );
        }
        self.record_i2c_start(self.i2c_period());
        self.i2c_byte_time();
        let answer = self.i2c_address(address, read);
        let byte = address << 1 | u8::from(read);
        self.record_i2c_byte(self.i2c_period(), byte, Some(answer.is_ok()));
        answer
    }

    pub(crate) fn i2c_write(&mut self, byte: u8) {
        self.i2c_byte_time();
        self.i2c_take(byte);
        self.record_i2c_byte(self.i2c_period(), byte, Some(true));
    }

    pub(crate) fn i2c_read(&mut self) -> u8 {
        self.i2c_byte_time();
        let byte = self.i2c_give();
        self.record_i2c_byte(self.i2c_period(), byte, None);
        byte
    }

    /// Eight bits and the acknowledge.
    fn i2c_byte_time(&mut self) {
        self.counters.bytes += 1;
        self.advance(9 * self.i2c_period());
    }

    fn i2c_period(&self) -> u64 {
        self.clock_period.unwrap_or(STANDARD_PERIOD)
    }
}

/// The chip's side, which takes no time.
impl Board {
    pub(crate) fn i2c_address(&mut self, address: u8, read: bool) -> Result<(), HalError> {
        self.observers.opening.call(address, self.panel.i2c_address);
        let present = self.interface == Interface::I2c
            && self.defect != Some(Defect::Missing)
            && self.levels.reset;
        if !present || address != self.panel.i2c_address {
            return Err(HalError::NoAcknowledge);
        }
        self.i2c.next = Next::Control;
        if read && self.i2c.data {
            self.chip.open_read(&mut self.bench);
        }
        Ok(())
    }

    pub(crate) fn i2c_take(&mut self, byte: u8) {
        let register = Register::at_level(self.i2c.data);
        match self.i2c.next {
            Next::Control => {
                if byte & 0x3F != 0 {
                    self.stray_byte(byte);
                    self.bench.report(
                        Framing,
                        "I2C interface protocol",
                        format_args!("{byte:02X} is not a control byte"),
                    );
                }
                self.i2c.data = bit(byte, 6);
                self.i2c.next = if bit(byte, 7) {
                    Next::OneByte
                } else {
                    Next::Stream
                };
            }
            Next::OneByte => {
                self.i2c.next = Next::Control;
                self.deliver(register, byte);
            }
            Next::Stream => self.deliver(register, byte),
        }
    }

    pub(crate) fn i2c_give(&mut self) -> u8 {
        self.fetch(Register::at_level(self.i2c.data))
    }
}
