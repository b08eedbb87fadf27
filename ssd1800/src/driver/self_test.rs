//! Finds a bad data line.

use embedded_hal::digital::OutputPin;

use super::chip::FIVE_DOTS;
use super::io::ReadBus;
use super::{CallResult, Delay, Ssd1800, Supported, bisync};
use crate::LineFault;
use crate::bus::{LIMITS, Register, kind::Kind};
use crate::text::TextMemory;

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: OutputPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    pub async fn self_test(&mut self) -> CallResult<Option<LineFault>, B, RST> {
        self.engine.chip.port.link.begin_init();
        let (zeros, ones) = (self.reads_back(0x00).await?, self.reads_back(0xFF).await?);
        if let Some(fault) = LineFault::stuck(zeros, ones, B::Kind::FOUR_BIT) {
            return Ok(Some(fault));
        }

        // Data comes back over the same wires, so a swap shows only in where an address lands.
        let mut right = 0u8;
        for line in 0..7 {
            // A garbled address may read anything, but not both a mark and its opposite.
            if self.reads_mark(1 << line, 0xFF).await? && self.reads_mark(1 << line, 0x00).await? {
                right |= 1 << line;
            }
        }
        let wrong = !right & if B::Kind::FOUR_BIT { 0x70 } else { 0x7F };
        let lowest = |lines: u8| lines.trailing_zeros() as u8;
        Ok(match (right.count_ones(), wrong.count_ones()) {
            (7, _) => None,
            // If D7 is crossed, only the address with both of the crossed bits is an address at all.
            (1, _) => Some(LineFault::Swapped(lowest(right), 7)),
            (3.., 2) => Some(LineFault::Swapped(
                lowest(wrong),
                lowest(wrong & wrong.wrapping_sub(1)),
            )),
            _ => Some(LineFault::Unidentified),
        })
    }

    /// Puts `mark` at `address` and its opposite everywhere else, then reads by that address.
    async fn reads_mark(&mut self, address: u8, mark: u8) -> CallResult<bool, B, RST> {
        self.fill_from_reset(|at| if at == address { mark } else { !mark })
            .await?;
        let port = &mut self.engine.chip.port;
        port.write(&[0x80 | address], &[], &LIMITS).await?;
        let [_, read] = port.read_pair(Register::Data, &LIMITS).await?;
        // Character RAM has five bits, and a swap may carry one of them outside.
        Ok(((read ^ mark) & FIVE_DOTS).count_ones() <= 1)
    }

    /// Fills RAM with `byte`, and gives what address 0 then reads.
    async fn reads_back(&mut self, byte: u8) -> CallResult<u8, B, RST> {
        self.fill_from_reset(|_| byte).await?;
        let [_, first] = self
            .engine
            .chip
            .port
            .read_pair(Register::Data, &LIMITS)
            .await?;
        Ok(first)
    }

    /// Goes once round RAM without an instruction, and so ends at address 0.
    async fn fill_from_reset(&mut self, byte_at: impl Fn(u8) -> u8) -> CallResult<(), B, RST> {
        let chip = &mut self.engine.chip;
        chip.reset().await?;
        for address in 0..0x80 {
            chip.port.write(&[], &[byte_at(address)], &LIMITS).await?;
        }
        Ok(())
    }
}
