//! Lines and words of a text file, each with its line number.

use std::io::Read;

use crate::capture::Error;
use crate::encoding::{Decoder, LineCount};

/// In bytes. No analyser comes near it, and it bounds the memory that a damaged file takes.
const LONGEST: usize = 1 << 20;

pub(super) struct Text<R> {
    decoder: Decoder<R>,
    buffer: String,
    used: usize,
    lines: LineCount,
}

impl<R: Read> Text<R> {
    pub(super) fn new(input: R) -> Self {
        Self {
            decoder: Decoder::new(input),
            buffer: String::new(),
            used: 0,
            lines: LineCount::default(),
        }
    }

    /// The next line that is not empty.
    pub(super) fn line(&mut self) -> Result<Option<(usize, &str)>, Error> {
        self.next(|byte| matches!(byte, b'\r' | b'\n'))
    }

    pub(super) fn word(&mut self) -> Result<Option<(usize, &str)>, Error> {
        self.next(|byte| byte.is_ascii_whitespace())
    }

    /// The line of what was returned last.
    pub(super) fn place(&self) -> usize {
        self.lines.line()
    }

    fn next(&mut self, parts: impl Fn(u8) -> bool) -> Result<Option<(usize, &str)>, Error> {
        let mut len = 0;
        loop {
            match self.buffer.as_bytes().get(self.used + len) {
                Some(&byte) if parts(byte) && len == 0 => {
                    self.lines.ends_line(byte.into());
                    self.used += 1;
                }
                Some(&byte) if parts(byte) => break,
                Some(_) => {
                    let rest = &self.buffer.as_bytes()[self.used + len..];
                    len += rest
                        .iter()
                        .position(|&byte| parts(byte))
                        .unwrap_or(rest.len());
                }
                None if len > LONGEST => {
                    return Err(Error::damaged(
                        self.place(),
                        "a line or word is over 1 MiB long",
                    ));
                }
                None => {
                    self.buffer.drain(..std::mem::take(&mut self.used));
                    if !self.decoder.append_to(&mut self.buffer)? {
                        break;
                    }
                }
            }
        }
        if len == 0 {
            return Ok(None);
        }
        self.lines.ends_line(' ');
        self.used += len;
        let found = &self.buffer[self.used - len..self.used];
        Ok(Some((self.place(), tidy(found))))
    }
}

/// Without the byte-order mark and end-of-file mark that Windows programs add.
fn tidy(text: &str) -> &str {
    text.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A')
}
