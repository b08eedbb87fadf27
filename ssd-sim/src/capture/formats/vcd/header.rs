//! The declarations before a dump's first change.

use std::collections::HashSet;
use std::io::Read;
use std::rc::Rc;

use crate::capture::event::Sampling;
use crate::capture::formats::Context;
use crate::capture::formats::text::Text;
use crate::capture::pins::{Channel, VectorBit};
use crate::capture::units::{split_unit, time_unit};
use crate::capture::{Error, ErrorKind, parse_rate};
use crate::encoding::quoted;
use crate::record::{POWER_ON_MARK, WRITER_MARK};

/// What the declarations may take in memory: about 150,000 signals.
const HEADER_BUDGET: usize = 24 << 20;
const SIGNAL_COST: usize = 128;
/// A wider vector is no display's bus.
const WIDEST_BUS: usize = 16;
/// Enough of a declaration for any purpose but a comment's.
const LONGEST_DECLARATION: usize = 4096;

/// An identifier, and a bit of its value from the right.
pub(super) type Signal = (Rc<str>, usize);

/// The words up to `$end`, with single spaces between them.
pub(super) fn words_to_end(text: &mut Text<impl Read>) -> Result<String, Error> {
    let (opened, mut words) = (text.place(), String::new());
    loop {
        match text.word()? {
            None => {
                return Err(Error::damaged(
                    opened,
                    "the file ends before this section's $end",
                ));
            }
            Some((_, word)) if word.eq_ignore_ascii_case("$end") => return Ok(words),
            Some((_, word)) if words.len() + word.len() < LONGEST_DECLARATION => {
                words.extend([if words.is_empty() { "" } else { " " }, word])
            }
            Some(_) => {}
        }
    }
}

/// The timescale, as a fraction of a nanosecond.
#[derive(Clone, Copy)]
pub(super) struct Tick(u64, u64);

impl Tick {
    /// Leaves a count of ticks as it is.
    pub(super) const ONE: Self = Self(1, 1);

    pub(super) fn is_below_a_nanosecond(self, ticks: u64) -> bool {
        ticks.saturating_mul(self.0) < self.1
    }

    fn parse(text: &str) -> Option<Self> {
        let (count, unit) = split_unit(text);
        let (count, power) = (
            count.parse::<u32>().ok().filter(|&count| count > 0)?,
            time_unit(unit)?,
        );
        let factor = 10_u64.pow(power.unsigned_abs());
        Some(match power {
            0.. => Self(u64::from(count) * factor, 1),
            _ => Self(count.into(), factor),
        })
    }

    pub(super) fn times(self, ticks: &str) -> Option<u64> {
        let product = ticks.parse::<u64>().ok()?.checked_mul(self.0)?;
        Some(product / self.1 + u64::from(product % self.1 * 2 >= self.1))
    }
}

#[derive(Default)]
pub(super) struct Header {
    pub(super) tick: Option<Tick>,
    pub(super) channels: Vec<Channel<Signal>>,
    pub(super) identifiers: HashSet<Rc<str>>,
    /// It comes from Vivado's logic analyser, whose times count samples whatever the timescale.
    pub(super) is_ila: bool,
    /// It has registers or nested scopes, which no bench instrument writes.
    is_of_design: bool,
    /// The open scopes, each with a dot after it, and where each begins.
    path: String,
    scopes: Vec<usize>,
    cost: usize,
}

impl Header {
    pub(super) fn read(
        text: &mut Text<impl Read>,
        context: &mut Context<'_>,
    ) -> Result<Self, Error> {
        let mut header = Self::default();
        let mut declared = false;
        loop {
            let Some((line, word)) = text.word()? else {
                return Err(Error::damaged(
                    text.place(),
                    "the file ends before $enddefinitions",
                ));
            };
            if !word.starts_with('$') {
                // sigrok-cli may print a line of its own first.
                if !declared || word.is_empty() {
                    continue;
                }
                let cause = format!(
                    "expected a declaration or $enddefinitions and found {}",
                    quoted(word)
                );
                return Err(Error::damaged(line, cause));
            }
            declared = true;
            let keyword = word.to_ascii_lowercase();
            // Migen may leave out $enddefinitions.
            if keyword == "$dumpvars" {
                return Ok(header.finished(context));
            }
            let words = words_to_end(text)?;
            let malformed =
                || Error::damaged(line, format!("{} is not a valid {keyword}", quoted(&words)));
            match keyword.as_str() {
                "$enddefinitions" => return Ok(header.finished(context)),
                "$timescale" => header.tick = Some(Tick::parse(&words).ok_or_else(malformed)?),
                "$var" => header.declare(&words).ok_or_else(malformed)?,
                "$scope" => {
                    header.is_of_design |= !header.scopes.is_empty();
                    header.scopes.push(header.path.len());
                    header
                        .path
                        .extend([words.split_once(' ').map_or("", |(_, name)| name), "."]);
                    header.cost += SIGNAL_COST + words.len();
                }
                "$upscope" => header.path.truncate(header.scopes.pop().unwrap_or(0)),
                "$version" | "$comment" => {
                    let words = words.to_ascii_lowercase();
                    header.is_ila |= words.starts_with("vivado")
                        && !words.contains("sim")
                        && keyword == "$version";
                    note_writer(&words, context);
                }
                _ => {}
            }
            if header.cost > HEADER_BUDGET {
                let cause = "too many signals are declared: dump only the display's";
                return Err(Error::new(ErrorKind::TooLarge, cause).on_line(line));
            }
        }
    }

    fn finished(mut self, context: &mut Context<'_>) -> Self {
        context.facts.is_of_design = self.is_of_design || self.is_ila;
        // A probe is named by its path in the design.
        for channel in self.channels.iter_mut().filter(|_| self.is_ila) {
            let slash = channel.path.rfind('/');
            channel.name_at = channel.name_at.max(slash.map_or(0, |slash| slash + 1));
        }
        self
    }

    /// Takes `wire 1 ! name`, or `wire 4 # data [7:4]`.
    fn declare(&mut self, words: &str) -> Option<()> {
        let mut words = words.splitn(4, ' ');
        let (kind, width) = (words.next()?, words.next()?.parse::<usize>().ok()?);
        let (identifier, name) = (Rc::<str>::from(words.next()?), words.next()?);
        self.cost += SIGNAL_COST / 2 + identifier.len();
        self.identifiers.insert(identifier.clone());
        self.is_ila |= name == "_TRIGGER";
        self.is_of_design |=
            !kind.eq_ignore_ascii_case("wire") && !kind.eq_ignore_ascii_case("event");
        if width > WIDEST_BUS
            || ["real", "string", "event"]
                .iter()
                .any(|other| kind.eq_ignore_ascii_case(other))
        {
            return Some(());
        }
        let (stem, range) = name.split_once('[').unwrap_or((name, ""));
        let ends = range.trim_end_matches(']').split_once(':');
        let ends = ends.and_then(|(left, right)| {
            Some((left.parse::<i32>().ok()?, right.parse::<i32>().ok()?))
        });
        let (left, right) = ends.unwrap_or((1, 0));
        for bit in 0..width {
            let number = i64::from(right) + bit as i64 * if left < right { -1 } else { 1 };
            let path = match width {
                1 => format!("{}{name}", self.path),
                _ => format!("{}{}[{number}]", self.path, stem.trim_end()),
            };
            self.cost += SIGNAL_COST / 2 + path.len();
            let position = if left < right { width - 1 - bit } else { bit };
            self.channels.push(Channel {
                path,
                name_at: self.path.len(),
                in_vector: (width > 1).then_some(VectorBit {
                    position: position as u8,
                    width: width as u8,
                }),
                source: (identifier.clone(), bit),
            });
        }
        Some(())
    }
}

/// The timescale is not the sample period. Only the writer's own words tell that.
fn note_writer(words: &str, context: &mut Context<'_>) {
    context.facts.from_power_on |= words == POWER_ON_MARK;
    context.facts.ordered |= words.starts_with(WRITER_MARK);
    if context.facts.ordered || words.contains("wokwi") {
        context.state(Sampling::Exact);
    } else if let Some(Ok(rate)) = words
        .split_once("channels at ")
        .map(|(_, rate)| parse_rate(rate))
    {
        context.state(Sampling::Rate(rate));
    }
}
