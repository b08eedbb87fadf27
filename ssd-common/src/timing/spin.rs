//! Waits that are too short for a timer.

use core::hint::black_box;

/// Keeps the CPU busy: [`SpinLoop`], or any function that takes a number of cycles.
pub trait Spin {
    /// Takes at least `cycles` cycles of the CPU clock.
    fn spin(&mut self, cycles: u32);
}

impl<F: FnMut(u32)> Spin for F {
    fn spin(&mut self, cycles: u32) {
        self(cycles);
    }
}

/// A counting loop for any CPU. It assumes the fastest core that runs the target's code, so on a
/// Cortex-M3 or M4, or from slow flash, it waits a few times longer than it has to.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SpinLoop;

impl SpinLoop {
    /// A turn stores the count, loads it, subtracts and branches. ARMv6-M takes two cycles for
    /// each memory access, a dual-issue microcontroller two for the lot, and a big core one.
    const CYCLES_A_TURN: u32 = if cfg!(all(target_arch = "arm", not(target_has_atomic = "8"))) {
        6
    } else if cfg!(target_os = "none") {
        2
    } else {
        1
    };
}

impl Spin for SpinLoop {
    fn spin(&mut self, cycles: u32) {
        let mut left = cycles.min(i32::MAX as u32) as i32;
        while left > 0 {
            left = black_box(left).wrapping_sub(Self::CYCLES_A_TURN as i32);
        }
    }
}
