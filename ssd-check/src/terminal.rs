//! A person at a text terminal.

use core::fmt::{self, Write};

use crate::{Person, Question, Reply};

/// Keeps a stream without line ends from holding the check up for ever.
const LONGEST_LINE: usize = 1_000;
const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7F;

/// Prints numbered choices, and reads a line in reply: a number, or `b`, `n` or `q`.
///
/// Lines that it prints end in `\r\n`. Those that it reads may end in either or both. It echoes
/// nothing, and a failure to print or the end of the input ends the check.
///
/// ```no_run
/// use std::io::Read;
///
/// struct Console;
///
/// impl std::fmt::Write for Console {
///     fn write_str(&mut self, text: &str) -> std::fmt::Result {
///         print!("{text}");
///         Ok(())
///     }
/// }
///
/// let mut input = std::io::stdin().lock().bytes();
/// let person = ssd_check::Terminal::new(Console, || input.next()?.ok());
/// ```
#[derive(Debug)]
pub struct Terminal<W, R> {
    output: CrLf<W>,
    read_byte: R,
}

impl<W: Write, R: FnMut() -> Option<u8>> Terminal<W, R> {
    /// `read_byte` waits for the next byte typed, and gives `None` if no more will come.
    pub const fn new(output: W, read_byte: R) -> Self {
        Self {
            output: CrLf(output),
            read_byte,
        }
    }

    fn print(&mut self, question: &Question<'_>) -> fmt::Result {
        let output = &mut self.output;
        writeln!(output, "\n{question}")?;
        for (number, choice) in (1..).zip(question.choices()) {
            writeln!(output, "  {number}  {choice}")?;
        }
        let (lowest, highest) = question.answers().into_inner();
        writeln!(
            output,
            "Type {lowest} to {highest}, or b (back), n (I see nothing) or q (quit), and Enter."
        )
    }

    /// The next line that is not blank, in lower case and without spaces. A long one is cut short.
    fn read_line<'a>(&mut self, line: &'a mut [u8]) -> Option<&'a [u8]> {
        let mut len = 0usize;
        for _ in 0..LONGEST_LINE {
            match (self.read_byte)()? {
                b'\r' | b'\n' if len > 0 => return line.get(..len.min(line.len())),
                BACKSPACE | DELETE => len = len.saturating_sub(1),
                byte if byte.is_ascii_whitespace() => {}
                byte => {
                    if let Some(place) = line.get_mut(len) {
                        *place = byte.to_ascii_lowercase();
                    }
                    len += 1;
                }
            }
        }
        None
    }
}

fn parse(line: &[u8]) -> Option<Reply> {
    match line {
        b"b" | b"back" => Some(Reply::Back),
        b"n" | b"nothing" => Some(Reply::SeeNothing),
        b"q" | b"quit" => Some(Reply::Quit),
        _ => str::from_utf8(line).ok()?.parse().ok().map(Reply::Answer),
    }
}

impl<W: Write, R: FnMut() -> Option<u8>> Person for Terminal<W, R> {
    fn tell(&mut self, message: fmt::Arguments<'_>) {
        // If the output has failed, the next question ends the check.
        let _ = writeln!(self.output, "{message}");
    }

    fn ask(&mut self, question: &Question<'_>) -> Reply {
        /// Answers no question, so that the check asks again.
        const NONSENSE: Reply = Reply::Answer(u8::MAX);
        if self.print(question).is_err() {
            return Reply::Quit;
        }
        self.read_line(&mut [0; 8])
            .map_or(Reply::Quit, |line| parse(line).unwrap_or(NONSENSE))
    }
}

/// Puts a carriage return before each line feed, as a serial terminal needs.
#[derive(Debug)]
struct CrLf<W>(W);

impl<W: Write> Write for CrLf<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.split_inclusive('\n')
            .try_for_each(|line| match line.strip_suffix('\n') {
                Some(line) => write!(self.0, "{line}\r\n"),
                None => self.0.write_str(line),
            })
    }
}
