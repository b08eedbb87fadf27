//! Runs a chip's checks in order on a copy of it. The copy takes each cure as it is found, so one
//! mistake gets one note and no cure undoes another.

use super::{Cure, Note};
use crate::chips::{Bench, Chip};

pub(crate) type Check<C> = fn(&C) -> Option<Note>;

pub(crate) fn diagnose<'a, C: Chip + 'a>(
    mut chip: C,
    checks: impl IntoIterator<Item = &'a Check<C>>,
) -> Vec<Note> {
    let found = |check: &Check<C>| {
        let note = check(&chip)?;
        note.cure.apply(&mut chip);
        Some(note)
    };
    checks.into_iter().filter_map(found).collect()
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
