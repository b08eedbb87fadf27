//! How the drivers wait.
//!
//! A driver takes any embedded-hal delay, and distrusts it. Well-used HALs hang on a wait below a
//! microsecond, take nanoseconds for microseconds, or return a timer tick early. So a driver asks
//! only for whole microseconds, and for 31 more than the chip needs. That costs little on SPI and
//! I2C, but a parallel bus waits twice a strobe: give such a driver a [`Calibrated`] delay.

mod calibrated;
mod spin;

pub use calibrated::Calibrated;
pub(crate) use calibrated::Way;
pub use spin::{Spin, SpinLoop};

#[cfg(feature = "async")]
pub use crate::asynch::io::timing::Delay as AsyncDelay;
pub use crate::blocking::io::timing::Delay;

/// One tick of a 32,768 Hz timer, the usual one under embassy.
pub(crate) const USUAL_TICK_US: u32 = 31;

/// At least `ns` as microseconds, and at most 1 % and 2 µs more. A Cortex-M0 cannot divide.
pub(crate) const fn whole_us(ns: u32) -> u32 {
    let kibi_ns = (ns >> 10) + 1;
    kibi_ns + (kibi_ns >> 5) + 1
}

/// What a driver hands to its bus: a `DelayNs` that keeps its word.
#[derive(Debug)]
pub(crate) struct Dependable<D>(pub(crate) D);

#[cfg(test)]
mod tests {
    use super::whole_us;

    #[test]
    fn whole_microseconds_are_never_short_and_hardly_long() {
        for ns in (0..200_000).chain((0..=u32::MAX).step_by(65_521)) {
            let (needed, asked) = (ns.div_ceil(1_000), whole_us(ns));
            assert!(
                (needed..=needed + needed / 100 + 2).contains(&asked),
                "{ns}"
            );
        }
    }
}
