//! Runs a chip's checks in order on a copy of it. The copy takes each cure as it is found, so one
//! mistake gets one note and no cure undoes another.

use super::{Cure, Note};
use crate::chips::{Bench, Chip};

pub(crate) type Check<C> = fn(&C) -> Option<Note>;

pub(crate) fn diagnose<'a, C: Chip + 'a>(
    mut chip: C,
    checks: impl IntoIterator<Item = &'a Check<C>>,
) -> Vec<Note> {
    let mut notes = Vec::<Note>::new();
    for check in checks {
        let is_new = |note: &Note| !notes.iter().any(|cause| cause.hides.contains(&note.cause));
        let Some(note) = check(&chip).filter(is_new) else {
            continue;
        };
        note.cure.apply(&mut chip);
        match notes.last_mut() {
            Some(cause) if cause.includes.contains(&note.cause) => cause.cure.0.extend(note.cure.0),
            _ => notes.push(note),
        }
    }
    notes
}

impl Cure {
    /// Outside time, and off the record.
    pub(crate) fn apply(&self, chip: &mut dyn Chip) {
        let mut bench = Bench::default();
        for &(register, byte) in &self.0 {
            chip.take(register, byte, &mut bench);
        }
    }

    /// A copy of `chip` that has taken the cure.
    pub(crate) fn tried_on<C: Chip + Clone>(&self, chip: &C) -> C {
        let mut copy = chip.clone();
        self.apply(&mut copy);
        copy
    }
}
