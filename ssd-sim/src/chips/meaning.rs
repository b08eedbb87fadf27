//! What a chip makes of each byte, for the listing.

/// What a chip is about to make of one byte.
pub(crate) enum Meaning {
    /// An instruction without parameters.
    Whole(String),
    /// The named instruction, which waits for parameters.
    Opcode(&'static str),
    /// A parameter with more to follow.
    Parameter,
    /// The last parameter, and what the whole instruction means.
    LastParameter(String),
    /// One of a run of bytes that have the same fate.
    Run {
        fate: &'static str,
        /// Where this byte goes, such as ` at 20`.
        place: String,
        reads_as: Option<char>,
    },
}

impl Meaning {
    pub(crate) fn run(fate: &'static str) -> Self {
        Self::run_at(fate, String::new(), None)
    }

    pub(crate) fn run_at(fate: &'static str, place: String, reads_as: Option<char>) -> Self {
        Self::Run {
            fate,
            place,
            reads_as,
        }
    }
}

pub(crate) fn on_off(on: bool) -> &'static str {
    if on { "on" } else { "off" }
}
