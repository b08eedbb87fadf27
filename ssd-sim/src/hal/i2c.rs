use embassy_futures::{block_on, yield_now};
use embedded_hal::i2c::{ErrorType, Operation};

use super::yield_at;
use crate::{HalError, Sim};

/// An I2C bus with the chip on it.
#[derive(Clone, Debug)]
pub struct I2c(pub(crate) Sim);

impl ErrorType for I2c {
    type Error = HalError;
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), HalError> {
        let sim = &self.0;
        let mut call = sim.board().call()?;
        let mut reading = None;
        for operation in operations {
            let (read, len) = match operation {
                Operation::Read(bytes) => (true, bytes.len()),
                Operation::Write(bytes) => (false, bytes.len()),
            };
            sim.board().counters.count_buffer(len);
            // Neighbouring operations of one direction share their START and address.
            if reading.replace(read) != Some(read) {
                sim.board().i2c_start(address, read)?;
            }
            for index in 0..len {
                yield_at(index, len).await;
                call.word()?;
                match operation {
                    Operation::Read(bytes) => bytes[index] = sim.board().i2c_read(),
                    Operation::Write(bytes) => sim.board().i2c_write(bytes[index]),
                }
            }
        }
        yield_now().await;
        call.finish()
    }
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), HalError> {
        block_on(embedded_hal_async::i2c::I2c::transaction(
            self, address, operations,
        ))
    }
}
