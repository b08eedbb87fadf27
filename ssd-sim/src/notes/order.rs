//! Looks for a cause from the wires inwards. The first that is found hides its symptoms.

use super::opening::replayed;
use super::start_up::starts_up;
use super::{Cause, DARK, Note, libraries, misdirected, suppose};
use crate::board::Board;

impl Board {
    pub(crate) fn notes(&self) -> Vec<Note> {
        if let Some(verdict) = &self.observers.opening.verdict {
            return vec![verdict.clone()];
        }
        let symptoms = self.chip.notes();
        // That traffic breaks every rule of the bus, and the chip's own note says why.
        if matches!(&symptoms[..], [note] if note.cause() == Cause::PortExpander) {
            return symptoms;
        }
        let cause = self
            .misread_start_up(&symptoms)
            .or_else(|| self.silence())
            .or_else(|| self.slip())
            .or_else(|| suppose::garbled(self))
            .or_else(|| misdirected::data_as_commands(self))
            .or_else(|| self.bus_width())
            .or_else(|| self.busy())
            .or_else(|| misdirected::foreign_window(self))
            .or_else(|| self.not_started(&symptoms));
        match cause {
            Some(cause) => vec![cause],
            None if self.observers.addressed => symptoms,
            // An empty trace leaves nothing to explain.
            None => Vec::new(),
        }
    }

    /// Why the chip made nothing of a start-up that was sent. `symptoms` are the chip's own notes.
    pub(crate) fn misread_start_up(&self, symptoms: &[Note]) -> Option<Note> {
        let opening = &self.observers.opening;
        if !self.levels.reset && opening.is_quiet_in_reset() {
            return None;
        }
        // The chip's own note names that library, and has a start-up for a cure.
        let names_hd44780 = |note: &Note| note.cause() == Cause::Hd44780Sequence;
        if symptoms.first().is_some_and(names_hd44780) && libraries::is_hd44780(&opening.bytes) {
            return None;
        }
        let recognised = || {
            libraries::recognise(self).or_else(|| suppose::one_mistake(self, !symptoms.is_empty()))
        };
        self.only_reads()
            .or_else(|| self.still_data())
            .or_else(|| (!opening.joined).then(recognised)?)
            .or_else(|| self.still_strobe())
    }

    fn not_started(&self, symptoms: &[Note]) -> Option<Note> {
        let opening = &self.observers.opening;
        let is_dark = |note: &&Note| DARK.contains(&note.cause()) || note.cause() == Cause::Locked;
        let is_unstarted = self.observers.addressed
            && !opening.joined
            && symptoms.iter().filter(is_dark).count() >= 3
            && !starts_up(self.panel, &opening.bytes);
        let cure = is_unstarted.then(|| self.chip.usual_start())?;
        let (started, _) = replayed(self.panel, &[&opening.bytes[..], &cure.0].concat());
        let finding = "no start-up has reached the chip since its reset or a loss of power, so \
                       its power circuits and the display are off";
        let note = Note::new(Cause::NotStarted, finding).send("a usual start-up", cure);
        (started.notes().iter().filter(is_dark).count() == 0)
            .then(|| note.advise("write the screen again"))
    }
}
