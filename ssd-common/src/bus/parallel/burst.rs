//! The small loop that sends most bytes of a parallel bus.

use embedded_hal::digital::PinState;

use super::lines::{Access, Lines, Strobe};
use crate::bus::Limits;

/// The two waits of a write strobe, as cycles. Working them out takes longer than they do, so it is
/// done once for a whole write.
#[derive(Clone, Copy)]
pub(crate) struct Spins {
    pulse: u32,
    rest: u32,
    selects_each_byte: bool,
}

impl Spins {
    /// An async driver lets other tasks run between bursts.
    pub(crate) const BURST_BYTES: usize = 128;

    /// `None` unless a byte is one strobe with nothing to wait for after it, and `cycles` has an
    /// answer for both waits.
    pub(crate) fn new<L: Lines>(
        limits: &Limits,
        cycles: impl Fn(u32) -> Option<u32>,
    ) -> Option<Self> {
        if L::FOUR_BIT || limits.execution_ns > 0 {
            return None;
        }
        Some(Self {
            pulse: cycles(limits.write_pulse_ns.into())?,
            rest: cycles(limits.write_rest_ns.max(limits.deselect_ns).into())?,
            selects_each_byte: limits.deselect_ns > 0,
        })
    }

    // By itself it keeps its values in registers: 29 % of a byte on a port.
    #[inline(never)]
    pub(crate) fn strobe_out<L: Lines>(
        self,
        lines: &mut L,
        bytes: &[u8],
        mut spin: impl FnMut(u32),
    ) -> Result<(), L::Error> {
        for &byte in bytes {
            lines.put(byte)?;
            if self.selects_each_byte {
                lines.chip_select(PinState::Low)?;
            }
            lines.strobe(Access::Write, Strobe::Active)?;
            spin(self.pulse);
            lines.strobe(Access::Write, Strobe::Resting)?;
            if self.selects_each_byte {
                lines.chip_select(PinState::High)?;
            }
            spin(self.rest);
        }
        Ok(())
    }
}
