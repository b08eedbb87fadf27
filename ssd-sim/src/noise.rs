//! Interference that changes a chip's state, unknown to its driver.

use crate::Sim;

/// What [`Sim::disturb`] changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Noise {
    /// About one cell in eight of every RAM: display, custom characters and icons.
    Ram,
    /// About half of the settings and address pointers, each to a value that an instruction could
    /// give it. That includes RE, IS, sleep and the SSD1850's lock. It spares OTP, the SSD1850's
    /// frame rate and the SSD1770's look-up table while they have never been set, and the two below.
    Registers,
    /// The display shift of an SSD1803 or SSD1803A, which only Return Home and Clear undo.
    DisplayShift,
    /// The DL bit of an SSD1803 or SSD1803A, so that a parallel bus falls out of step.
    BusWidth,
}

impl Sim {
    /// Changes the chip's state as interference would. The same seed makes the same change.
    ///
    /// Settings that noise makes harmful are not held against the driver as violations.
    ///
    /// ```
    /// use ssd_sim::{Interface, Noise, Panel, Sim};
    ///
    /// let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    /// let before = sim.ram();
    /// sim.disturb(Noise::Ram, 7);
    /// assert_ne!(sim.ram(), before);
    /// ```
    pub fn disturb(&self, noise: Noise, seed: u64) {
        let mut board = self.board();
        board.chip.disturb(noise, &mut Dice(seed));
        board.look();
    }
}

/// SplitMix64, kept here so that a seed means the same in every release.
pub(crate) struct Dice(u64);

impl Dice {
    pub(crate) fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % limit as u64) as usize
    }

    /// Every other time, gives `register` one of `values`.
    pub(crate) fn upset<T>(&mut self, register: &mut T, values: impl IntoIterator<Item = T>) {
        if self.below(2) == 0 {
            let mut values = Vec::from_iter(values);
            *register = values.swap_remove(self.below(values.len()));
        }
    }

    pub(crate) fn flip<const N: usize>(&mut self, flags: [&mut bool; N]) {
        for flag in flags {
            *flag ^= self.below(2) == 0;
        }
    }

    /// Changes one cell in eight, within its low `bits`.
    pub(crate) fn speckle(&mut self, cells: &mut [u8], bits: u8) {
        for cell in cells {
            if self.below(8) == 0 {
                *cell ^= 1 + self.below((1 << bits) - 1) as u8;
            }
        }
    }
}
