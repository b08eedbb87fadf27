//! Draws I2C bytes as edges.

use super::Recorder;
use crate::board::Board;
use crate::wire::Role::{Scl, Sda};

#[derive(Debug, Default)]
pub(super) struct Transfer {
    /// The clock period, between START and STOP.
    period: Option<u64>,
    /// When the acknowledge of a read byte begins. Only what follows tells its level.
    open_acknowledge: Option<u64>,
}

impl Recorder {
    fn i2c_bit(&mut self, start: u64, period: u64, high: bool) {
        self.set(start, Scl, false);
        self.set(start.saturating_add(period / 4), Sda, high);
        self.set(start.saturating_add(period / 2), Scl, true);
    }

    fn close_read(&mut self, period: u64, last: bool) {
        if let Some(start) = self.i2c.open_acknowledge.take() {
            self.i2c_bit(start, period, last);
        }
    }

    /// A START or STOP: SDA goes to `high` while SCL is high. It adds its own time.
    fn condition(&mut self, at: u64, period: u64, high: bool) {
        if self.i2c.period.is_some() {
            self.close_read(period, true);
            self.i2c_bit(at, period, !high);
            self.added = self.added.saturating_add(period);
        }
        self.added = self.added.saturating_add(if high { 0 } else { period / 2 });
        self.set(at, Sda, high);
        self.added = self.added.saturating_add(if high { 0 } else { period / 2 });
        self.i2c.period = (!high).then_some(period);
    }
}

impl Board {
    /// A START, or a repeated one, before the next byte.
    pub(crate) fn record_i2c_start(&mut self, period: u64) {
        if let Some(recorder) = &mut self.recorder {
            recorder.condition(self.bench.now, period, false);
        }
    }

    /// A byte that ends now. `acknowledged` is `None` for one that was read.
    pub(crate) fn record_i2c_byte(&mut self, period: u64, byte: u8, acknowledged: Option<bool>) {
        let Some(recorder) = &mut self.recorder else {
            return;
        };
        recorder.close_read(period, false);
        let before_end = |bits: u64| self.bench.now.saturating_sub(bits * period);
        for position in (0..8).rev() {
            recorder.i2c_bit(before_end(position + 2), period, byte >> position & 1 == 1);
        }
        match acknowledged {
            Some(acknowledged) => recorder.i2c_bit(before_end(1), period, !acknowledged),
            None => recorder.i2c.open_acknowledge = Some(before_end(1)),
        }
    }

    pub(crate) fn record_i2c_stop(&mut self) {
        if let Some(recorder) = &mut self.recorder
            && let Some(period) = recorder.i2c.period
        {
            recorder.condition(self.bench.now, period, true);
        }
    }
}
