//! Counts the cycles of the loop with which a calibrated delay spends short waits.

#![no_std]
#![no_main]

use core::hint::black_box;

use rig::measure;
use ssd1800::timing::{Spin, SpinLoop};

#[cortex_m_rt::entry]
fn main() -> ! {
    for (name, cycles) in [("spin-11", 11), ("spin-63", 63), ("spin-1250", 1_250)] {
        let cycles = black_box(cycles);
        measure(name, || SpinLoop::default().spin(cycles));
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
