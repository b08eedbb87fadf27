use embedded_hal::spi::Operation;

use super::device::let_fifo_empty;
use super::hal::spi::SpiDevice;
use super::{Bus, DelayNs, bisync};
use crate::bus::{LengthPrefixedSpi, Limits, Part, Register, kind};

const SET_DATA_LENGTH: u8 = 0xE8;
const LONGEST_RUN: usize = 256;

#[bisync]
impl<SPI: SpiDevice> Bus for LengthPrefixedSpi<SPI> {
    type Error = SPI::Error;
    type Kind = kind::LengthPrefixed;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        for part in parts {
            for piece in part
                .bytes()
                .chunks(limits.max_transfer.get().min(LONGEST_RUN))
            {
                match part.register() {
                    Register::Command => self.spi.write(piece).await?,
                    Register::Data => {
                        let prefix = [SET_DATA_LENGTH, (piece.len() - 1) as u8];
                        let mut run = [Operation::Write(&prefix), Operation::Write(piece)];
                        self.spi.transaction(&mut run).await?;
                    }
                }
            }
        }
        Ok(())
    }

    // Raising CS would not end a run, and the words are whole bytes wherever it stopped.
    async fn rest(&mut self, _: &Limits, delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        let_fifo_empty(delay).await;
        Ok(())
    }
}
