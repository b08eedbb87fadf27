//! What the chip asks of a transfer.

use core::num::NonZeroUsize;

/// What a transfer must respect. The driver fills this in from the chip's datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Limits {
    /// Parallel: from setting D/C, R/W and CS to the start of the first strobe.
    pub setup_ns: u16,
    /// Parallel: the length of a write strobe. Covers the data setup time.
    pub write_pulse_ns: u16,
    /// Parallel: after a write strobe, until any line changes. Covers hold and cycle times.
    pub write_rest_ns: u16,
    /// Parallel: the length of a read strobe. The data is valid at its end.
    pub read_pulse_ns: u16,
    /// Parallel: after a read strobe, until any line changes. Covers the output disable time.
    pub read_rest_ns: u16,
    /// 4-bit parallel: which half of a byte the chip sends first. Writes are always high first.
    pub read_order: NibbleOrder,
    /// SPI: from the last clock edge until CS may rise.
    pub select_hold_ns: u16,
    /// How long the chip works on each byte, the last one included, before it can take the next.
    pub execution_ns: u32,
    /// The most bytes to hand to the HAL in one buffer.
    pub max_transfer: NonZeroUsize,
    /// Parallel: if not zero, a wired CS rises after every byte and stays high for this long.
    pub deselect_ns: u16,
    /// What to add to a wait that is left to another delay than the driver's, such as an
    /// `SpiDevice`'s, because that one may return early.
    pub delay_slack_ns: u32,
}

impl Limits {
    /// No waits, and transfers of any length.
    pub const NONE: Self = Self {
        setup_ns: 0,
        write_pulse_ns: 0,
        write_rest_ns: 0,
        read_pulse_ns: 0,
        read_rest_ns: 0,
        read_order: NibbleOrder::HighFirst,
        select_hold_ns: 0,
        execution_ns: 0,
        max_transfer: NonZeroUsize::MAX,
        deselect_ns: 0,
        delay_slack_ns: 0,
    };

    /// A wait inside a transaction, which the device makes with a delay of its own.
    pub(crate) const fn device_wait<'a>(&self, ns: u32) -> embedded_hal::spi::Operation<'a, u8> {
        embedded_hal::spi::Operation::DelayNs(ns.saturating_add(self.delay_slack_ns))
    }
}

/// The order of the two halves of a byte on a 4-bit bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum NibbleOrder {
    /// Bits 7 to 4, then bits 3 to 0.
    HighFirst,
    /// Bits 3 to 0, then bits 7 to 4.
    LowFirst,
}
