//! Calls the blocking drivers. The panic handler refers to a symbol that does not exist, so this
//! links only if nothing can reach it.

#![no_std]
#![no_main]

use ssd1770::Ssd1770;
use ssd1800::bus::{Bus, ReadBus};
use ssd1800::{Ssd1800, TextDisplay};
use ssd1803::Ssd1803;
use ssd1803a_i2c::{Ssd1803a, probe};
use ssd1850::Ssd1850;

fn run<T>(outcome: T) -> T {
    outcome
}

macro_rules! only_blocking {
    ($calls:stmt) => {
        $calls
    };
}

mod calls;
mod graphic_upkeep;

#[cortex_m_rt::entry]
fn main() -> ! {
    calls::all();
    graphic_upkeep::all();
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        fn a_driver_can_panic() -> !;
    }
    // SAFETY: never runs, because the program does not link if this can be reached.
    unsafe { a_driver_can_panic() }
}
