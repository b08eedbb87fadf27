//! Finds a bad data line.

use embedded_hal::digital::OutputPin;

use super::io::ReadBus;
use super::{DelayNs, Outcome, Ssd1800, Supported, bisync};
use crate::LineFault;
use crate::bus::{LIMITS, Register, kind::Kind};
use crate::text::TextMemory;

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: DelayNs, RST: OutputPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    pub async fn self_test(&mut self) -> Outcome<Option<LineFault>, B, RST> {
        self.engine.chip.port.link.begin_init();
        let (zeros, ones) = (
            self.fill_from_reset(|_| 0x00).await?,
            self.fill_from_reset(|_| 0xFF).await?,
        );
        if let Some(fault) = LineFault::stuck(zeros, ones, B::Kind::FOUR_BIT) {
            return Ok(Some(fault));
        }

        // Data comes back over the same wires, so a swap shows only in where an address lands.
        // Each one-bit address holds the number of its bit, from 1.
        let marker = |address: u8| {
            if address.is_power_of_two() {
                address.trailing_zeros() as u8 + 1
            } else {
                0
            }
        };
        self.fill_from_reset(marker).await?;
        let mut landed_right = 0u8;
        for line in 0..7 {
            self.engine.chip.reset().await?;
            let port = &mut self.engine.chip.port;
            port.write(&[0x80 | 1 << line], &[], &LIMITS).await?;
            match port.read_pair(Register::Data, &LIMITS).await? {
                [_, found] if found == line + 1 => landed_right |= 1 << line,
                [_, found @ 1..=7] => {
                    return Ok(Some(LineFault::swapped(line, found - 1, B::Kind::FOUR_BIT)));
                }
                _ => {}
            }
        }
        // If D7 is crossed, only the address with both of the crossed bits is an address at all.
        Ok(match landed_right {
            0x7F => None,
            only if only.is_power_of_two() => {
                Some(LineFault::Swapped(only.trailing_zeros() as u8, 7))
            }
            _ => Some(LineFault::Unidentified),
        })
    }

    /// Goes once round RAM without an instruction, and gives what address 0 then reads.
    async fn fill_from_reset(&mut self, byte_at: impl Fn(u8) -> u8) -> Outcome<u8, B, RST> {
        let chip = &mut self.engine.chip;
        chip.reset().await?;
        for address in 0..0x80 {
            chip.port.write(&[], &[byte_at(address)], &LIMITS).await?;
        }
        chip.port
            .read_pair(Register::Data, &LIMITS)
            .await
            .map(|[_, first]| first)
    }
}
