//! Nanoseconds as microseconds and as cycles, without the division that a Cortex-M0 lacks.

/// One tick of a 32,768 Hz timer, the usual one under embassy.
pub(crate) const USUAL_TICK_US: u32 = 31;

/// At least `ns` as microseconds, and at most 1 % and 1 µs more.
pub(crate) const fn whole_us(ns: u32) -> u32 {
    (ns / 2 + ns / 64) / 512 + 1
}

/// The speed of a CPU.
#[derive(Clone, Copy, Debug)]
pub(super) struct Clock {
    cycles_in_4096_ns: u16,
}

impl Clock {
    pub(super) const UNKNOWN: Self = Self::from_hz(0);

    pub(super) const fn from_hz(hz: u32) -> Self {
        Self {
            cycles_in_4096_ns: hz.div_ceil(1_000_000_000 / 4_096) as u16,
        }
    }

    pub(super) const fn is_known(self) -> bool {
        self.cycles_in_4096_ns > 0
    }

    /// Enough cycles for `ns`, which is a few milliseconds at the most.
    pub(super) const fn cycles(self, ns: u32) -> u32 {
        let rate = self.cycles_in_4096_ns as u32;
        ns / 4_096 * rate + (ns % 4_096 * rate).div_ceil(4_096)
    }
}

#[cfg(test)]
mod tests {
    use super::{Clock, whole_us};

    #[test]
    fn whole_microseconds_are_never_short_and_hardly_long() {
        for ns in (0..200_000).chain((0..=u32::MAX).step_by(65_521)) {
            let (needed, asked) = (ns.div_ceil(1_000), whole_us(ns));
            assert!(
                (needed..=needed + needed / 100 + 1).contains(&asked),
                "{ns}"
            );
        }
    }

    #[test]
    fn cycles_are_rounded_up() {
        let rp2040 = Clock::from_hz(125_000_000);
        assert_eq!(rp2040.cycles(0), 0);
        assert_eq!(rp2040.cycles(85), 11);
        assert_eq!(rp2040.cycles(2_000_000), 250_489);
    }
}
