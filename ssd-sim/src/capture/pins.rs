//! Finds the channel for each role of a bus.

use super::Error;
use super::error::some_of;
use crate::Interface;
use crate::encoding::quoted;
use crate::wire::Levels;
use crate::wire::Role::{self, *};

/// What `--pin` takes for a line that is tied off, whatever the file's channels are called.
const TIED_OFF: &str = "none";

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

impl Role {
    fn other_names(self) -> &'static [&'static str] {
        match self {
            Scl | Sck => &["scl", "sck", "sclk", "clk", "clock"],
            Sda => &["sdain", "data", "dat"],
            Mosi => &[
                "sda", "sid", "sdi", "si", "sdin", "din", "copi", "pico", "data", "dat",
            ],
            Miso => &["sod", "cipo", "poci"],
            Cs => &[
                "ss",
                "ce",
                "cs0",
                "cs1",
                "sce",
                "chipselect",
                "select",
                "sel",
                "enable",
            ],
            Dc => &["rs", "a0", "cd", "dcx", "di"],
            E => &["en", "enable", "erd"],
            Rw => &["rwwr", "rnw"],
            Wr => &["we", "wrx", "rwwr", "write"],
            Rd => &["oe", "rdx", "erd", "read"],
            Reset => &["rst", "res", "resx", "xres"],
            _ => &[],
        }
    }

    /// How well a name fits: 0 is best.
    fn fit(self, name: &str) -> Option<u8> {
        let name = plain(name);
        let fit = |name: &str| {
            let data_line = ["db", "data"]
                .iter()
                .find_map(|stem| name.strip_prefix(stem));
            let other = self.other_names().contains(&name)
                || data_line.is_some_and(|bit| self.name().strip_prefix('d') == Some(bit));
            (name == self.name()).then_some(0).or(other.then_some(1))
        };
        let decorated = || {
            let stems = ["lcd", "disp", "display", "spi", "i2c"];
            let rest = stems.iter().rev().find_map(|stem| name.strip_prefix(stem));
            let name = rest.unwrap_or(&name);
            let active_low = matches!(self, Cs | Wr | Rd | Reset);
            let bare = [name.strip_prefix('n'), name.strip_suffix(['n', 'b'])];
            fit(name).or_else(|| {
                bare.into_iter()
                    .flatten()
                    .filter(|_| active_low)
                    .find_map(fit)
            })
        };
        fit(&name).or_else(|| decorated().map(|fit| fit + 2))
    }

    fn may_be_absent(self) -> bool {
        matches!(self, Cs | Rw | Rd | Reset | Miso)
    }
}

/// Without case and punctuation, so that `CS#`, `/cs` and `D/C` need no entries of their own.
pub(super) fn plain(name: &str) -> String {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// One of a file's channels.
pub(super) struct Channel<S> {
    /// With its scopes before it, if the format has them.
    pub(super) path: String,
    /// Where the name begins in `path`.
    pub(super) name_at: usize,
    /// Where the reader finds its levels. Channels with one source are the same wire.
    pub(super) source: S,
}

impl<S> Channel<S> {
    pub(super) fn new(name: impl Into<String>, source: S) -> Self {
        Self {
            path: name.into(),
            name_at: 0,
            source,
        }
    }

    fn name(&self) -> &str {
        &self.path[self.name_at..]
    }

    /// How well the user's word for a channel fits: 0 is best.
    fn fit(&self, word: &str) -> Option<u8> {
        let (name, plain_word) = (plain(self.name()), plain(word));
        let number = ["channel", "ch", "d"]
            .iter()
            .find_map(|stem| name.strip_prefix(stem));
        let ways = [
            self.path == word,
            self.name() == word,
            name == plain_word,
            plain(&self.path) == plain_word,
            number == Some(&plain_word) && plain_word.parse::<u8>().is_ok(),
        ];
        (0..).zip(ways).find_map(|(fit, fits)| fits.then_some(fit))
    }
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
    ) -> Result<Self, Error> {
        let listed = |cause: String| {
            let names = some_of(channels.iter().map(Channel::name));
            Error::options(format!("{cause}. The file's channels are: {names}"))
        };
        let (mut lines, mut settled) = (Vec::<(Role, S)>::new(), Vec::new());
        for (role, word) in pins {
            let role = role_named(bus, role)?;
            if settled.contains(&role) {
                return Err(Error::options(format!("--pin gives {} twice", role.name())));
            }
            settled.push(role);
            match best(role, channels.iter(), |channel| channel.fit(word))? {
                Some(source) => lines.push((role, source)),
                None if word.eq_ignore_ascii_case(TIED_OFF) => {}
                None => return Err(listed(format!("no channel is called {}", quoted(word)))),
            }
        }
        for &role in bus.roles().iter().filter(|role| !settled.contains(role)) {
            let free =
                |channel: &&Channel<S>| lines.iter().all(|(_, taken)| *taken != channel.source);
            let found = best(role, channels.iter().filter(free), |channel| {
                role.fit(channel.name())
            })?;
            lines.extend(found.map(|source| (role, source)));
        }

        let mut wiring = Self {
            lines,
            resting: Levels(
                [Scl, Sda, Miso, Wr, Rd, Reset]
                    .iter()
                    .map(|role| role.mask())
                    .sum(),
            ),
        };
        let wired = wiring.mask();
        wiring.resting.0 |= wired & Cs.mask();
        let missing = bus
            .roles()
            .iter()
            .filter(|role| wired & role.mask() == 0 && !role.may_be_absent());
        match missing.clone().next() {
            None => Ok(wiring),
            Some(first) => Err(listed(format!(
                "no channel is named like {}: add --pin {}=CHANNEL",
                some_of(missing.map(|role| role.name())),
                first.name()
            ))),
        }
    }

    pub(super) fn mask(&self) -> u32 {
        self.lines.iter().map(|(role, _)| role.mask()).sum()
    }
}

pub(super) fn role_named(bus: Interface, name: &str) -> Result<Role, Error> {
    let roles = bus.roles().iter().copied();
    let fitting = roles
        .clone()
        .filter_map(|role| Some((role.fit(name)?, role)));
    let best = fitting.min_by_key(|&(fit, _)| fit).map(|(_, role)| role);
    best.ok_or_else(|| {
        Error::options(format!(
            "the {} bus has no role {}. Its roles are: {}",
            bus_names(&[bus]),
            quoted(name),
            some_of(roles.map(Role::name))
        ))
    })
}

/// The source that fits best. It is an error if another fits as well.
fn best<'a, S: Clone + PartialEq + 'a>(
    role: Role,
    channels: impl Iterator<Item = &'a Channel<S>>,
    fit: impl Fn(&Channel<S>) -> Option<u8>,
) -> Result<Option<S>, Error> {
    let mut fitting = Vec::from_iter(channels.filter_map(|channel| Some((fit(channel)?, channel))));
    let least = fitting.iter().map(|&(fit, _)| fit).min();
    fitting.retain(|&(fit, _)| Some(fit) == least);
    let Some((_, first)) = fitting.first() else {
        return Ok(None);
    };
    if fitting
        .iter()
        .any(|(_, other)| other.source != first.source)
    {
        return Err(Error::options(format!(
            "several channels could be {0}: {1}. Choose with --pin {0}=CHANNEL",
            role.name(),
            some_of(fitting.iter().map(|(_, channel)| &channel.path))
        )));
    }
    Ok(Some(first.source.clone()))
}
