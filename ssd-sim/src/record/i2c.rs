//! Draws I2C bytes as edges.

use crate::board::Board;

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
