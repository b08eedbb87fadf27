//! The frame rate in force: the one that F6 set, or else the datasheet's default for the mode.

use std::fmt;

#[derive(Clone, Copy, Default, Hash)]
pub(super) struct FrameRate {
    pub(super) chosen: Option<u8>,
    automatic: u8,
}

impl FrameRate {
    /// Follows the table "Frame Frequency Default Setting".
    pub(super) fn follow(&mut self, lines: usize, levels: u8) {
        // Fosc in kHz and FRAMEFQ, for 15, 12 and 9 levels.
        let row = match lines {
            ..=17 => [(59, 2), (94, 5), (59, 4)],
            18..=33 => [(75, 1), (59, 1), (75, 2)],
            34..=49 => [(59, 0), (94, 1), (75, 1)],
            50..=65 => [(75, 0), (59, 0), (94, 1)],
            _ => [(94, 0), (75, 0), (59, 0)],
        };
        let (khz, divider) = row[usize::from(15 - levels) / 3];
        let oscillator = [59, 75, 94].iter().filter(|&&slower| slower < khz).count() as u8;
        self.automatic = oscillator << 3 | divider;
    }
}

/// Settings compare as they print, and a rate that was written equals the same one by default.
impl fmt::Debug for FrameRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chosen.unwrap_or(self.automatic).fmt(f)
    }
}
