//! The changes that follow the declarations.

use std::collections::HashSet;
use std::io::Read;
use std::rc::Rc;

use super::Times;
use super::header::{Signal, words_to_end};
use crate::capture::Error;
use crate::capture::error::Stop;
use crate::capture::formats::Context;
use crate::capture::formats::text::Text;
use crate::capture::pins::Wiring;
use crate::encoding::quoted;
use crate::wire::Levels;

pub(super) struct Dump {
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
    pub(super) fn new(wiring: Wiring<Signal>, identifiers: HashSet<Rc<str>>) -> Self {
        Self {
            levels: wiring.resting,
            wiring,
            identifiers,
            now: None,
            changed: 0,
            began: false,
        }
    }

    pub(super) fn read(
        mut self,
        text: &mut Text<impl Read>,
        times: Times,
        context: &mut Context<'_>,
    ) -> Result<(), Stop> {
        let mut value = String::new();
        while let Some((line, word)) = text.word()? {
            let damaged = |cause: &str| Error::damaged(line, format!("{} {cause}", quoted(word)));
            match word.as_bytes().first() {
                None => {}
                Some(b'#') => {
                    let at = times.of(&word[1..], context.facts.sampling);
                    let at = at.ok_or_else(|| damaged("is not a time, or is too late"))?;
                    if Some(at) < self.now {
                        return Err(damaged("is earlier than the time before it").into());
                    }
                    self.advance(at, context)?;
                }
                Some(
                    b'0' | b'1' | b'x' | b'X' | b'z' | b'Z' | b'u' | b'U' | b'w' | b'W' | b'l'
                    | b'L' | b'h' | b'H' | b'-',
                ) if word.len() > 1 => {
                    self.change(line, &word[..1], &word[1..], context)?;
                }
                Some(b'b' | b'B' | b'r' | b'R' | b's' | b'S' | b'0' | b'1') => {
                    value.clear();
                    value.push_str(word.strip_prefix(['b', 'B']).unwrap_or(word));
                    let cut =
                        || Error::damaged(line, "the file ends between a value and its identifier");
                    let (line, identifier) = text.word()?.ok_or_else(cut)?;
                    self.change(line, &value, identifier, context)?;
                }
                Some(b'$') => match word.to_ascii_lowercase().as_str() {
                    "$end" if context.facts.ordered => self.give(context)?,
                    "$end" | "$dumpvars" | "$dumpall" | "$dumpon" | "$dumpoff" => {}
                    _ => drop(words_to_end(text)?),
                },
                _ => return Err(damaged("is not a time or a change of value").into()),
            }
        }
        match self.now {
            Some(_) => self.give(context),
            None => Ok(()),
        }
    }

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
        context.give(self.now.unwrap_or(0), self.levels)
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
            // A short vector is filled on the left with zeros, or with its leading x or z.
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
