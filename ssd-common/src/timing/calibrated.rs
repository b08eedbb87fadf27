//! A delay whose quality is known.

use super::{Spin, SpinLoop, USUAL_TICK_US, whole_us};

/// Below this, the call to a timer takes much of the wait.
const SHORTEST_SLEEP_NS: u32 = 10_000;
/// However slow the tick, other tasks are not held up for longer.
const LONGEST_SPIN_NS: u32 = 2_000_000;

/// Your HAL's delay, and what a driver needs to know to wait no longer than the chip asks. Short
/// waits spin, and long ones sleep for one tick more than is needed. Blocking and async drivers
/// take it in place of the delay.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use ssd_common::timing::{Calibrated, Delay};
///
/// fn for_the_display(delay: impl DelayNs) -> impl Delay {
///     Calibrated::new(delay).cpu_hz(64_000_000).tick_hz(32_768)
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Calibrated<D, S = SpinLoop> {
    pub(crate) delay: D,
    pub(crate) spinner: S,
    /// Zero for an exact delay.
    pub(crate) tick_us: u32,
    /// Zero while the clock is unknown.
    cycles_in_4096_ns: u16,
}

/// How to spend one wait.
pub(crate) enum Way {
    Exactly,
    Spin { cycles: u32 },
    Sleep { us: u32 },
}

impl<D> Calibrated<D> {
    /// Starts from what a driver assumes of any delay: a tick of 32,768 Hz, and no spinning.
    pub const fn new(delay: D) -> Self {
        Self::with_tick(delay, USUAL_TICK_US)
    }

    /// For a delay whose `delay_ns` is never short and takes any number, such as one that counts
    /// cycles, or the simulator's. It gets each wait as it is.
    pub const fn exact(delay: D) -> Self {
        Self::with_tick(delay, 0)
    }

    const fn with_tick(delay: D, tick_us: u32) -> Self {
        Self {
            delay,
            spinner: SpinLoop,
            tick_us,
            cycles_in_4096_ns: 0,
        }
    }

    /// Spins with `spinner` in place of [`SpinLoop`]: a function that knows your core, such as
    /// `cortex_m::asm::delay`, or one that moves a simulator's clock.
    pub fn with_spin<S: Spin>(self, spinner: S) -> Calibrated<D, S> {
        Calibrated {
            delay: self.delay,
            spinner,
            tick_us: self.tick_us,
            cycles_in_4096_ns: self.cycles_in_4096_ns,
        }
    }
}

impl<D, S> Calibrated<D, S> {
    /// The fastest that the CPU will run. Waits then spin if they are below 10 µs, or below both
    /// two ticks and 2 ms. Zero says that the clock is unknown, and nothing spins.
    #[must_use]
    pub const fn cpu_hz(mut self, hz: u32) -> Self {
        self.cycles_in_4096_ns = hz.div_ceil(1_000_000_000 / 4_096) as u16;
        self
    }

    /// How often the delay's timer ticks. Zero says that this is unknown, which counts as 32,768.
    #[must_use]
    pub const fn tick_hz(mut self, hz: u32) -> Self {
        self.tick_us = match hz {
            0 => USUAL_TICK_US,
            _ => 1_000_000_u32.div_ceil(hz),
        };
        self
    }

    /// Gives back the delay.
    pub fn release(self) -> D {
        self.delay
    }

    pub(crate) fn tick_ns(&self) -> u32 {
        self.tick_us.wrapping_mul(1_000)
    }

    pub(crate) fn way(&self, ns: u32) -> Way {
        let rate = u32::from(self.cycles_in_4096_ns);
        let short = ns < SHORTEST_SLEEP_NS || ns < LONGEST_SPIN_NS && ns / 2 < self.tick_ns();
        if self.tick_us == 0 {
            Way::Exactly
        } else if short && rate > 0 {
            let cycles = (ns >> 12) * rate + ((ns & 4_095) * rate).div_ceil(4_096);
            Way::Spin { cycles }
        } else {
            let us = whole_us(ns).wrapping_add(self.tick_us);
            Way::Sleep { us }
        }
    }
}
