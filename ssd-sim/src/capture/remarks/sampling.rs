//! Tells a sample rate that is too slow from a glitch, by the clock's shortest pulses.

use super::{Remark, Topic};
use crate::Interface;
use crate::capture::event::Sampling;
use crate::capture::play::Setting;
use crate::capture::units::span;
use crate::wire::SHORTEST_I2C_PERIOD;

/// Fewer than this many samples in a pulse, and the next pulse may get none.
const SAFE_SAMPLES: u64 = 3;

/// A file that states no rate may just have tidy times, so it is suspected only when `troubled`, or
/// when its pulses waver between one sample and two.
pub(super) fn remark(setting: &Setting<'_>, troubled: bool) -> Option<Remark> {
    if setting.facts.is_synchronous {
        return None;
    }
    let survey = setting.survey;
    let period = match setting.facts.sampling {
        Sampling::Untimed => 1_000,
        // Times that were rounded to nanoseconds share no divisor.
        Sampling::Unstated if survey.grid > 2 => survey.grid,
        _ => survey.resolution(setting.facts),
    };
    let samples = |length: u64| {
        length
            .saturating_add(period / 2)
            .checked_div(period)
            .unwrap_or(u64::MAX)
    };
    let is_stated = setting.facts.sampling != Sampling::Unstated;
    let clock = setting.bus.clock().name().to_uppercase();

    let shortest = |high: bool| survey.pulses[usize::from(high)].shortest;
    let glitch = [true, false].into_iter().find_map(|high| {
        let ((length, at), count) = (
            shortest(high)?,
            survey.pulses[usize::from(high)].outliers()?,
        );
        (length < shortest_allowed(setting, high) || samples(length) == 1 && is_stated)
            .then_some((length, at, count))
    });
    if let Some((length, at, count)) = glitch {
        let others = if count > 1 {
            format!(", and {} more like it", count - 1)
        } else {
            String::new()
        };
        return Some(Topic::Glitch.says(format!(
            "{clock} has a glitch: a pulse of {} at {}{others}, far shorter than the rest, which \
             shifts all that follows; check the wiring and the probe's ground, or leave it out \
             with --deglitch {}ns",
            span(length),
            span(at),
            length.saturating_mul(2).max(1)
        )));
    }

    let (length, at) = [true, false].into_iter().filter_map(shortest).min()?;
    let wavers = survey.pulses.iter().any(|pulses| pulses.waver_from(period));
    (samples(length) < SAFE_SAMPLES && (is_stated || troubled || wavers)).then(|| {
        let advice = match setting.facts.sampling {
            Sampling::Untimed => "four times as fast".into(),
            _ => format!("at {} MHz or more", 4_000_u64.div_ceil(period.max(1))),
        };
        let length = if samples(length) < 2 {
            "one sample"
        } else {
            "two samples"
        };
        Topic::SampleRate.says(format!(
            "the sample rate is too slow to trust: a pulse of {clock} at {} is only {length} \
             long, so others may be missing; capture again {advice}",
            span(at)
        ))
    })
}

fn shortest_allowed(setting: &Setting<'_>, high: bool) -> u64 {
    let timing = setting.panel.chip().timing();
    match setting.bus {
        Interface::I2c => SHORTEST_I2C_PERIOD / 8,
        bus if !bus.is_parallel() => timing.clock_period.start() / 4,
        bus if high != bus.is_8080() => timing.write_pulse.max(timing.cycle / 4),
        _ => timing.write_rest,
    }
}
