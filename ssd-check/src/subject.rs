//! The chip that a check is about.

use ssd_common::bus::Limits;

use crate::guesses::Chip;

/// What is particular to a chip, apart from its tests and questions.
pub(crate) struct Subject {
    pub(crate) chip: Chip,
    pub(crate) name: &'static str,
    /// For the bytes that the check sends itself.
    pub(crate) limits: Limits,
    /// What to try if the glass is blank, as a list.
    pub(crate) advice: &'static str,
}
