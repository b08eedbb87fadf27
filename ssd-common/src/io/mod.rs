//! Everything that touches a HAL. Written once as async and compiled twice: the parent module
//! supplies `hal`, and a `bisync` attribute that strips `async` and `.await` or leaves them.

mod busy_polled;
mod display_interface;
mod four_wire;
mod i2c;
mod length_prefixed;
#[doc(hidden)]
mod link;
mod nine_bit;
mod parallel;
mod start_byte;
mod strobes;
pub mod text;
mod traits;

use super::hal::delay::DelayNs;
use super::{WriteOnlyDataCommand, bisync, hal};
pub use link::{Link, Previous};
pub use traits::{Bus, ReadBus};

/// Waits, without troubling the HAL when there is nothing to wait for.
#[bisync]
async fn pause(delay: &mut impl DelayNs, ns: u32) {
    if ns > 0 {
        delay.delay_ns(ns).await;
    }
}
