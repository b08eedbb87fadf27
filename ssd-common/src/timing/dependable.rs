//! The delay as a bus gets it.

/// What a driver hands to its bus: a `DelayNs` that keeps its word.
#[derive(Debug)]
pub struct Dependable<D> {
    pub(crate) delay: D,
    #[cfg(feature = "async")]
    spun_us: u8,
}

impl<D> Dependable<D> {
    pub(crate) const fn new(delay: D) -> Self {
        Self {
            delay,
            #[cfg(feature = "async")]
            spun_us: 0,
        }
    }

    /// Counts time for which the CPU was kept busy, and says whether other tasks are due a turn.
    #[cfg(feature = "async")]
    pub(crate) fn has_had_its_turn(&mut self, spun_us: u32) -> bool {
        const LONGEST_TURN_US: u32 = 64;
        let total = spun_us.saturating_add(self.spun_us.into());
        let is_over = total >= LONGEST_TURN_US;
        self.spun_us = if is_over { 0 } else { total as u8 };
        is_over
    }
}
