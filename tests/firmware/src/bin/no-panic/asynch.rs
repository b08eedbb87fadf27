//! Calls the async drivers. The compiler gives every future a panic for being polled when it is
//! done, so `.ci/check-no-panic` reads this program's assembly for any other.

#![no_std]
#![no_main]

use embassy_futures::block_on as run;
use ssd1770::asynch::Ssd1770;
use ssd1800::AsyncTextDisplay as TextDisplay;
use ssd1800::asynch::Ssd1800;
use ssd1800::bus::{AsyncBus as Bus, AsyncReadBus as ReadBus};
use ssd1803::asynch::Ssd1803;
use ssd1803a_i2c::asynch::{Ssd1803a, probe};
use ssd1850::asynch::Ssd1850;
use ssd1850::control::AsyncControl as Control;

macro_rules! only_blocking {
    ($calls:stmt) => {};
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
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    // Used, so that the optimiser cannot merge one kind of panic with another.
    core::hint::black_box(info);
    rig::fail()
}
