//! Finds a bad data line.
//!
//! Data comes back over the same wires, so a swap shows only in what instructions do. The test
//! marks a few columns, sends instructions, and reads which column the pointer is on.

use embedded_hal::digital::OutputPin;

use super::{Delay, Memory, OrError, ReadBus, Ssd1850, Supported, bisync};
use crate::LineFault;
use crate::bus::{LIMITS, Register};

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: OutputPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    pub async fn self_test(&mut self) -> OrError<Option<LineFault>, B, RST> {
        self.port.link.begin_init();
        let (zeros, ones) = (
            self.fill_from_reset(|_| 0x00).await?,
            self.fill_from_reset(|_| 0xFF).await?,
        );
        if let Some(fault) = LineFault::stuck(zeros, ones, false) {
            return Ok(Some(fault));
        }
        self.fill_from_reset(|column| column).await?;

        // D0 to D3 each make a low column address. D4 with D0 makes the high address 1.
        for line in 0..5 {
            let probe = |wire: u8| [1 << wire | u8::from(line == 4)];
            if self.column_after(&probe(line)).await? == 1 << line {
                continue;
            }
            for wire in line + 1..8 {
                if self.column_after(&probe(wire)).await? == 1 << line {
                    return Ok(Some(LineFault::Swapped(line, wire)));
                }
            }
            return Ok(Some(LineFault::Unidentified));
        }

        // D5 to D7 decide whether the next byte is a parameter. It is after 41, 81 and 44, and it
        // is not after 21, 24 and 84.
        let after_21 = self.column_after(&[0x10, 0x21, 0x02]).await? == 2;
        let after_44 = self.column_after(&[0x44, 0x02]).await? == 2;
        Ok(match (after_21, after_44) {
            (true, false) => None,
            (false, true) => Some(LineFault::Swapped(5, 6)),
            (false, false) => Some(LineFault::Swapped(5, 7)),
            (true, true) => Some(LineFault::Swapped(6, 7)),
        })
    }

    /// Goes once round page 0 without an instruction, and gives what column 0 then reads.
    async fn fill_from_reset(&mut self, byte_at: impl Fn(u8) -> u8) -> OrError<u8, B, RST> {
        self.port.reset().await?;
        for column in 0..128 {
            self.port.write(&[], &[byte_at(column); 2]).await?;
        }
        self.read_here().await
    }

    async fn column_after(&mut self, commands: &[u8]) -> OrError<u8, B, RST> {
        // Zeros cross no lines. The first may be an earlier probe's parameter.
        self.port.write(&[0, 0], &[]).await?;
        self.port.write(commands, &[]).await?;
        self.read_here().await
    }

    async fn read_here(&mut self) -> OrError<u8, B, RST> {
        let mut bytes = [0; 2];
        self.port
            .link
            .read(Register::Data, &mut bytes, &LIMITS)
            .await?;
        Ok(bytes[1])
    }
}
