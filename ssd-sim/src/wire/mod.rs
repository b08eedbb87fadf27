//! Decodes pin edges, SPI bits and I2C transfers into bytes for the chip.

mod i2c;
mod parallel;
mod role;
mod serial;

pub(crate) use i2c::I2cState;
pub(crate) use i2c::{CITATION as I2C_CITATION, SHORTEST_PERIOD as SHORTEST_I2C_PERIOD};
pub(crate) use parallel::ParallelState;
pub(crate) use role::{Levels, Role};
pub(crate) use serial::SerialState;

/// A chip's AC characteristics in nanoseconds, from the slowest column of its tables.
#[derive(Debug)]
pub(crate) struct Timing {
    pub(crate) citation: &'static str,
    pub(crate) reset_low: u64,

    pub(crate) cycle: u64,
    pub(crate) address_setup: u64,
    pub(crate) address_hold: u64,
    pub(crate) data_setup: u64,
    pub(crate) data_hold: u64,
    pub(crate) write_pulse: u64,
    pub(crate) write_rest: u64,
    pub(crate) read_pulse: u64,
    pub(crate) read_rest: u64,
    pub(crate) access: u64,
    pub(crate) output_disable: u64,
    pub(crate) reads_low_nibble_first: bool,

    pub(crate) clock_period: std::ops::RangeInclusive<u64>,
    /// A period that keeps every rule, for simulations that set none.
    pub(crate) usual_clock_period: u64,
    pub(crate) select_setup: u64,
    pub(crate) select_hold: u64,
    pub(crate) serial_address_hold: u64,
}
