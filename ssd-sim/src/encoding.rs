//! The text of a file, a piece at a time, whatever its encoding.

use std::io::{self, Read};

const PIECE: u64 = 64 << 10;

#[derive(Clone, Copy)]
enum Encoding {
    /// A byte that is not UTF-8 is taken as Latin-1, which shares `µ` and the no-break space with
    /// the usual code pages. No other such character has a meaning in our formats.
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
    Utf32(fn([u8; 4]) -> u32),
}

impl Encoding {
    /// Without a byte-order mark, the zeros beside the first ASCII character give it away.
    fn of(start: &[u8]) -> Self {
        match start {
            [0xFF, 0xFE, 0, 0, ..] | [1..=0x7F, 0, 0, 0, ..] => Self::Utf32(u32::from_le_bytes),
            [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0x7F, ..] => Self::Utf32(u32::from_be_bytes),
            [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => Self::Utf16(u16::from_le_bytes),
            [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => Self::Utf16(u16::from_be_bytes),
            _ => Self::Utf8,
        }
    }

    /// Returns how many bytes it used. Unless they are the `last`, a split character is left.
    fn decode(self, bytes: &[u8], last: bool, text: &mut String) -> usize {
        let mut used = 0;
        match self {
            Self::Utf8 => {
                for chunk in bytes.utf8_chunks() {
                    text.push_str(chunk.valid());
                    used += chunk.valid().len();
                    if last || used + chunk.invalid().len() < bytes.len() {
                        text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
                        used += chunk.invalid().len();
                    }
                }
            }
            // A surrogate pair that two pieces share is lost, and means nothing in our formats.
            Self::Utf16(unit) => {
                let pairs = bytes.as_chunks().0;
                let decoded = char::decode_utf16(pairs.iter().map(|&pair| unit(pair)));
                text.extend(decoded.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
                used = pairs.len() * 2;
            }
            Self::Utf32(unit) => {
                let quads = bytes.as_chunks().0;
                let decoded = quads.iter().map(|&quad| char::from_u32(unit(quad)));
                text.extend(decoded.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
                used = quads.len() * 4;
            }
        }
        if last && used < bytes.len() {
            text.push(char::REPLACEMENT_CHARACTER);
        }
        if last { bytes.len() } else { used }
    }
}

pub(crate) struct Decoder<R> {
    input: R,
    encoding: Option<Encoding>,
    undecoded: Vec<u8>,
}

impl<R: Read> Decoder<R> {
    pub(crate) fn new(input: R) -> Self {
        Self {
            input,
            encoding: None,
            undecoded: Vec::new(),
        }
    }

    /// Appends the next piece to `text`, and returns false if there was none.
    pub(crate) fn append_to(&mut self, text: &mut String) -> io::Result<bool> {
        let bytes = &mut self.undecoded;
        let read = self.input.by_ref().take(PIECE).read_to_end(bytes)?;
        let encoding = *self.encoding.get_or_insert_with(|| Encoding::of(bytes));
        let used = encoding.decode(bytes, (read as u64) < PIECE, text);
        bytes.drain(..used);
        Ok(used > 0)
    }
}

/// Numbers the lines of a text. LF ends one, with any CRs before it, and so does a lone CR.
#[derive(Default)]
pub(crate) struct LineCount {
    ended: usize,
    returns: usize,
}

impl LineCount {
    /// Takes the next character if it ends a line.
    pub(crate) fn ends_line(&mut self, character: char) -> bool {
        match character {
            '\r' => self.returns += 1,
            '\n' => (self.ended, self.returns) = (self.ended + 1, 0),
            _ => {
                self.ended += std::mem::take(&mut self.returns);
                return false;
            }
        }
        true
    }

    /// From 1.
    pub(crate) fn line(&self) -> usize {
        self.ended + 1
    }
}

/// Short and printable, whatever the file holds.
pub(crate) fn quoted(word: &str) -> String {
    format!("{:?}", word.chars().take(24).collect::<String>())
}
