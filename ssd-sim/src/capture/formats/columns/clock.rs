//! When each row of samples was taken.

use std::num::NonZeroU64;

use crate::capture::event::{Facts, Sampling};
use crate::capture::formats::Context;
use crate::capture::formats::csv::{Fields, Header, TimeUnit, Timeline};
use crate::capture::pins::plain;
use crate::capture::units::{rate_of_period, scaled};
use crate::capture::{Error, parse_rate};
use crate::encoding::quoted;

pub(super) enum Clock {
    /// There is a row for each sample, and this many have passed.
    Rows(u64),
    Column(Timeline),
    Sigrok(SigrokTime),
}

impl Clock {
    pub(super) fn new(
        header: &Header,
        time: Option<(usize, TimeUnit)>,
        has_fractions: bool,
        context: &mut Context<'_>,
    ) -> Result<Self, Error> {
        let sigrok_rate = sigrok_rate(header)?;
        if let Some(rate) = sigrok_rate.or(rigol_rate(header)?) {
            context.state(Sampling::Rate(rate));
        }
        let Some((column, unit)) = time else {
            context.state(Sampling::Untimed);
            return Ok(Self::Rows(0));
        };
        let in_ticks = |power, rate| Self::Sigrok(SigrokTime::new(column, power, rate));
        let in_units = |power| Self::Column(Timeline::new(column, power));
        Ok(match (unit, sigrok_rate) {
            (TimeUnit::Power(power @ TimeUnit::SECONDS), _) | (TimeUnit::Power(power), None) => {
                in_units(power)
            }
            (TimeUnit::Power(power), Some(rate)) => in_ticks(Some(power), rate),
            (TimeUnit::Unnamed, _) if has_fractions => {
                let assumed = "the time column names no unit, and is read as seconds";
                context.facts.tell(assumed);
                in_units(TimeUnit::SECONDS)
            }
            (_, Some(rate)) => in_ticks(None, rate),
            (TimeUnit::Samples, None) => {
                context.state(Sampling::Untimed);
                in_ticks(None, NonZeroU64::MIN)
            }
            (TimeUnit::Unnamed, None) => {
                let cause =
                    "the time column has no unit: title it like \"Time [s]\" or \"Time [ns]\"";
                return Err(Error::damaged(header.line, cause));
            }
        })
    }

    pub(super) fn time(&mut self, fields: &Fields, facts: &mut Facts) -> Result<u64, Error> {
        let index = match self {
            Self::Column(timeline) => return timeline.time(fields, facts),
            Self::Rows(passed) => std::mem::replace(passed, *passed + 1),
            Self::Sigrok(column) => column.index(fields, facts)?,
        };
        Ok(facts.sampling.time_of_sample(index))
    }
}

fn sigrok_rate(header: &Header) -> Result<Option<NonZeroU64>, Error> {
    let mut comments = header.comments();
    let stated = comments.find(|(_, key, value)| key == "samplerate" && *value != "0 Hz");
    let rate = stated.map(|(line, _, value)| {
        parse_rate(value).map_err(|error| Error::damaged(line, error.to_string()))
    });
    rate.transpose()
}

/// Rigol's period stands among the titles, below the word `Increment`.
fn rigol_rate(header: &Header) -> Result<Option<NonZeroU64>, Error> {
    let mut names = header.above.last().into_iter().flatten();
    let column = names.position(|name| plain(name) == "increment");
    let rate = column
        .and_then(|column| header.titles.get(column))
        .map(|period| {
            let cause = format!(
                "the Increment {} is not a time of up to 1 s",
                quoted(period)
            );
            let rate = scaled(period, 15).and_then(rate_of_period);
            rate.ok_or(Error::damaged(header.line, cause))
        });
    rate.transpose()
}

/// sigrok's time column, which is turned back into the index of the sample.
pub(super) struct SigrokTime {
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

    fn index(&mut self, fields: &Fields, facts: &mut Facts) -> Result<u64, Error> {
        let ticks = u128::from(self.ticks.time(fields, facts)?);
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
