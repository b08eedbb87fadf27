//! Finds a bad data line on an SSD1803 or SSD1803A without sending an instruction over it.

use super::chip::{Extended, RESET_LOW_US};
use super::{BusResult, Delay, ReadBus, bisync};
use crate::bus::Register;
use crate::bus::kind::Kind;
use crate::extended::dialect::Dialect;
use crate::{LineFault, ResetPin};

/// Enough to go round display RAM in every line mode.
const CELLS: u8 = 80;
const CELLS_IN_ANY_LINE: u8 = 16;
/// A strobe with only this line high enters 4-bit mode.
const ENTRY_LINE: u8 = 5;

#[bisync]
impl<B: ReadBus, D: Delay, RST: ResetPin, S: Dialect> Extended<B, D, RST, S> {
    /// Leaves the chip in need of `init`.
    pub async fn self_test(&mut self) -> BusResult<Option<LineFault>, Self> {
        self.port.link.begin_init();
        let power_on_us = S::BEFORE_RESET_US.max(S::AFTER_RESET_US);
        self.port.link.wait_us(power_on_us).await;
        let fault = self.test_lines(ENTRY_LINE).await?;
        if B::Kind::FOUR_BIT && fault == Some(LineFault::Unidentified) {
            // The one instruction that this bus needs may have to go down another wire.
            for wire in [4, 6, 7] {
                if self.test_lines(wire).await? != fault {
                    return Ok(Some(LineFault::swapped(wire, ENTRY_LINE, true)));
                }
            }
        }
        Ok(fault)
    }

    async fn test_lines(&mut self, entry_wire: u8) -> BusResult<Option<LineFault>, Self> {
        let (zeros, _) = self.fill_from_reset(0x00, entry_wire).await?;
        let (ones, crossed) = self.fill_from_reset(0xFF, entry_wire).await?;
        Ok(LineFault::stuck(zeros, ones, B::Kind::FOUR_BIT).or(crossed))
    }

    /// Gives what RAM then reads, and any lines that the address counter showed to be crossed.
    ///
    /// Data comes back over the same wires, so a swap cancels out. But the counter is the chip's
    /// own: as it counts up from 0, its bits must first appear in order.
    async fn fill_from_reset(
        &mut self,
        byte: u8,
        entry_wire: u8,
    ) -> BusResult<(u8, Option<LineFault>), Self> {
        let (limits, slow) = (self.settings.limits(), self.slow_limits());
        self.port.link.rest(&slow).await?;
        self.port
            .link
            .pulse_reset(RESET_LOW_US, S::AFTER_RESET_US)
            .await?;
        self.port.link.wait_ns(slow.execution_ns).await;
        if B::Kind::FOUR_BIT {
            self.port
                .link
                .write_strobe(1 << (entry_wire & 7), &slow)
                .await?;
        }
        let (mut seen, mut next_line, mut crossed) = (0u8, 0, None);
        for count in 1..=CELLS {
            // Timed, because a bad D7 would also be a bad busy flag.
            self.port
                .link
                .write(&[crate::bus::Part::data(&[byte])], &limits)
                .await?;
            let [address, _] = self.port.read_pair(Register::Command, &limits).await?;
            // Crossed lines only move bits. A chip that missed 4-bit mode counts every strobe.
            if count <= CELLS_IN_ANY_LINE && address.count_ones() != count.count_ones() {
                crossed = Some(LineFault::Unidentified);
            }
            let new = address & !seen;
            if new != 0 {
                let line = new.trailing_zeros() as u8;
                if line != next_line {
                    crossed =
                        crossed.or(Some(LineFault::swapped(line, next_line, B::Kind::FOUR_BIT)));
                }
                (seen, next_line) = (seen | new, next_line + 1);
            }
        }
        let [_, read] = self.port.read_pair(Register::Data, &limits).await?;
        Ok((read, crossed))
    }
}
