//! What the user asks of a transfer.

use core::num::NonZeroU16;

/// What your SPI or I2C peripheral is good at. Give it to a driver's `with_transfers`.
///
/// ```
/// use core::num::NonZeroU16;
/// use ssd_common::bus::Transfers;
///
/// // A DMA channel with an 8-bit counter that takes about 20 byte times to start.
/// const DMA: Transfers = Transfers::new()
///     .with_max_len(NonZeroU16::new(255).unwrap())
///     .with_start_cost(20);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Transfers {
    max_len: NonZeroU16,
    start_cost: Option<u16>,
}

impl Transfers {
    /// Transfers may be 4,096 bytes long, which is the most that Linux takes. A graphic driver
    /// plans for the least time on 8 MHz SPI, where a write call is worth about three bytes.
    pub const fn new() -> Self {
        Self {
            max_len: const { NonZeroU16::new(4_096).unwrap() },
            start_cost: None,
        }
    }

    /// For a slow bus: write calls, planning and the chip's waits count for nothing, and a flush
    /// sends as few bytes as it can. The same as a start cost of zero.
    pub const fn fewest_bytes() -> Self {
        Self::new().with_start_cost(0)
    }

    /// Hands the HAL at most `bytes` at a time. A bus that frames its bytes never goes below one
    /// whole frame.
    #[must_use]
    pub const fn with_max_len(mut self, bytes: NonZeroU16) -> Self {
        self.max_len = bytes;
        self
    }

    /// Says that starting a transaction takes as long as sending `bytes`. A flush then resends
    /// unchanged bytes wherever that is cheaper than starting again.
    #[must_use]
    pub const fn with_start_cost(mut self, bytes: u16) -> Self {
        self.start_cost = Some(bytes);
        self
    }

    /// The longest transfer, in bytes.
    pub const fn max_len(&self) -> NonZeroU16 {
        self.max_len
    }

    /// The cost of starting a transaction that was given, in bytes, or else zero.
    pub const fn start_cost(&self) -> u16 {
        match self.start_cost {
            Some(bytes) => bytes,
            None => 0,
        }
    }
}

impl Default for Transfers {
    fn default() -> Self {
        Self::new()
    }
}

/// What a graphic driver counts for a write call, in bytes. Unless the user knows better, that is
/// one for the HAL and two for the cycles that plan and make the call.
pub const fn write_cost(transfers: Transfers) -> u32 {
    match transfers.start_cost {
        Some(bytes) => bytes as u32,
        None => 3,
    }
}
