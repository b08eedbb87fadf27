//! What the notes of all character chips share.

use std::collections::BTreeSet;

use crate::notes::{Cause, Note};

pub(crate) const WRITE_AGAIN: &str = "write the text again";

/// Letters and digits that went to something other than DDRAM, since the last write to DDRAM.
#[derive(Clone, Debug, Default)]
pub(crate) struct StrayText {
    letters: BTreeSet<u8>,
    target: &'static str,
}

impl StrayText {
    pub(crate) fn see(&mut self, byte: u8, target: &'static str) {
        if byte.is_ascii_alphanumeric() {
            self.letters.insert(byte);
            self.target = target;
        }
    }

    /// A single letter is as likely a fill pattern.
    pub(crate) fn note(&self) -> Option<Note> {
        let finding = format!(
            "text went to {}, where the address counter points, and not to DDRAM",
            self.target
        );
        (self.letters.len() > 1)
            .then(|| Note::new(Cause::DataMisdirected, finding).advise(WRITE_AGAIN))
    }
}

/// `text` is what the hidden cells read as, from the `first` address on.
pub(crate) fn outside_glass(first: usize, text: impl Iterator<Item = char>, why: &str) -> Note {
    let text = String::from_iter(text.take(20));
    let finding = format!(
        "text is outside the glass: \"{text}\" from DDRAM address {first:02X} on is not shown{why}"
    );
    Note::new(Cause::OutsideGlass, finding)
}

pub(crate) fn undefined_character(code: u8, why: &str) -> Note {
    let finding = format!(
        "code {code:02X} on the glass is a custom character whose CGRAM was never written{why}"
    );
    Note::new(Cause::CustomCharacter, finding)
        .advise("put its dots in place of those zeros, or keep control codes out of the text")
}
