//! Ends a call that failed or was dropped, so that none of it is read as a command.

use super::hal::spi::SpiDevice;
use super::{DelayNs, bisync, only_async, only_sync};
use crate::bus::device::Device;

/// A dropped call leaves no trace, and may have been another driver's.
#[only_async]
const CAN_BE_DROPPED: bool = true;
#[only_sync]
const CAN_BE_DROPPED: bool = false;

/// Dropping a write stops its DMA but not the FIFO, and not every HAL's `flush` waits for that.
/// This is time for 8 bytes at 32 kHz, or 64 at 256 kHz.
#[bisync]
pub(super) async fn let_fifo_empty(delay: &mut impl DelayNs) {
    if CAN_BE_DROPPED {
        delay.delay_us(2_000).await;
    }
}

/// An empty transaction raises a CS that was left low, and the chip forgets a part of a word.
#[bisync]
pub(super) async fn rest<W: Copy + 'static, SPI: SpiDevice<W>>(
    device: &mut Device<SPI>,
    delay: &mut impl DelayNs,
) -> Result<(), SPI::Error> {
    if CAN_BE_DROPPED || device.failed {
        let_fifo_empty(delay).await;
        device.spi.transaction(&mut []).await?;
        device.failed = false;
    }
    Ok(())
}
