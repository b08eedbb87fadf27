//! The value change dump of IEEE 1364, as analysers and simulators write it.
//!
//! The `vcd` crate keeps a header of any size and recurses into its scopes, which a file could use
//! to break our memory bound.

use std::collections::HashSet;
use std::io::Read;
use std::rc::Rc;

use super::Context;
use super::text::Text;
use crate::capture::error::Stop;
use crate::capture::event::{Event, Sampling, Seen};
use crate::capture::pins::{Channel, Wiring};
use crate::capture::units::{split_unit, time_unit};
use crate::capture::{Error, ErrorKind, parse_rate};
use crate::encoding::quoted;
use crate::record::{POWER_ON_MARK, WRITER_MARK};
use crate::wire::Levels;

const DECLARATIONS: [&str; 6] = [
    "$date",
    "$version",
    "$comment",
    "$timescale",
    "$scope",
    "$var",
];
/// What the declarations may take in memory: about 150,000 signals.
const HEADER_BUDGET: usize = 24 << 20;
const SIGNAL_COST: usize = 128;
/// A wider vector is no display's bus.
const WIDEST_BUS: usize = 16;
/// Enough of a declaration for any purpose but a comment's.
const LONGEST_DECLARATION: usize = 4096;

pub(super) fn is_declaration(line: &str) -> bool {
    let word = line.split_whitespace().next().unwrap_or_default();
    DECLARATIONS
        .iter()
        .any(|known| word.eq_ignore_ascii_case(known))
}

/// An identifier, and a bit of its value from the right.
type Signal = (Rc<str>, usize);

pub(super) fn read(mut text: Text<impl Read>, context: &mut Context<'_>) -> Result<(), Stop> {
    let header = Header::read(&mut text, context)?;
    let wiring = context.wire(&header.channels)?;
    let mut dump = Dump {
        levels: wiring.resting,
        wiring,
        identifiers: header.identifiers,
        now: None,
        changed: 0,
        began: false,
    };
    let mut value = String::new();
    while let Some((line, word)) = text.word()? {
        let damaged = |cause: &str| Error::damaged(line, format!("{} {cause}", quoted(word)));
        match word.as_bytes().first() {
            None => {}
            Some(b'#') => {
                let at = header.tick.and_then(|tick| tick.times(&word[1..]));
                let at = at.ok_or_else(|| damaged("is not a time, or is too late"))?;
                if Some(at) < dump.now {
                    return Err(damaged("is earlier than the time before it").into());
                }
                dump.advance(at, context)?;
            }
            Some(
                b'0' | b'1' | b'x' | b'X' | b'z' | b'Z' | b'u' | b'U' | b'w' | b'W' | b'l' | b'L'
                | b'h' | b'H' | b'-',
            ) if word.len() > 1 => {
                dump.change(line, &word[..1], &word[1..], context)?;
            }
            Some(b'b' | b'B' | b'r' | b'R' | b's' | b'S' | b'0' | b'1') => {
                value.clear();
                value.push_str(word.strip_prefix(['b', 'B']).unwrap_or(word));
                let cut =
                    || Error::damaged(line, "the file ends between a value and its identifier");
                let (line, identifier) = text.word()?.ok_or_else(cut)?;
                dump.change(line, &value, identifier, context)?;
            }
            Some(b'$') => match word.to_ascii_lowercase().as_str() {
                "$end" if context.facts.ordered => dump.give(context)?,
                "$end" | "$dumpvars" | "$dumpall" | "$dumpon" | "$dumpoff" => {}
                _ => drop(words_to_end(&mut text)?),
            },
            _ => return Err(damaged("is not a time or a change of value").into()),
        }
    }
    match dump.now {
        Some(_) => dump.give(context),
        None => Ok(()),
    }
}

/// The words up to `$end`, with single spaces between them.
fn words_to_end(text: &mut Text<impl Read>) -> Result<String, Error> {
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
struct Tick(u64, u64);

impl Tick {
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

    fn times(self, ticks: &str) -> Option<u64> {
        let product = ticks.parse::<u64>().ok()?.checked_mul(self.0)?;
        Some(product / self.1 + u64::from(product % self.1 * 2 >= self.1))
    }
}

#[derive(Default)]
struct Header {
    tick: Option<Tick>,
    channels: Vec<Channel<Signal>>,
    identifiers: HashSet<Rc<str>>,
    /// The open scopes, each with a dot after it, and where each begins.
    path: String,
    scopes: Vec<usize>,
    cost: usize,
}

impl Header {
    fn read(text: &mut Text<impl Read>, context: &mut Context<'_>) -> Result<Self, Error> {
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
            let words = words_to_end(text)?;
            let malformed =
                || Error::damaged(line, format!("{} is not a valid {keyword}", quoted(&words)));
            match keyword.as_str() {
                "$enddefinitions" if header.tick.is_some() => return Ok(header),
                "$enddefinitions" => {
                    return Err(Error::damaged(
                        line,
                        "there is no $timescale, so the times have no unit",
                    ));
                }
                "$timescale" => header.tick = Some(Tick::parse(&words).ok_or_else(malformed)?),
                "$var" => header.declare(&words).ok_or_else(malformed)?,
                "$scope" => {
                    header.scopes.push(header.path.len());
                    header
                        .path
                        .extend([words.split_once(' ').map_or("", |(_, name)| name), "."]);
                    header.cost += SIGNAL_COST + words.len();
                }
                "$upscope" => header.path.truncate(header.scopes.pop().unwrap_or(0)),
                "$version" | "$comment" => note_writer(&words.to_ascii_lowercase(), context),
                _ => {}
            }
            if header.cost > HEADER_BUDGET {
                let cause = "too many signals are declared: dump only the display's";
                return Err(Error::new(ErrorKind::TooLarge, cause).on_line(line));
            }
        }
    }

    /// Takes `wire 1 ! name`, or `wire 4 # data [7:4]`.
    fn declare(&mut self, words: &str) -> Option<()> {
        let mut words = words.splitn(4, ' ');
        let (kind, width) = (words.next()?, words.next()?.parse::<usize>().ok()?);
        let (identifier, name) = (Rc::<str>::from(words.next()?), words.next()?);
        self.cost += SIGNAL_COST / 2 + identifier.len();
        self.identifiers.insert(identifier.clone());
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
            self.channels.push(Channel {
                path,
                name_at: self.path.len(),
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

struct Dump {
    wiring: Wiring<Signal>,
    identifiers: HashSet<Rc<str>>,
    levels: Levels,
    now: Option<u64>,
    /// The lines that changed since levels were last given.
    changed: u32,
    /// The first state has been given.
    began: bool,
}

impl Dump {
    fn advance(&mut self, at: u64, context: &mut Context<'_>) -> Result<(), Stop> {
        // Wokwi repeats a time for each change.
        if self.now.is_some_and(|now| now != at) {
            self.give(context)?;
        } else if self.now.is_none() && self.changed != 0 && at > 0 {
            // Values before any time are those at time zero.
            self.give(context)?;
        }
        self.now = Some(at);
        Ok(())
    }

    fn give(&mut self, context: &mut Context<'_>) -> Result<(), Stop> {
        (self.changed, self.began) = (0, true);
        let at = self.now.unwrap_or(0);
        (context.sink)(Event {
            at,
            seen: Seen::Levels(self.levels),
        })
    }

    fn change(
        &mut self,
        line: usize,
        value: &str,
        identifier: &str,
        context: &mut Context<'_>,
    ) -> Result<(), Stop> {
        let (mut levels, mut wired) = (self.levels, 0);
        for (role, (_, bit)) in self
            .wiring
            .lines
            .iter()
            .filter(|(_, (known, _))| **known == *identifier)
        {
            wired |= role.mask();
            // A short vector is filled on the left with zeros, or with its first digit if that is x or z.
            let fill = value
                .bytes()
                .next()
                .map(|first| if first == b'1' { b'0' } else { first });
            match value
                .bytes()
                .rev()
                .nth(*bit)
                .or(fill)
                .map(|digit| digit.to_ascii_lowercase())
            {
                Some(b'0' | b'l') => levels.set(role.mask(), false),
                Some(b'1' | b'h') => levels.set(role.mask(), true),
                Some(b'z') => levels.set(role.mask(), self.wiring.resting.is_high(*role)),
                Some(b'x' | b'u' | b'w' | b'-') => {}
                _ => {
                    return Err(Error::damaged(
                        line,
                        format!("{} is not a logic value", quoted(value)),
                    )
                    .into());
                }
            }
        }
        if wired == 0 && !self.identifiers.contains(identifier) {
            return Err(Error::damaged(
                line,
                format!("no $var declares the identifier {}", quoted(identifier)),
            )
            .into());
        }
        let edges = if self.began {
            levels.0 ^ self.levels.0
        } else {
            wired
        };
        // A second change at one time is a pulse, which one sample would hide.
        if self.began && edges & self.changed != 0 {
            self.give(context)?;
        }
        (self.levels, self.changed) = (levels, self.changed | edges);
        if self.began && context.facts.ordered {
            self.give(context)?;
        }
        Ok(())
    }
}
