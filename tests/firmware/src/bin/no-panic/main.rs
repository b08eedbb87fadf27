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
use ssd1850::control::Control;

fn run<T>(outcome: T) -> T {
    outcome
}

macro_rules! only_blocking {
    ($calls:stmt) => {
        $calls
    };
}

#[macro_use]
mod opaque;

mod calls;
mod control;
mod graphic_upkeep;
mod surface;

#[cortex_m_rt::entry]
fn main() -> ! {
    calls::all();
    control::all();
    graphic_upkeep::all();
    surface::all();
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
