//! CSV with a column for each channel: sigrok's, Saleae's, and those that follow them.

use std::io::Read;
use std::num::NonZeroU64;

use super::Context;
use super::csv::{Fields, Table, Timeline, time_title};
use crate::capture::error::Stop;
use crate::capture::event::{Event, Sampling, Seen};
use crate::capture::pins::{Channel, Wiring, plain};
use crate::capture::units::scaled;
use crate::capture::{Error, parse_rate};
use crate::encoding::quoted;
use crate::wire::Levels;

pub(super) fn read(
    mut table: Table<impl Read>,
    comments: &[(usize, String)],
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    let (mut names, mut sigrok_rate) = (Vec::new(), None);
    for (line, comment) in comments {
        let (name, value) = comment.split_once(':').unwrap_or_default();
        if plain(name) == "samplerate" && value.trim() != "0 Hz" {
            let rate =
                parse_rate(value).map_err(|error| Error::damaged(*line, error.to_string()))?;
            context.state(Sampling::Rate(rate));
            sigrok_rate = Some(rate);
        } else if plain(name).starts_with("channels") {
            names = Vec::from_iter(
                value
                    .split([',', ';', '\t', '|'])
                    .map(|name| name.trim_matches([' ', '"'])),
            );
            names.retain(|name| !name.is_empty());
        }
    }
    // Without titles, the header is the first row, and a column too many is the time.
    let untitled = table.titles.iter().all(|title| scaled(title, 0).is_some())
        && !table.titles.iter().eq(&names);
    let time = match untitled {
        true => (!names.is_empty() && table.titles.len() > names.len()).then_some((0, None)),
        false => (0..)
            .zip(&table.titles)
            .find_map(|(column, title)| Some((column, time_title(title)?))),
    };
    let columns = (0..table.titles.len()).filter(|&column| Some(column) != time.map(|time| time.0));
    let channels = columns.enumerate().filter_map(|(index, column)| {
        let title = &table.titles[column];
        let name = match names.get(index) {
            _ if !untitled && plain(title) != "logic" => title.clone(),
            Some(name) => name.to_string(),
            None => index.to_string(),
        };
        (!name.is_empty()).then(|| Channel::new(name, column))
    });
    let wiring = context.wire(&Vec::from_iter(channels))?;

    let mut clock = match (time, sigrok_rate) {
        (None, _) => {
            context.state(Sampling::Untimed);
            Clock::Rows(0)
        }
        (Some((column, unit)), Some(rate)) if unit != Some(9) => {
            Clock::Sigrok(SigrokTime::new(column, unit, rate))
        }
        (Some((column, Some(power))), _) => Clock::Column(Timeline::new(column, power)),
        (Some((column, None)), _) if plain(&table.titles[column]).starts_with("sample") => {
            context.state(Sampling::Untimed);
            Clock::Sigrok(SigrokTime::new(column, None, NonZeroU64::MIN))
        }
        (Some(_), _) => {
            let cause = "the time column has no unit: title it like \"Time [s]\" or \"Time [ns]\"";
            return Err(Error::damaged(table.header_line, cause).into());
        }
    };
    let mut levels = wiring.resting;
    let mut more = untitled || table.advance()?;
    while more {
        let at = clock.time(&table.fields, context)?;
        if !table.fields.is_repeat {
            read_levels(&table.fields, &wiring, &mut levels)?;
        }
        (context.sink)(Event {
            at,
            seen: Seen::Levels(levels),
        })?;
        more = table.advance()?;
    }
    Ok(())
}

fn read_levels(fields: &Fields, wiring: &Wiring<usize>, levels: &mut Levels) -> Result<(), Error> {
    for &(role, column) in &wiring.lines {
        let high = match fields.get(column)? {
            "0" => false,
            "1" => true,
            // Logic 2 has no data there.
            "X" | "x" => continue,
            other => match scaled(other, 3) {
                Some(value @ (0 | 1_000)) => value > 0,
                _ => {
                    let cause = format!("{} in column {} is not 0 or 1", quoted(other), column + 1);
                    return Err(fields.damaged(cause));
                }
            },
        };
        levels.set(role.mask(), high);
    }
    Ok(())
}

enum Clock {
    /// There is a row for each sample, and this many have passed.
    Rows(u64),
    Column(Timeline),
    Sigrok(SigrokTime),
}

impl Clock {
    fn time(&mut self, fields: &Fields, context: &mut Context<'_>) -> Result<u64, Error> {
        let index = match self {
            Self::Column(timeline) => return timeline.time(fields, context.facts),
            Self::Rows(passed) => std::mem::replace(passed, *passed + 1),
            Self::Sigrok(column) => column.index(fields, context)?,
        };
        Ok(context.facts.sampling.time_of_sample(index))
    }
}

/// sigrok's time column, which is turned back into the index of the sample.
struct SigrokTime {
    ticks: Timeline,
    ticks_a_second: u128,
    rate: u128,
    /// libsigrok 0.5 starts at one period, and for each sample adds the period with its fraction
    /// cut off. At 24 MHz that loses 1.6%.
    adds_periods: Option<bool>,
}

impl SigrokTime {
    fn new(column: usize, unit: Option<i32>, rate: NonZeroU64) -> Self {
        let rate = u128::from(rate.get());
        // An unnamed unit is the coarsest in which a period is at least 1.
        let coarsest = (0..8)
            .map(|step| 1_000_u128.pow(step))
            .find(|&ticks| ticks >= rate);
        let named = unit.map(|power| 10_u128.pow(power.abs_diff(9)));
        Self {
            ticks: Timeline::new(column, 0),
            ticks_a_second: named.or(coarsest).unwrap_or(1),
            rate,
            adds_periods: None,
        }
    }

    fn index(&mut self, fields: &Fields, context: &mut Context<'_>) -> Result<u64, Error> {
        let ticks = u128::from(self.ticks.time(fields, context.facts)?);
        let period = self.ticks_a_second / self.rate;
        let index = match *self
            .adds_periods
            .get_or_insert(ticks == period && period > 0)
        {
            true => ticks / period - 1,
            false => (ticks * self.rate).div_ceil(self.ticks_a_second),
        };
        Ok(index.try_into().unwrap_or(u64::MAX))
    }
}
