//! A delay whose quality is known.

use super::clock::{Clock, USUAL_TICK_US};
use super::spin::{Spin, SpinLoop};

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
    clock: Clock,
    /// Follows from the other two. A parallel bus asks at every strobe.
    spin_below_ns: u32,
}

impl<D> Calibrated<D> {
    /// Starts from a tick of 32,768 Hz. Nothing spins until you give the [clock](Self::cpu_hz).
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
            clock: Clock::UNKNOWN,
            spin_below_ns: 0,
        }
    }

    /// Spins with `spinner` in place of [`SpinLoop`]: a function that knows your core, such as
    /// `cortex_m::asm::delay`, or one that moves a simulator's clock.
    pub fn with_spin<S: Spin>(self, spinner: S) -> Calibrated<D, S> {
        Calibrated {
            delay: self.delay,
            spinner,
            tick_us: self.tick_us,
            clock: self.clock,
            spin_below_ns: self.spin_below_ns,
        }
    }
}

impl<D, S> Calibrated<D, S> {
    /// The fastest that the CPU will run. Waits then spin if they are below 10 µs, or below both
    /// two ticks and 2 ms. Zero says that the clock is unknown, and nothing spins.
    #[must_use]
    pub const fn cpu_hz(mut self, hz: u32) -> Self {
        self.clock = Clock::from_hz(hz);
        self.with_spin_limit()
    }

    /// How often the delay's timer ticks. Zero says that this is unknown, which counts as 32,768.
    #[must_use]
    pub const fn tick_hz(mut self, hz: u32) -> Self {
        self.tick_us = match hz {
            0 => USUAL_TICK_US,
            _ => 1_000_000_u32.div_ceil(hz),
        };
        self.with_spin_limit()
    }

    const fn with_spin_limit(mut self) -> Self {
        self.spin_below_ns = match self.tick_us.saturating_mul(2_000) {
            _ if self.is_exact() || !self.clock.is_known() => 0,
            ..SHORTEST_SLEEP_NS => SHORTEST_SLEEP_NS,
            LONGEST_SPIN_NS.. => LONGEST_SPIN_NS,
            two_ticks_ns => two_ticks_ns,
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

    pub(crate) const fn is_exact(&self) -> bool {
        self.tick_us == 0
    }

    /// `None` for a wait that the delay should get.
    pub(crate) fn cycles_to_spin(&self, ns: u32) -> Option<u32> {
        (ns < self.spin_below_ns).then(|| self.clock.cycles(ns))
    }
}
