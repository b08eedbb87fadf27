//! Gives each role its channel: by the user's word, or else by name.

use std::collections::HashSet;

use super::channel::{Channel, channel_list};
use super::names::{Likeness, Owner};
use super::role_named;
use crate::Interface;
use crate::capture::Error;
use crate::capture::error::{printable, some_of};
use crate::capture::event::Facts;
use crate::encoding::quoted;
use crate::wire::Role;

/// What `--pin` takes for a line that is tied off, whatever the file's channels are called.
const TIED_OFF: &str = "none";
/// What `--pin` takes for all the data lines of a parallel bus.
const DATA_BUS: [&str; 3] = ["data", "d", "db"];

pub(super) struct Choice<'a, S> {
    bus: Interface,
    channels: &'a [Channel<S>],
    /// Those whose names could earn them a role.
    candidates: Vec<&'a Channel<S>>,
    /// The roles that are settled. Some have no channel.
    settled: Vec<(Role, Option<&'a Channel<S>>)>,
}

impl<'a, S: PartialEq> Choice<'a, S> {
    pub(super) fn new(bus: Interface, channels: &'a [Channel<S>]) -> Self {
        Self {
            bus,
            channels,
            candidates: channels
                .iter()
                .filter(|channel| channel.may_have_a_role(bus))
                .collect(),
            settled: Vec::new(),
        }
    }

    /// Takes `--pin ROLE=WORD`.
    pub(super) fn pin(&mut self, role: &str, word: &str) -> Result<(), Error> {
        if self.bus.is_parallel() && DATA_BUS.contains(&role.to_lowercase().as_str()) {
            return self.pin_data_bus(word);
        }
        let role = role_named(self.bus, role)?;
        let fit = |channel: &Channel<S>| Some((channel.fit(word)?, channel.depth()));
        match best(role, self.channels.iter(), fit)? {
            None if !word.eq_ignore_ascii_case(TIED_OFF) => {
                Err(self.unfit(format!("no channel is called {}", quoted(word))))
            }
            channel => self.settle(role, channel),
        }
    }

    /// As many lines as the bus has are taken in order. Of more, each goes by its number.
    fn pin_data_bus(&mut self, word: &str) -> Result<(), Error> {
        let (stem, range) = word.split_once('[').unwrap_or((word, ""));
        let ends = range.trim_end_matches(']').split_once(':');
        let ends = ends.and_then(|(left, right)| left.parse().ok().zip(right.parse().ok()));
        let (left, right) = ends.unwrap_or((u32::MAX, 0));
        let mut numbers = Vec::from_iter(self.channels.iter().filter_map(|c| c.number_in(stem)));
        numbers.retain(|number| (left.min(right)..=left.max(right)).contains(number));
        numbers.sort_unstable();
        numbers.dedup();

        let roles = self.bus.roles().iter();
        let lines = Vec::from_iter(roles.filter_map(|&role| Some((role, role.data_bit()?))));
        for (index, &(role, bit)) in lines.iter().enumerate() {
            let number = match numbers.len() == lines.len() {
                true => numbers.get(index),
                false => numbers.iter().find(|&&number| number == bit),
            };
            let fit = |channel: &Channel<S>| {
                (channel.number_in(stem)? == *number?).then(|| channel.depth())
            };
            let channel = best(role, self.channels.iter(), fit)?.ok_or_else(|| {
                let (word, count) = (quoted(word), lines.len());
                self.unfit(format!("{word} is not a vector of the {count} data lines"))
            })?;
            self.settle(role, Some(channel))?;
        }
        Ok(())
    }

    fn settle(&mut self, role: Role, channel: Option<&'a Channel<S>>) -> Result<(), Error> {
        if self.is_settled(role) {
            return Err(Error::options(format!("--pin gives {} twice", role.name())));
        }
        self.settled.push((role, channel));
        Ok(())
    }

    fn is_settled(&self, role: Role) -> bool {
        self.settled.iter().any(|&(settled, _)| settled == role)
    }

    pub(super) fn channel(&self, role: Role) -> Option<&'a Channel<S>> {
        self.settled.iter().find(|(settled, _)| *settled == role)?.1
    }

    fn is_free(&self, channel: &Channel<S>) -> bool {
        let mut taken = self.settled.iter().filter_map(|(_, taken)| *taken);
        taken.all(|taken| taken.source != channel.source)
    }

    fn free(&self) -> impl Iterator<Item = &'a Channel<S>> {
        let candidates = self.candidates.iter().copied();
        candidates.filter(|channel| self.is_free(channel))
    }

    /// Settles the roles that no `--pin` gave. The clock comes first, and the others are sought
    /// beside it.
    pub(super) fn go_by_names(&mut self, facts: &mut Facts) -> Result<(), Error> {
        if !self.is_settled(self.bus.clock()) {
            let clock = self.clock_by_name(facts.is_of_design)?;
            self.settle(self.bus.clock(), clock)?;
        }
        let clock = self.channel(self.bus.clock());
        let scope = clock.map_or("", Channel::scope);
        let family = clock.and_then(|clock| clock.likeness(self.bus.clock(), self.bus));
        let family = family.map(|likeness| likeness.prefix).unwrap_or_default();
        let is_spare_clock = |channel| self.is_free(channel) && channel.is_system_clock();
        let is_of_design = facts.is_of_design || self.channels.iter().any(is_spare_clock);

        for &role in self.bus.roles() {
            if self.is_settled(role) {
                continue;
            }
            let rank = |channel: &Channel<S>| {
                let likeness = channel.likeness(role, self.bus)?;
                let kinship = match likeness.owner {
                    Owner::Display if likeness.prefix == family => 0,
                    Owner::Display => 1,
                    Owner::Unnamed if likeness.is_general => 5,
                    _ if likeness.prefix == family => 2,
                    Owner::Unnamed => 3,
                    Owner::Bus => 4,
                    Owner::Other => return None,
                };
                let is_apart = channel.scope() != scope;
                Some((
                    kinship,
                    likeness.is_general,
                    is_apart,
                    plainness(channel, &likeness),
                ))
            };
            let is_the_designs = |channel: &Channel<S>| {
                let likeness = channel.likeness(role, self.bus);
                let is_bare =
                    likeness.is_some_and(|it| it.is_general && it.owner == Owner::Unnamed);
                is_of_design && role.may_be_absent() && is_bare
            };
            let free = self.free().filter(|channel| !is_the_designs(channel));
            let found = best(role, free, rank)?;
            if found.is_none()
                && let Some(left) = self.free().find(|channel| is_the_designs(channel))
            {
                facts.tell(format!(
                    "{0} is taken for the design's own, and not the display's; if it is the \
                     display's, add --pin {1}={0}",
                    printable(&left.path),
                    role.name()
                ));
            }
            self.settle(role, found)?;
        }
        Ok(())
    }

    fn clock_by_name(&self, is_of_design: bool) -> Result<Option<&'a Channel<S>>, Error> {
        let clock = self.bus.clock();
        let whole_buses = self.prefixes_of_whole_buses();
        best(clock, self.free(), |channel| {
            let likeness = channel.likeness(clock, self.bus)?;
            // On an analyser, `clk` is as good a name as `sclk`. In a design it is not.
            let is_doubtful = if is_of_design {
                likeness.is_general
            } else {
                likeness.is_other_name
            };
            let claim = match likeness.owner {
                Owner::Display => 0,
                Owner::Unnamed if !is_doubtful => 1,
                Owner::Bus => 2,
                Owner::Other if !whole_buses.contains(&likeness.prefix) => return None,
                Owner::Other if is_of_design => 3,
                Owner::Unnamed => 4,
                Owner::Other => 5,
            };
            Some((claim, is_doubtful, plainness(channel, &likeness)))
        })
    }

    /// An unknown prefix counts only if it has every line that the bus needs.
    fn prefixes_of_whole_buses(&self) -> HashSet<String> {
        let needed = self.bus.roles().iter().filter(|role| !role.may_be_absent());
        let prefixes = needed.map(|&role| {
            let alike = self
                .candidates
                .iter()
                .filter_map(|c| c.likeness(role, self.bus));
            HashSet::from_iter(alike.map(|likeness| likeness.prefix))
        });
        prefixes
            .reduce(|all, next| &all & &next)
            .unwrap_or_default()
    }

    pub(super) fn unfit(&self, cause: String) -> Error {
        Error::options(format!("{cause}. {}", channel_list(self.channels)))
    }
}

/// Decides between names that are otherwise as good. A port has a copy in each scope that it passes.
fn plainness<S>(channel: &Channel<S>, likeness: &Likeness) -> (bool, bool, usize) {
    (
        likeness.is_decorated,
        likeness.is_other_name,
        channel.depth(),
    )
}

/// The channel of the lowest rank. It is an error if another wire has the same.
fn best<'a, S: PartialEq, R: Ord + Copy>(
    role: Role,
    channels: impl Iterator<Item = &'a Channel<S>>,
    rank: impl Fn(&Channel<S>) -> Option<R>,
) -> Result<Option<&'a Channel<S>>, Error> {
    let mut ranked = Vec::from_iter(channels.filter_map(|channel| Some((rank(channel)?, channel))));
    let lowest = ranked.iter().map(|&(rank, _)| rank).min();
    ranked.retain(|&(rank, _)| Some(rank) == lowest);
    let first = ranked.first().map(|&(_, channel)| channel);
    let source = first.map(|channel| &channel.source);
    if ranked
        .iter()
        .any(|(_, other)| Some(&other.source) != source)
    {
        return Err(Error::options(format!(
            "several channels could be {0}: {1}. Choose with --pin {0}=CHANNEL",
            role.name(),
            some_of(ranked.iter().map(|(_, channel)| &channel.path))
        )));
    }
    Ok(first)
}
