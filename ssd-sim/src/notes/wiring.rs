//! Causes that lie between the board and the chip.

use super::{Cause, Note};
use crate::board::Board;

impl Board {
    pub(super) fn notes(&self) -> Vec<Note> {
        if !self.levels.reset {
            let finding = "the reset pin is low, so the chip ignores everything";
            return vec![
                Note::new(Cause::ResetLow, finding)
                    .advise("drive it high, and start the chip again"),
            ];
        }
        if !self.observers.addressed {
            // An empty trace leaves nothing to explain.
            return Vec::from_iter(self.bench.interface.map(|_| self.nothing_received()));
        }
        let mut notes = Vec::from_iter(self.bus_width());
        notes.extend(self.busy());
        notes.extend(self.chip.notes());
        notes
    }

    fn nothing_received(&self) -> Note {
        let finding =
            "no command or data has reached the chip since its reset, so the display is off";
        Note::new(Cause::NothingReceived, finding).send("a usual start-up", self.chip.usual_start())
    }

    fn bus_width(&self) -> Option<Note> {
        let interface = self.bench.interface.filter(|bus| bus.is_parallel())?;
        let (finding, advice) = match (
            interface.has_four_lines(),
            self.chip.takes_nibbles(interface),
        ) {
            (true, false) => (
                "the chip is in 8-bit bus mode (DL = 1) with four data lines, so each nibble is taken for a byte",
                "begin with the single nibbles 3, 3, 3, 2, and keep DL = 0 in every Function Set",
            ),
            (false, true) => (
                "the chip is in 4-bit bus mode (DL = 0) with eight data lines, so two bytes are taken for one",
                "begin with C 30 30 30, and keep DL = 1 in every Function Set",
            ),
            _ => return None,
        };
        Some(Note::new(Cause::BusWidth, finding).advise(advice))
    }

    fn busy(&self) -> Option<Note> {
        let count = self.bench.ignored_while_busy;
        let finding = format!("the chip was busy, and ignored {count} of the bytes");
        let advice = "wait out each execution time, or until the busy flag or BUSY pin is low";
        (count > 0).then(|| Note::new(Cause::Busy, finding).advise(advice))
    }
}
