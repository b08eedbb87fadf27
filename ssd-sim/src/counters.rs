use std::time::Duration;

/// What the traffic has cost. These repeat exactly from run to run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// SPI words, I2C bytes with the address, or whole bytes on a parallel bus.
    pub bytes: usize,
    /// SPI chip-select periods, or I2C transfers.
    pub transactions: usize,
    /// Pin, port, SPI and I2C calls: those that [`Sim::fail_call`](crate::Sim::fail_call) counts.
    pub calls: usize,
    /// The longest buffer given to SPI or I2C, in words.
    pub longest_buffer: usize,
    /// How many buffers given to SPI or I2C were empty.
    pub empty_buffers: usize,
    /// Virtual time: delays and serial clock cycles. Pin changes take none.
    pub elapsed: Duration,
}

impl Counters {
    pub(crate) fn count_buffer(&mut self, len: usize) {
        self.longest_buffer = self.longest_buffer.max(len);
        self.empty_buffers += usize::from(len == 0);
    }
}
