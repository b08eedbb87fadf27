//! The embedded-hal values that a [`Sim`](crate::Sim) hands out.
//!
//! Those with an async twin implement it too. Async calls return `Pending` before they act, and
//! transfers again part-way and at the end, so a test can drop a future at each of those points.
//! A [`Quirk`] makes them as awkward as a real HAL.

mod delay;
mod fifo;
mod i2c;
mod pace;
mod pins;
mod quirk;
mod spi;

pub use delay::Delay;
pub use i2c::I2c;
pub(crate) use pace::{Mark, Update};
pub use pins::{BusyPin, DataPort, Pin};
pub(crate) use quirk::Peripherals;
pub use quirk::Quirk;
pub use spi::{SpiBus, SpiDevice, Word};

/// Yields before the first word of a buffer, before the second, and half-way.
async fn yield_at(index: usize, len: usize) {
    if index <= 1 || index == len / 2 {
        embassy_futures::yield_now().await;
    }
}
