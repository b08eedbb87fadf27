use embassy_futures::{block_on, yield_now};
use embedded_hal::spi::{ErrorType, Operation};

use super::{Peripherals, yield_at};
use crate::fault::Call;
use crate::{HalError, Line, Sim};

/// Private, or a `W: Word` bound would let other crates reach these items.
trait Bits: Copy + Default + Into<u16> + 'static {
    const COUNT: u8;

    fn truncate(word: u16) -> Self;
}

/// An SPI word: `u8`, or `u16` for hardware set to nine bits. No other crate can implement it.
#[expect(private_bounds, reason = "the private supertrait is the seal")]
pub trait Word: Bits {}

impl Word for u8 {}
impl Word for u16 {}

impl Bits for u8 {
    const COUNT: u8 = 8;

    fn truncate(word: u16) -> Self {
        word as u8
    }
}

impl Bits for u16 {
    const COUNT: u8 = 9;

    fn truncate(word: u16) -> Self {
        word
    }
}

/// The words that a write has still to send. If it is dropped, some are in the FIFO already.
struct Unsent<'a, W: Word> {
    sim: &'a Sim,
    words: &'a [W],
    bits: u8,
}

impl<W: Word> Drop for Unsent<'_, W> {
    fn drop(&mut self) {
        if !self.words.is_empty() {
            let words = self.words.iter().map(|&word| word.into());
            self.sim.board().hal.fifo.fill(words, self.bits);
        }
    }
}

async fn transfer<W: Word>(
    sim: &Sim,
    call: &mut Call,
    read: &mut [W],
    write: &[W],
) -> Result<(), HalError> {
    let len = read.len().max(write.len());
    let bits = {
        let mut board = sim.board();
        board.counters.count_buffer(len);
        board.empty_fifo();
        match W::COUNT {
            9 if board.hal.sixteen_bit_words => 16,
            bits => bits,
        }
    };
    let mut unsent = Unsent {
        sim,
        words: write,
        bits,
    };
    for index in 0..len {
        yield_at(index, len).await;
        call.word().inspect_err(|_| unsent.words = &[])?;
        let word = unsent.words.split_off_first().copied().unwrap_or_default();
        let reply = sim.board().exchange(word.into(), bits);
        if let Some(slot) = read.get_mut(index) {
            *slot = W::truncate(reply);
        }
    }
    Ok(())
}

fn check_accepted<W>(hal: &Peripherals, operations: &[Operation<'_, W>]) -> Result<(), HalError> {
    let mut words = 0;
    for operation in operations {
        words += match operation {
            Operation::Read(words) | Operation::TransferInPlace(words) => words.len(),
            Operation::Write(words) => words.len(),
            Operation::Transfer(read, write) => read.len().max(write.len()),
            Operation::DelayNs(_) if hal.refuses_waits => return Err(HalError::Refused),
            Operation::DelayNs(_) => 0,
        };
    }
    match hal.spi_limit {
        Some(limit) if words > limit => Err(HalError::Refused),
        _ => Ok(()),
    }
}

async fn run<W: Word>(sim: &Sim, operations: &mut [Operation<'_, W>]) -> Result<(), HalError> {
    let mut call = sim.board().call()?;
    check_accepted(&sim.board().hal, operations)?;
    for operation in operations {
        match operation {
            Operation::Read(read) => transfer(sim, &mut call, read, &[]).await?,
            Operation::Write(write) => transfer(sim, &mut call, &mut [], write).await?,
            Operation::Transfer(read, write) => transfer(sim, &mut call, read, write).await?,
            Operation::TransferInPlace(words) => {
                let write = words.to_vec();
                transfer(sim, &mut call, words, &write).await?;
            }
            Operation::DelayNs(ns) => sim.board().delay_ns(*ns),
        }
    }
    sim.keep_pace();
    yield_now().await;
    call.finish()
}

/// An SPI device with the chip's CS.
#[derive(Clone, Debug)]
pub struct SpiDevice(pub(crate) Sim);

/// Raises CS when a transaction is dropped, on a HAL that does so.
struct Selected<'a>(&'a Sim);

impl Drop for Selected<'_> {
    fn drop(&mut self) {
        let mut board = self.0.board();
        if !board.hal.drop_leaves_cs_low {
            board.drive(Line::Cs, true);
        }
    }
}

impl ErrorType for SpiDevice {
    type Error = HalError;
}

impl<W: Word> embedded_hal_async::spi::SpiDevice<W> for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), HalError> {
        self.0.board().drive(Line::Cs, false);
        let selected = Selected(&self.0);
        let outcome = run(selected.0, operations).await;
        self.0.board().flush_spi();
        self.0.board().drive(Line::Cs, true);
        outcome
    }
}

impl<W: Word> embedded_hal::spi::SpiDevice<W> for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), HalError> {
        block_on(embedded_hal_async::spi::SpiDevice::transaction(
            self, operations,
        ))
    }
}

/// An SPI bus that leaves CS alone.
#[derive(Clone, Debug)]
pub struct SpiBus(pub(crate) Sim);

impl ErrorType for SpiBus {
    type Error = HalError;
}

impl<W: Word> embedded_hal_async::spi::SpiBus<W> for SpiBus {
    async fn read(&mut self, words: &mut [W]) -> Result<(), HalError> {
        run(&self.0, &mut [Operation::Read(words)]).await
    }

    async fn write(&mut self, words: &[W]) -> Result<(), HalError> {
        run(&self.0, &mut [Operation::Write(words)]).await
    }

    async fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), HalError> {
        run(&self.0, &mut [Operation::Transfer(read, write)]).await
    }

    async fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), HalError> {
        run(&self.0, &mut [Operation::TransferInPlace(words)]).await
    }

    async fn flush(&mut self) -> Result<(), HalError> {
        self.0.board().flush_spi();
        Ok(())
    }
}

impl<W: Word> embedded_hal::spi::SpiBus<W> for SpiBus {
    fn read(&mut self, words: &mut [W]) -> Result<(), HalError> {
        block_on(run(&self.0, &mut [Operation::Read(words)]))
    }

    fn write(&mut self, words: &[W]) -> Result<(), HalError> {
        block_on(run(&self.0, &mut [Operation::Write(words)]))
    }

    fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), HalError> {
        block_on(run(&self.0, &mut [Operation::Transfer(read, write)]))
    }

    fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), HalError> {
        block_on(run(&self.0, &mut [Operation::TransferInPlace(words)]))
    }

    fn flush(&mut self) -> Result<(), HalError> {
        self.0.board().flush_spi();
        Ok(())
    }
}
