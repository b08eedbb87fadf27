//! Judges a time that was measured with a logic analyser's resolution.

/// What a capture proves about one timing rule. The worse verdict is the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It was kept every time, wherever between two samples the edges fell.
    Met,
    /// The samples are too far apart to tell.
    NotProvable,
    /// It was broken at least once, wherever between two samples the edges fell.
    Broken,
}

impl Verdict {
    /// The true time lies less than `resolution` from the `measured` one.
    pub(crate) fn at_least(least: u64, measured: u64, resolution: u64) -> Self {
        if measured >= least.saturating_add(resolution) {
            Self::Met
        } else if measured.saturating_add(resolution) <= least {
            Self::Broken
        } else {
            Self::NotProvable
        }
    }
}

/// The worst verdict on each rule of a capture, in the order in which they first applied.
#[derive(Debug, Default)]
pub(crate) struct Verdicts {
    /// Zero where times are exact, as on live pins.
    pub(crate) resolution: u64,
    pub(crate) rules: Vec<(&'static str, Verdict)>,
}

impl Verdicts {
    pub(crate) fn record(&mut self, rule: &'static str, verdict: Verdict) {
        match self.rules.iter_mut().find(|(known, _)| *known == rule) {
            Some((_, worst)) => *worst = verdict.max(*worst),
            None => self.rules.push((rule, verdict)),
        }
    }
}
