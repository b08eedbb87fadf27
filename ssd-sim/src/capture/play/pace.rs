//! Judges the clock of one serial word.

use std::ops::RangeInclusive;

use crate::ViolationKind;
use crate::chips::Bench;
use crate::verdict::Verdict;

/// The rising edges of a word so far.
#[derive(Default)]
pub(super) struct Pace {
    first: u64,
    last: u64,
    edges: u64,
    shortest: u64,
}

/// What the chip allows.
pub(super) struct Limit {
    pub(super) periods: RangeInclusive<u64>,
    pub(super) citation: &'static str,
}

impl Pace {
    pub(super) fn edge(&mut self, at: u64) {
        match self.edges {
            0 => (self.first, self.shortest) = (at, u64::MAX),
            _ => self.shortest = self.shortest.min(at - self.last),
        }
        (self.last, self.edges) = (at, self.edges + 1);
    }

    /// Ends the word.
    pub(super) fn judge(&mut self, limit: &Limit, bench: &mut Bench) -> Option<u64> {
        let periods = std::mem::take(&mut self.edges)
            .checked_sub(1)
            .filter(|&periods| periods > 0)?;
        let (least, span) = (*limit.periods.start(), self.last - self.first);
        let resolution = resolution(bench);
        let too_slow = *limit.periods.end() < u64::MAX
            && Verdict::at_least(self.shortest, *limit.periods.end(), resolution)
                == Verdict::Broken;
        // Over a whole word the error is no larger than over one period.
        let (verdict, period) = match Verdict::at_least(least * periods, span, resolution) {
            Verdict::Broken => (Verdict::Broken, span / periods),
            _ if too_slow => (Verdict::Broken, self.shortest),
            _ => (
                Verdict::at_least(least, self.shortest, resolution),
                self.shortest,
            ),
        };
        record(verdict, bench).then_some(period)
    }
}

impl Limit {
    /// For a row of a table, which `lasts` up to one period less than its `clocks` take.
    pub(super) fn judge_row(&self, clocks: u64, lasts: u64, bench: &mut Bench) -> Option<u64> {
        let (least, resolution) = (*self.periods.start(), resolution(bench));
        let verdict = match Verdict::at_least(least * (clocks - 1), lasts, resolution) {
            _ if lasts == 0 => Verdict::NotProvable,
            Verdict::Broken => Verdict::Broken,
            _ => Verdict::at_least(least * clocks, lasts, resolution).min(Verdict::NotProvable),
        };
        record(verdict, bench).then_some(lasts / (clocks - 1))
    }

    /// Takes a period that was judged to be broken.
    pub(super) fn report(&self, period: u64, bench: &mut Bench) {
        let (bound, limit) = match period < *self.periods.start() {
            true => ("least", self.periods.start()),
            false => ("most", self.periods.end()),
        };
        bench.report(
            ViolationKind::Timing,
            self.citation,
            format_args!("the clock period was {period} ns and must be at {bound} {limit} ns"),
        );
    }
}

fn resolution(bench: &Bench) -> u64 {
    bench
        .verdicts
        .as_ref()
        .map_or(0, |verdicts| verdicts.resolution)
}

/// Returns whether the rule was broken.
fn record(verdict: Verdict, bench: &mut Bench) -> bool {
    if let Some(verdicts) = &mut bench.verdicts {
        verdicts.record("the clock period", verdict);
    }
    verdict == Verdict::Broken
}
