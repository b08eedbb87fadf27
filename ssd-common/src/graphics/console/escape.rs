//! Picks ECMA-48's escape sequences out of text, one character at a time.

const ESCAPE: char = '\x1b';
const BELL: char = '\x07';

/// What a character turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning<'a> {
    /// Text or a control character.
    Plain,
    /// Part of a sequence.
    Taken,
    /// The end of `ESC [ .. m`, with its numbers.
    Rendition(&'a [u8]),
    /// The end of `ESC [ n K`.
    EraseInLine(u8),
    /// The end of `ESC [ n J`.
    EraseInDisplay(u8),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum State {
    #[default]
    Text,
    Escape,
    /// After `ESC (` and its like, until a final character.
    Intermediate,
    /// After `ESC [`.
    Numbers,
    /// The same, in a sequence that has more than numbers.
    Private,
    /// A title, a link or the like, until a bell or `ESC \`.
    String,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Parser {
    state: State,
    /// Enough for two colours of five numbers each, and some attributes. Later ones are dropped.
    numbers: [u8; 16],
    finished: u8,
    has_digits: bool,
}

impl Parser {
    pub(super) fn take(&mut self, character: char) -> Meaning<'_> {
        use State::*;
        let state = core::mem::take(&mut self.state);
        self.state = match (state, character) {
            (_, ESCAPE) => Escape,
            (Escape, '[') | (_, '\u{9b}') => {
                *self = Self::default();
                Numbers
            }
            (Text, _) => return Meaning::Plain,
            (String, BELL | '\u{9c}') => Text,
            // A sequence that was cut short ends with its line, and so hides no later one.
            (_, '\0'..' ') => return Meaning::Plain,
            (String, _) | (Escape, ']' | 'P' | 'X' | '^' | '_') => String,
            (_, '\x7f'..) => return Meaning::Plain,
            (Escape | Intermediate, ' '..='/') => Intermediate,
            (Numbers, '0'..=';') => {
                self.take_number(character);
                Numbers
            }
            (Numbers | Private, ' '..='?') => Private,
            (Numbers, 'm') => {
                let numbers = self.numbers.get(..=self.finished.into());
                return Meaning::Rendition(numbers.unwrap_or(&self.numbers));
            }
            (Numbers, 'K') => return Meaning::EraseInLine(self.numbers[0]),
            (Numbers, 'J') => return Meaning::EraseInDisplay(self.numbers[0]),
            _ => Text,
        };
        Meaning::Taken
    }

    fn take_number(&mut self, character: char) {
        let digit = character.to_digit(10);
        if let (Some(digit), Some(number)) =
            (digit, self.numbers.get_mut(usize::from(self.finished)))
        {
            *number = number.saturating_mul(10).saturating_add(digit as u8);
        }
        // The empty place in `38:2::r:g:b` is no number.
        if character == ';' || (character == ':' && self.has_digits) {
            self.finished = self.finished.saturating_add(1);
        }
        self.has_digits = digit.is_some();
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::format;
    use std::string::String;

    use super::{Meaning, Parser};

    /// The text that is left, with each sequence that means something in brackets.
    fn read(text: &str) -> String {
        let mut parser = Parser::default();
        let show = |character: char| match parser.take(character) {
            Meaning::Plain => character.into(),
            Meaning::Taken => String::new(),
            sequence => format!("<{sequence:?}>"),
        };
        text.chars().map(show).collect()
    }

    #[test]
    fn colours_and_erasing_come_with_their_numbers() {
        for (text, expected) in [
            (
                "\x1b[1;32mok\x1b[m",
                "<Rendition([1, 32])>ok<Rendition([0])>",
            ),
            ("\x1b[38:2::9:8:999m", "<Rendition([38, 2, 9, 8, 255])>"),
            ("a\x1b[Kb\u{9b}2J", "a<EraseInLine(0)>b<EraseInDisplay(2)>"),
        ] {
            assert_eq!(read(text), expected);
        }
    }

    #[test]
    fn other_sequences_leave_nothing() {
        let sequences = [
            "[?25l",
            "[>4;2m",
            "[3;4H",
            "[2 q",
            "(B",
            "7",
            "]0;tïtle\x07",
            "]8;;a\x1b\\",
        ];
        for sequence in sequences {
            assert_eq!(read(&format!("a\x1b{sequence}b")), "ab", "{sequence:?}");
        }
    }

    #[test]
    fn a_broken_sequence_hides_no_later_line() {
        assert_eq!(read("\x1b[3\nok \x1b]0;\nok \x1b[é"), "\nok \nok é");
    }
}
