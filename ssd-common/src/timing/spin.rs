//! Waits that are too short for a timer.

use core::hint::black_box;

use super::clock::Clock;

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
///
/// With a plain delay, a driver spends its shortest waits here, as if the core ran at this clock:
///
/// | Target | Clock | Spins up to |
/// |---|--:|--:|
/// | Cortex-M0 and M0+ (`thumbv6m`) | 500 MHz | 999 ns |
/// | any other Cortex-M; bare-metal RISC-V of 32 bits | 1 GHz | 256 ns |
/// | the ESP32 family on Xtensa, or under ESP-IDF | 500 MHz | 512 ns |
/// | AVR | 64 MHz | 999 ns |
///
/// On any other target, and on a host, every wait goes to the delay.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SpinLoop;

impl Spin for SpinLoop {
    fn spin(&mut self, cycles: u32) {
        let mut left = cycles.min(i32::MAX as u32) as i32;
        while left >= 0 {
            left = black_box(left).wrapping_sub(CORE.cycles_a_turn as i32);
        }
    }
}

/// The fastest core that runs a target's code.
#[derive(Clone, Copy)]
struct Core {
    /// The least that a turn of [`SpinLoop`] takes: a store, a load, a subtraction and a branch.
    /// The last turn does not branch and is a cycle less, which the count allows for.
    cycles_a_turn: u32,
    /// `None` where there is no telling.
    highest_mhz: Option<u32>,
}

const CORE: Core = {
    const IS_BARE: bool = cfg!(target_os = "none");
    const IS_ARM: bool = cfg!(target_arch = "arm");
    // Of the ARM profiles, only ARMv6-M lacks atomic bytes, and only Cortex-M atomic double words.
    if IS_BARE && IS_ARM && !cfg!(target_has_atomic = "8") {
        Core::new(7, Some(500))
    } else if cfg!(target_arch = "avr") {
        Core::new(8, Some(64))
    } else if cfg!(any(target_arch = "xtensa", target_os = "espidf")) {
        Core::new(2, Some(500))
    } else if IS_BARE
        && (IS_ARM && !cfg!(target_has_atomic = "64") || cfg!(target_arch = "riscv32"))
    {
        Core::new(2, Some(1_000))
    } else if IS_BARE {
        Core::new(2, None)
    } else {
        Core::new(1, None)
    }
};

impl Core {
    /// On a slow core, more turns would take longer than the delay and its margin.
    const MOST_TURNS: u32 = 128;
    /// The drivers poll a busy chip once a microsecond, and should sleep in between.
    const LONGEST_NS: u32 = 999;

    const fn new(cycles_a_turn: u32, highest_mhz: Option<u32>) -> Self {
        Self {
            cycles_a_turn,
            highest_mhz,
        }
    }

    /// Its highest clock, and the longest wait that is worth spinning for at that clock.
    const fn ceiling(self) -> Option<(Clock, u32)> {
        let Some(mhz) = self.highest_mhz else {
            return None;
        };
        let ns = Self::MOST_TURNS * self.cycles_a_turn * 1_000 / mhz;
        let longest_ns = if ns < Self::LONGEST_NS {
            ns
        } else {
            Self::LONGEST_NS
        };
        Some((Clock::from_hz(mhz * 1_000_000), longest_ns))
    }
}

/// Enough cycles for a short wait however fast this core runs, or `None` if it must not spin.
pub(crate) fn cycles_at_any_clock(ns: u32) -> Option<u32> {
    match const { CORE.ceiling() } {
        Some((clock, longest_ns)) if ns <= longest_ns => Some(clock.cycles(ns)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::{Core, cycles_at_any_clock};

    #[test]
    fn a_strobe_is_long_enough_at_the_highest_clock() {
        for (turn, mhz, cycles, longest) in [(7, 500, 43, 999), (2, 1_000, 86, 256)] {
            let (clock, longest_ns) = Core::new(turn, Some(mhz)).ceiling().unwrap();
            assert_eq!((clock.cycles(85), longest_ns), (cycles, longest));
        }
    }

    #[test]
    fn a_host_never_spins() {
        assert_eq!(cycles_at_any_clock(40), None);
    }
}
