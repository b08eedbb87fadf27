//! What a channel's name says of its role.

use crate::wire::Role::{self, *};

const DISPLAYS: [&str; 9] = [
    "display", "disp", "lcd", "glcd", "oled", "tft", "panel", "screen", "ssd",
];
const BUSES: [&str; 3] = ["spi", "i2c", "iic"];
/// What HDL styles, synthesis tools and instruments put around a name.
const ORNAMENTS: [&str; 15] = [
    "i", "o", "io", "out", "obuf", "ibuf", "pad", "pin", "reg", "r", "q", "w", "s", "tb", "v",
];
/// Names that any design may have for signals of its own.
const GENERAL: [&str; 14] = [
    "clk", "clock", "data", "dat", "en", "enable", "ce", "sel", "select", "we", "write", "oe",
    "read", "rst",
];
/// As in `R/W WR`.
const MOST_WORDS: usize = 4;
const LONGEST_ROLE: usize = "nchipselect".len();

/// Without case and punctuation, so that `CS#`, `/cs` and `D/C` need no entries of their own.
pub(in crate::capture) fn plain(name: &str) -> String {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// `lcd2` is an `lcd`.
fn unnumbered(word: &str) -> &str {
    word.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// `LCDCS_N` has `lcd`, `cs` and `n`.
fn words(name: &str) -> Vec<String> {
    let words = name.split(|c: char| !c.is_alphanumeric());
    let mut words = Vec::from_iter(words.filter(|word| !word.is_empty()).map(plain));
    if let Some(first) = words.first_mut()
        && let Some(stem) = DISPLAYS
            .iter()
            .chain(&BUSES)
            .find(|&s| first.starts_with(s))
        && unnumbered(first).len() > stem.len()
    {
        let rest = first.split_off(stem.len());
        words.insert(1, rest);
    }
    words
}

/// Whose line it is, by what comes before the role in its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    /// `lcd_sck`
    Display,
    /// `spi1_sck`
    Bus,
    /// `sck`
    Unnamed,
    /// `flash_sck`
    Other,
}

impl Owner {
    fn of(prefix: &[&str]) -> Self {
        let mut stems = prefix.iter().rev().map(|word| unnumbered(word));
        match stems.find(|stem| !BUSES.contains(stem)) {
            Some(stem) if DISPLAYS.contains(&stem) => Self::Display,
            Some(_) => Self::Other,
            None if prefix.is_empty() => Self::Unnamed,
            None => Self::Bus,
        }
    }
}

/// How a name is like a role's.
#[derive(Clone, Debug)]
pub(super) struct Likeness {
    pub(super) prefix: String,
    pub(super) owner: Owner,
    /// `clk`, and not `sclk`.
    pub(super) is_general: bool,
    /// `cs_n` or `cs_o`, and not `cs`.
    pub(super) is_decorated: bool,
    /// `sclk`, and not `sck`.
    pub(super) is_other_name: bool,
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

    /// For D0 to D7.
    pub(super) fn data_bit(self) -> Option<u32> {
        self.name().strip_prefix('d')?.parse().ok()
    }

    pub(super) fn may_be_absent(self) -> bool {
        matches!(self, Cs | Rw | Rd | Reset | Miso)
    }

    fn is_called(self, name: &str) -> bool {
        let stem = unnumbered(name);
        let is_data_line = ["db", "data", "dat", "dq", "bus"].contains(&stem)
            && self.name().strip_prefix('d') == Some(&name[stem.len()..]);
        name == self.name() || self.other_names().contains(&name) || is_data_line
    }

    fn is_active_low(self) -> bool {
        matches!(self, Cs | Wr | Rd | Reset)
    }

    /// `None` if `name` is not like this role's at all.
    pub(super) fn likeness(self, name: &str) -> Option<Likeness> {
        likeness(name, self.is_active_low(), |core| {
            self.is_called(core).then_some(self)
        })
    }
}

/// A quick first sieve, as a design has thousands of signals.
pub(super) fn may_be_any_of(roles: &[Role], name: &str) -> bool {
    let role_called = |core: &str| roles.iter().copied().find(|role| role.is_called(core));
    likeness(name, true, role_called).is_some()
}

/// Looks for the longest run of words at the end of `name` that `role_called` knows.
fn likeness(
    name: &str,
    is_active_low: bool,
    role_called: impl Fn(&str) -> Option<Role>,
) -> Option<Likeness> {
    // A vector's bit belongs to the role, whatever stands between them: `data_o[3]`.
    let bit = name
        .strip_suffix(']')
        .and_then(|rest| rest.rsplit_once('['));
    let (name, bit) = match bit {
        Some((stem, "0:0")) => (stem, ""),
        Some((stem, bit)) if bit.parse::<u32>().is_ok() => (stem, bit),
        _ => (name, ""),
    };
    let is_ornament = |word: &str| {
        ORNAMENTS.contains(&word)
            || is_active_low && matches!(word, "n" | "b")
            || word != "ch" && unnumbered(word) == "ch"
    };
    let words = words(name);
    let ornaments = words.iter().rev().take_while(|word| is_ornament(word));
    let ends = (words.len() - ornaments.count()..=words.len()).rev();
    let mut spans =
        ends.flat_map(|end| (end.saturating_sub(MOST_WORDS)..end).map(move |start| (start, end)));
    spans.find_map(|(start, end)| {
        let written = words[start..end].concat() + bit;
        if written.len() > LONGEST_ROLE {
            return None;
        }
        let unmarked = [written.strip_prefix('n'), written.strip_suffix(['n', 'b'])];
        let unmarked = unmarked.into_iter().flatten().filter(|_| is_active_low);
        let mut readings = [written.as_str()].into_iter().chain(unmarked);
        let (core, role) = readings.find_map(|core| Some((core, role_called(core)?)))?;
        let before = words[..start].iter().map(String::as_str);
        let prefix = Vec::from_iter(before.filter(|word| !is_ornament(word)));
        Some(Likeness {
            prefix: prefix.concat(),
            owner: Owner::of(&prefix),
            is_general: core == "reset" || GENERAL.contains(&unnumbered(core)),
            is_decorated: core != written || prefix.len() + end - start < words.len(),
            is_other_name: core != role.name(),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_has_an_owner_before_its_role() {
        for (role, name, owner) in [
            (Cs, "CS#", Some(Owner::Unnamed)),
            (Cs, "o_cs_n", Some(Owner::Unnamed)),
            (Cs, "LCDCSN", Some(Owner::Display)),
            (Cs, "sd_cs", Some(Owner::Other)),
            (Rw, "R/W", Some(Owner::Unnamed)),
            (Sck, "CH2 SCK", Some(Owner::Unnamed)),
            (Sck, "spi1_sclk_OBUF", Some(Owner::Bus)),
            (Sck, "main_lcd_spi_clk", Some(Owner::Display)),
            (Sck, "sck_count", None),
            (E, "lcd_backlight_en", Some(Owner::Other)),
            (D3, "display_data_o[3]", Some(Owner::Display)),
            (D3, "lcd_data[13]", None),
        ] {
            let found = role.likeness(name).map(|likeness| likeness.owner);
            assert_eq!(found, owner, "{name}");
        }
    }
}
