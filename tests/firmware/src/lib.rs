//! What the firmware that measures and checks the drivers shares.

#![no_std]

#[path = "../../benches/firmware/applications/mod.rs"]
pub mod applications;
mod async_hardware;
pub mod gpio;
pub mod hardware;
pub mod least;
mod naive;
#[path = "../../src/scenes.rs"]
pub mod scenes;
mod subject_name;
pub mod subjects;
pub mod tap;

use core::arch::asm;

/// Has the emulator report the cycles that `work` takes, and what it hands to a [`tap::Tap`].
pub fn measure(name: &str, work: impl FnOnce()) {
    // SAFETY: the emulator handles the breakpoints and only reads the name.
    unsafe { asm!("bkpt 1") };
    work();
    unsafe { asm!("bkpt 2", in("r0") name.as_ptr(), in("r1") name.len()) };
}

/// Whether the benchmark's command line asks for this scene.
pub fn is_wanted(name: &str) -> bool {
    let wanted: usize;
    // SAFETY: as in `measure`. The answer comes in r0.
    unsafe { asm!("bkpt 4", inout("r0") name.as_ptr() => wanted, in("r1") name.len()) };
    wanted != 0
}

/// Has the emulator report a number.
pub fn report(name: &str, value: usize) {
    // SAFETY: as in `measure`.
    unsafe { asm!("bkpt 3", in("r0") name.as_ptr(), in("r1") name.len(), in("r2") value) };
}

/// Ends the emulator's run.
pub fn finish() -> ! {
    loop {
        // SAFETY: it only sleeps.
        unsafe { asm!("wfi") };
    }
}

/// Ends the emulator's run with an error.
pub fn fail() -> ! {
    // SAFETY: it only traps.
    unsafe { asm!("udf 0", options(noreturn)) }
}

/// A `&'static mut` to a static of its own. Each use must run only once.
#[macro_export]
macro_rules! in_static {
    ($type:ty = $value:expr) => {{
        static mut VALUE: $type = $value;
        let pointer = &raw mut VALUE;
        // SAFETY: this is the only reference, as each use runs once.
        unsafe { &mut *pointer }
    }};
}
