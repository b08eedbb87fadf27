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

/// `cells` are the hidden addresses from the `first` on, and what each reads as. `why` may be empty.
pub(crate) fn outside_glass(
    first: usize,
    cells: impl Iterator<Item = (usize, char)>,
    why: &str,
) -> Note {
    let (mut text, mut next) = (String::new(), first);
    for (address, character) in cells.take(20) {
        text.extend((address != next).then_some(' '));
        text.push(character);
        next = address + 1;
    }
    let so = if why.is_empty() { "" } else { ", so " };
    let finding = format!(
        "{why}{so}text is outside the glass: \"{text}\" from DDRAM address {first:02X} on is not shown"
    );
    Note::new(Cause::OutsideGlass, finding)
}

/// `codes` are those on the glass, and `reads_as` is the ROM.
pub(crate) fn utf8(codes: &[u8], reads_as: impl Fn(u8) -> char) -> Option<Note> {
    let has_letters = codes.iter().any(u8::is_ascii_alphabetic);
    // Many pairs of katakana are valid UTF-8 by chance.
    let is_japanese = |character: char| {
        let is_kana =
            |code| matches!(reads_as(code), '\u{3000}'..='\u{30FF}' | '\u{FF61}'..='\u{FF9F}');
        !has_letters && character.to_string().bytes().all(is_kana)
    };
    // Latin, Greek, Cyrillic, and the common signs.
    let is_likely = |character: &char| {
        matches!(character, '\u{A0}'..='\u{17F}' | '\u{391}'..='\u{45F}' | '\u{2010}'..='\u{27BF}')
            && !is_japanese(*character)
    };
    let found = codes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let found = Vec::from_iter(found.filter(is_likely));
    let invalid = codes
        .utf8_chunks()
        .filter(|chunk| !chunk.invalid().is_empty());
    let first = found
        .first()
        .filter(|_| found.len() > 2 * invalid.count())?;
    let bytes = Vec::from_iter(first.to_string().bytes().map(|byte| format!("{byte:02X}")));
    let finding = format!(
        "the text was sent as UTF-8: {} is \"{first}\", and each of its bytes shows as a character",
        bytes.join(" ")
    );
    let advice = format!("{WRITE_AGAIN} with one ROM code for each character, as our drivers do");
    Some(Note::new(Cause::Utf8, finding).advise(advice))
}

pub(crate) fn undefined_character(code: u8, why: &str) -> Note {
    let finding = format!(
        "code {code:02X} on the glass is a custom character whose CGRAM was never written{why}"
    );
    Note::new(Cause::CustomCharacter, finding)
        .advise("put its dots in place of those zeros, or keep control codes out of the text")
}
