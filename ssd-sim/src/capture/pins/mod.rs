//! Finds the channel for each role of a bus.

mod channel;
mod choice;
mod names;

pub(super) use channel::{Channel, VectorBit, channel_list};
pub(super) use names::plain;

use super::Error;
use super::error::{printable, some_of};
use super::event::Facts;
use crate::Interface;
use crate::encoding::quoted;
use crate::wire::Levels;
use crate::wire::Role::{self, *};
use choice::Choice;
use names::Owner;

const BUSES: [(&str, Interface); 9] = [
    ("i2c", Interface::I2c),
    ("four-wire", Interface::FourWire),
    ("nine-bit", Interface::NineBit),
    ("length-prefixed", Interface::LengthPrefixed),
    ("start-byte", Interface::StartByte),
    ("6800", Interface::Parallel6800),
    ("8080", Interface::Parallel8080),
    ("6800-4bit", Interface::Nibble6800),
    ("8080-4bit", Interface::Nibble8080),
];

/// Each bus with the name that `ssd-sim replay --bus` takes.
pub fn buses() -> impl Iterator<Item = (&'static str, Interface)> {
    BUSES.into_iter()
}

pub(super) fn bus_names(wanted: &[Interface]) -> String {
    some_of(
        buses()
            .filter(|(_, bus)| wanted.contains(bus))
            .map(|(name, _)| name),
    )
}

/// The source of each role that has a channel.
pub(super) struct Wiring<S> {
    pub(super) lines: Vec<(Role, S)>,
    /// Where a line is until the file gives its level, and for good if it has no channel.
    pub(super) resting: Levels,
}

impl<S: Clone + PartialEq> Wiring<S> {
    pub(super) fn new(
        bus: Interface,
        pins: &[(String, String)],
        channels: &[Channel<S>],
        facts: &mut Facts,
    ) -> Result<Self, Error> {
        let mut choice = Choice::new(bus, channels);
        for (role, word) in pins {
            choice.pin(role, word)?;
        }
        choice.go_by_names(facts)?;

        let chosen = bus.roles().iter().map(|&role| (role, choice.channel(role)));
        let missing = chosen
            .clone()
            .filter(|(role, channel)| channel.is_none() && !role.may_be_absent())
            .map(|(role, _)| role.name());
        if let Some(first) = missing.clone().next() {
            let first = match first.strip_prefix('d').map(str::parse::<u8>) {
                Some(Ok(_)) => format!("{first}=CHANNEL or --pin data=VECTOR"),
                _ => format!("{first}=CHANNEL"),
            };
            let missing = some_of(missing);
            return Err(choice.unfit(format!(
                "no channel is named like {missing}: add --pin {first}"
            )));
        }
        let lines = chosen
            .clone()
            .filter_map(|(role, channel)| Some((role, channel?.source.clone())));
        let lines = Vec::from_iter(lines);
        facts.wired = lines.iter().map(|(role, _)| role.mask()).sum();
        let label = channel::labeller(channels);
        facts.channels = Vec::from_iter(
            chosen.map(|(role, channel)| (role, channel.map(|channel| printable(label(channel))))),
        );
        let high: u32 = [Scl, Sda, Miso, Wr, Rd, Reset].map(Role::mask).iter().sum();
        let resting = Levels(high | facts.wired & Cs.mask());
        Ok(Self { lines, resting })
    }
}

pub(super) fn role_named(bus: Interface, name: &str) -> Result<Role, Error> {
    let roles = bus.roles().iter().copied();
    let alike = roles
        .clone()
        .filter_map(|role| Some((role.likeness(name)?, role)));
    let best = alike
        .filter(|(likeness, _)| likeness.owner != Owner::Other)
        .min_by_key(|(likeness, _)| (likeness.is_decorated, likeness.is_other_name));
    best.map(|(_, role)| role).ok_or_else(|| {
        Error::options(format!(
            "the {} bus has no role {}. Its roles are: {}",
            bus_names(&[bus]),
            quoted(name),
            some_of(roles.map(Role::name))
        ))
    })
}
