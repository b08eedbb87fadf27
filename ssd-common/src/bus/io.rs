//! The traffic of each bus, compiled twice.

#[path = "busy_polled/traffic.rs"]
mod busy_polled;
#[path = "device/traffic.rs"]
mod device;
mod display_interface;
#[path = "four_wire/traffic.rs"]
mod four_wire;
#[path = "i2c/traffic.rs"]
mod i2c;
#[path = "length_prefixed/traffic.rs"]
mod length_prefixed;
#[path = "nine_bit/traffic.rs"]
mod nine_bit;
#[path = "parallel/traffic.rs"]
mod parallel;
#[path = "start_byte/traffic.rs"]
mod start_byte;
#[path = "parallel/strobes.rs"]
mod strobes;
mod traits;

pub use traits::{Bus, ReadBus};

use super::timing::share_cpu;
use super::{Delay, DelayNs, WriteOnlyDataCommand, bisync, hal, only_async, only_sync};

/// Waits, without troubling the HAL when there is nothing to wait for.
#[bisync]
pub(super) async fn pause(delay: &mut impl DelayNs, ns: u32) {
    if ns > 0 {
        delay.delay_ns(ns).await;
    }
}
