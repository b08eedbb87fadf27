//! Finds a bad data line.
//!
//! This chip answers only after the right instructions, so the test tries each possible swap in
//! turn, undoing it in software, until the chip makes sense.

use embedded_hal::digital::OutputPin;

use super::{BusyPin, Delay, Memory, Outcome, ReadBus, Ssd1770, Supported, bisync};
use crate::bus::{LIMITS, Register};
use crate::{Color, LineFault};

/// Whole-screen scroll, asleep, normal display. Bit 5 is undefined.
const RESET_STATUS: u8 = 0b1100_0110;
const STATUS_BITS: u8 = !0b10_0000;

/// Exchanges two bits.
fn crossed(byte: u8, (a, b): (u8, u8)) -> u8 {
    let differ = (byte >> a ^ byte >> b) & 1;
    byte ^ (differ << a | differ << b)
}

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: OutputPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    ///
    /// It names any swap. A stuck line garbles instructions beyond repair, so it is named only if
    /// it shows in the status byte. Over bad lines the chip may receive any opcode, even that of OTP
    /// programming, so never run it with the programming voltage connected.
    pub async fn self_test(&mut self) -> Outcome<Option<LineFault>, B, RST, BUSY> {
        self.port.link.begin_init();
        if self.works_with((0, 0)).await? {
            return Ok(None);
        }
        for high in 1..8 {
            for low in 0..high {
                if self.works_with((low, high)).await? {
                    return Ok(Some(LineFault::Swapped(low, high)));
                }
            }
        }
        let status = self.status_after_reset((0, 0)).await?;
        let (too_high, too_low) = (status & !RESET_STATUS & STATUS_BITS, !status & RESET_STATUS);
        Ok(LineFault::stuck(too_high, !too_low, false).or(Some(LineFault::Unidentified)))
    }

    async fn works_with(&mut self, swap: (u8, u8)) -> Outcome<bool, B, RST, BUSY> {
        if self.status_after_reset(swap).await? & STATUS_BITS != RESET_STATUS {
            return Ok(false);
        }
        let pattern = [0x00, 0xFF, 0x55, 0xAA, 0x0F, 0x33];
        // NOP, 4096 colours, and a window of two pairs to write; the same window to read.
        let writing: [(u8, &[u8]); 5] = [
            (0x25, &[]),
            (0xBC, &[0, 0, 2]),
            (0x15, &[0, 1]),
            (0x75, &[0, 1]),
            (0x5C, &pattern),
        ];
        for (opcode, parameters) in
            writing
                .into_iter()
                .chain([(0x15, &[0, 1][..]), (0x75, &[0, 1]), (0x5D, &[])])
        {
            self.port.write_command(crossed(opcode, swap), &[]).await?;
            for &parameter in parameters {
                self.port.write_data(&[crossed(parameter, swap)]).await?;
            }
        }
        let mut bytes = [0; 7];
        self.port
            .link
            .read(Register::Data, &mut bytes, &LIMITS)
            .await?;
        let [_dummy, read @ ..] = bytes;
        Ok(read.map(|byte| crossed(byte, swap)) == pattern)
    }

    async fn status_after_reset(&mut self, swap: (u8, u8)) -> Outcome<u8, B, RST, BUSY> {
        self.port.reset().await?;
        self.port.write_command(crossed(0x5D, swap), &[]).await?;
        let mut status = [0];
        self.port
            .link
            .read(Register::Command, &mut status, &LIMITS)
            .await?;
        Ok(crossed(status[0], swap))
    }
}
