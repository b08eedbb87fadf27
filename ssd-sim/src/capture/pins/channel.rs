//! A file's channels, and the words that a user may have for one.

use std::borrow::Cow;

use super::names::{Likeness, may_be_any_of, plain};
use crate::Interface;
use crate::capture::error::some_of;
use crate::wire::Role;

/// One of a file's channels.
pub(in crate::capture) struct Channel<S> {
    /// With its scopes before it, if the format has them.
    pub(in crate::capture) path: String,
    /// Where the name begins in `path`.
    pub(in crate::capture) name_at: usize,
    pub(in crate::capture) in_vector: Option<VectorBit>,
    /// Where the reader finds its levels. Channels with one source are the same wire.
    pub(in crate::capture) source: S,
}

#[derive(Clone, Copy)]
pub(in crate::capture) struct VectorBit {
    /// From the bit with the lowest number.
    pub(in crate::capture) position: u8,
    pub(in crate::capture) width: u8,
}

impl<S> Channel<S> {
    pub(in crate::capture) fn new(name: impl Into<String>, source: S) -> Self {
        Self {
            path: name.into(),
            name_at: 0,
            in_vector: None,
            source,
        }
    }

    fn name(&self) -> &str {
        &self.path[self.name_at..]
    }

    pub(super) fn scope(&self) -> &str {
        &self.path[..self.name_at]
    }

    /// How many scopes it lies in.
    pub(super) fn depth(&self) -> usize {
        self.scope().matches(['.', '/']).count()
    }

    /// Whether it is named like the clock of a whole design.
    pub(super) fn is_system_clock(&self) -> bool {
        let name = plain(self.name());
        let name = name.strip_prefix("sys").unwrap_or(&name);
        name.starts_with("clk") || name.starts_with("clock")
    }

    /// On a 4-bit bus, a vector of four is D4 to D7 however it is numbered.
    fn name_on(&self, bus: Interface) -> Cow<'_, str> {
        match (self.in_vector, numbered(self.name())) {
            (Some(VectorBit { position, width: 4 }), Some((stem, _))) if bus.has_four_lines() => {
                format!("{stem}[{}]", 4 + position).into()
            }
            _ => self.name().into(),
        }
    }

    pub(super) fn may_have_a_role(&self, bus: Interface) -> bool {
        may_be_any_of(bus.roles(), &self.name_on(bus))
    }

    pub(super) fn likeness(&self, role: Role, bus: Interface) -> Option<Likeness> {
        role.likeness(&self.name_on(bus))
    }

    /// How well the user's word for a channel fits: 0 is best.
    pub(super) fn fit(&self, word: &str) -> Option<u8> {
        let (name, plain_word) = (plain(self.name()), plain(word));
        let first_word = self.name().split(' ').next().map(plain);
        let number = input_number(&name).or_else(|| input_number(&first_word?));
        let ways = [
            self.path == word,
            self.name() == word,
            name == plain_word,
            plain(&self.path) == plain_word,
            self.path.ends_with(word) && self.scope().ends_with(scope_of(word)),
            number.is_some() && number == input_number(&plain_word) && !plain_word.starts_with('d'),
        ];
        (0..).zip(ways).find_map(|(fit, fits)| fits.then_some(fit))
    }

    /// Its number, if it is one of the lines that `word` stands for: `data` for `data[3]`, or `D`
    /// for `D3`.
    pub(super) fn number_in(&self, word: &str) -> Option<u32> {
        let stem_is_word = |text| numbered(text).filter(|(stem, _)| plain(stem) == plain(word));
        let (_, number) = stem_is_word(self.name()).or(stem_is_word(&self.path))?;
        Some(number)
    }
}

/// The 3 of `3`, `D3`, `Channel 3`, and of an oscilloscope's `CH3V`.
fn input_number(plain_name: &str) -> Option<u8> {
    let stems = ["channel", "ch", "d", ""];
    let number = stems.iter().find_map(|s| plain_name.strip_prefix(s))?;
    number.trim_end_matches('v').parse().ok()
}

/// Up to the last separator, or all of a word that has none.
fn scope_of(word: &str) -> &str {
    word.rfind(['.', '/']).map_or(word, |end| &word[..=end])
}

/// Parts `data[3]` or `D3` into a stem and a number.
fn numbered(name: &str) -> Option<(&str, u32)> {
    let name = name.trim_end_matches(']');
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem.trim_end_matches('['), name[stem.len()..].parse().ok()?))
}

/// What messages call a channel among `channels`: its path, unless they all share one scope.
pub(super) fn labeller<S>(channels: &[Channel<S>]) -> fn(&Channel<S>) -> &str {
    match channels
        .windows(2)
        .all(|pair| pair[0].scope() == pair[1].scope())
    {
        true => Channel::name,
        false => |channel| &channel.path,
    }
}

/// For a message. A vector is named once.
pub(in crate::capture) fn channel_list<S>(channels: &[Channel<S>]) -> String {
    let label = labeller(channels);
    let names = channels
        .iter()
        .filter_map(|channel| match channel.in_vector {
            None => Some(label(channel).to_owned()),
            Some(VectorBit { position: 0, width }) => {
                let (stem, lowest) = numbered(label(channel))?;
                let highest = u64::from(lowest) + u64::from(width) - 1;
                Some(format!("{stem}[{highest}:{lowest}]"))
            }
            Some(_) => None,
        });
    format!("The file's channels are: {}", some_of(names))
}
