//! Reads a trace a character at a time, so that a line may be of any length.

use std::io::Read;

use super::{Sent, TraceError, VERSION, VERSION_MARK};
use crate::encoding::{Decoder, LineCount, quoted};
use crate::interface::Register;

/// Longer than any word that is valid, and than the part of a comment that names a version.
const LONGEST_WORD: usize = 256;

/// Gives `sink` each byte as it is read.
pub(crate) fn parse(input: impl Read, sink: impl FnMut(Sent)) -> Result<(), TraceError> {
    let mut decoder = Decoder::new(input);
    let mut parser = Parser {
        sink,
        lines: LineCount::default(),
        word: String::new(),
        in_comment: false,
        run: None,
    };
    let mut piece = String::new();
    let mut more = true;
    while more {
        piece.clear();
        more = decoder.append_to(&mut piece)?;
        if !more {
            piece.push('\n');
        }
        for character in piece.chars() {
            parser.take(character).map_err(|cause| TraceError::Syntax {
                line: parser.lines.line(),
                cause,
            })?;
        }
    }
    Ok(())
}

/// The bytes after one C or D.
struct Run {
    register: Register,
    is_empty: bool,
}

struct Parser<S> {
    sink: S,
    lines: LineCount,
    /// Or the start of the comment.
    word: String,
    in_comment: bool,
    run: Option<Run>,
}

impl<S: FnMut(Sent)> Parser<S> {
    fn take(&mut self, character: char) -> Result<(), String> {
        if matches!(character, '\r' | '\n') {
            self.end_line()?;
        }
        if self.lines.ends_line(character) {
            return Ok(());
        }
        if self.in_comment {
            let leading = self.word.is_empty() && character.is_whitespace();
            if !leading && self.word.len() < LONGEST_WORD {
                self.word.push(character);
            }
            return Ok(());
        }
        // Files joined end to end have byte-order marks in the middle.
        let parts_words = matches!(character, '#' | ',' | ';' | '|' | '"' | '\u{FEFF}');
        if parts_words || character.is_whitespace() {
            self.in_comment = character == '#';
            return self.end_word();
        }
        self.word.push(character);
        if self.word.len() > LONGEST_WORD {
            return self.end_word();
        }
        Ok(())
    }

    fn end_line(&mut self) -> Result<(), String> {
        if std::mem::take(&mut self.in_comment) {
            check_version(&self.word)?;
            self.word.clear();
        }
        self.end_word()?;
        end_run(&mut self.run)
    }

    fn end_word(&mut self) -> Result<(), String> {
        let word = self.word.as_str();
        let (tag, digits) = match word.bytes().position(|byte| byte == b':') {
            _ if word.is_empty() => return Ok(()),
            Some(colon) => (Some(&word[..colon]), &word[colon + 1..]),
            None if self.run.is_none() => (Some(word), ""),
            None => (None, word),
        };
        // After `C :` the tag is empty, and nothing changes.
        if let Some(tag) = tag.filter(|tag| !tag.is_empty() || self.run.is_none()) {
            end_run(&mut self.run)?;
            self.run = Some(Run {
                register: parse_tag(tag)?,
                is_empty: true,
            });
        }
        if let Some(run) = self.run.as_mut().filter(|_| !digits.is_empty()) {
            (self.sink)(Sent {
                line: self.lines.line(),
                register: run.register,
                byte: parse_byte(digits)?,
                begins_run: std::mem::take(&mut run.is_empty),
            });
        }
        self.word.clear();
        Ok(())
    }
}

fn end_run(run: &mut Option<Run>) -> Result<(), String> {
    match run.take() {
        Some(Run { is_empty: true, .. }) => Err("no bytes follow the C or D".to_owned()),
        _ => Ok(()),
    }
}

fn check_version(comment: &str) -> Result<(), String> {
    let version = comment
        .strip_prefix(VERSION_MARK)
        .and_then(|rest| rest.split_whitespace().next());
    // A spreadsheet pads its rows with separators.
    match version.map(|version| version.trim_end_matches([',', ';', '"'])) {
        None | Some(VERSION) => Ok(()),
        Some(version) => Err(format!(
            "trace version {} is not known: this ssd-sim reads version {VERSION}",
            quoted(version)
        )),
    }
}

fn parse_tag(tag: &str) -> Result<Register, String> {
    match tag {
        "C" | "c" => Ok(Register::Command),
        "D" | "d" => Ok(Register::Data),
        _ => Err(format!("expected C or D and found {}", quoted(tag))),
    }
}

fn parse_byte(word: &str) -> Result<u8, String> {
    let prefixed = word.strip_prefix("0x").or_else(|| word.strip_prefix("0X"));
    if matches!(word, "C" | "c" | "D" | "d") {
        return Err(format!(
            "{} could be a byte or a tag: write 0{word} or {word}:, or start a new line",
            quoted(word)
        ));
    }
    let digits = prefixed.unwrap_or(word);
    // `from_str_radix` alone would take a sign.
    let plain = digits.len() <= 2 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let byte = u8::from_str_radix(digits, 16).ok().filter(|_| plain);
    byte.ok_or_else(|| format!("{} is not a hex byte from 00 to FF", quoted(word)))
}
