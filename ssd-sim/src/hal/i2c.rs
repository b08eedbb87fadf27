use embassy_futures::{block_on, yield_now};
use embedded_hal::i2c::{ErrorType, Operation};

use super::yield_at;
use crate::{HalError, Sim};

/// The RP2040's.
const FIFO_BYTES: usize = 16;

/// An I2C bus with the chip on it.
#[derive(Clone, Debug)]
pub struct I2c(pub(crate) Sim);

/// Ends a transaction with a STOP, however it ends.
struct Open<'a>(&'a Sim);

impl Drop for Open<'_> {
    fn drop(&mut self) {
        self.0.board().record_i2c_stop();
    }
}

impl ErrorType for I2c {
    type Error = HalError;
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), HalError> {
        let open = Open(&self.0);
        let sim = open.0;
        let mut call = sim.board().call()?;
        let written = operations.iter().map(|operation| match operation {
            Operation::Write(bytes) => bytes.len(),
            Operation::Read(_) => 0,
        });
        let written: usize = written.sum();
        if sim
            .board()
            .hal
            .i2c_limit
            .is_some_and(|limit| written > limit)
        {
            return Err(HalError::Refused);
        }
        let fits_fifo = written <= FIFO_BYTES
            && operations
                .iter()
                .all(|operation| matches!(operation, Operation::Write(_)));
        let mut reading = None;
        for operation in operations {
            let (read, len) = match operation {
                Operation::Read(bytes) => (true, bytes.len()),
                Operation::Write(bytes) => (false, bytes.len()),
            };
            sim.board().counters.count_buffer(len);
            // Neighbouring operations of one direction share their START and address.
            if reading.replace(read) != Some(read) {
                let mut board = sim.board();
                match board.i2c_start(address, read) {
                    Ok(()) => {}
                    Err(_) if fits_fifo && board.hal.short_write_succeeds => return call.finish(),
                    Err(_) if board.hal.no_acknowledge_is_other => {
                        return Err(HalError::Unexplained);
                    }
                    Err(error) => return Err(error),
                }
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
        sim.keep_pace();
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
