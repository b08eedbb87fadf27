//! Gives the opening the states of live pins, as a capture gives it its samples.

use crate::board::Board;
use crate::wire::{Levels, Role};

impl Board {
    /// Keeps the control and data lines as they are now.
    pub(crate) fn keep_pins(&mut self) {
        let opening = &self.observers.opening;
        if opening.sampled {
            return;
        }
        let mosi = opening.latest.unwrap_or_default().0 & Role::Mosi.mask();
        let mut levels = Levels(mosi | u32::from(self.data_at_chip()));
        levels.set(Role::Reset.mask(), self.levels.reset);
        levels.set(Role::Cs.mask(), self.levels.cs);
        levels.set(Role::Dc.mask(), self.levels.dc);
        levels.set(Role::E.mask(), self.levels.e_rd);
        levels.set(Role::Rw.mask(), self.levels.rw_wr);
        self.observers.opening.push(levels);
    }

    /// Keeps one pulse of the serial clock.
    pub(crate) fn keep_bit(&mut self, high: bool) {
        if self.observers.opening.latest.is_none() {
            self.keep_pins();
        }
        let opening = &mut self.observers.opening;
        if let Some(mut levels) = opening.latest.filter(|_| !opening.sampled) {
            levels.set(Role::Mosi.mask(), high);
            for clock in [false, true] {
                levels.set(Role::Sck.mask(), clock);
                opening.push(levels);
            }
        }
    }
}
