//! CSV with a column for each channel, of levels or of volts.

mod clock;
mod names;

use std::ops::ControlFlow;

use super::Context;
use super::analog::{self, Comparator, Range};
use super::csv::{self, Fields, Header, TimeUnit};
use crate::capture::Error;
use crate::capture::error::Stop;
use crate::capture::pins::Wiring;
use crate::capture::source::Source;
use crate::capture::units::scaled;
use crate::encoding::quoted;
use crate::wire::Role;
use clock::Clock;

pub(super) fn read(
    source: &mut Source<'_>,
    header: &Header,
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    // Where sigrok writes no titles, a column more than it has channels is the time.
    let listed = header.sigrok_names().len();
    let is_untitled_time = header.titles.is_empty() && (1..header.columns).contains(&listed);
    let time = header.time_column();
    let time = time.or(is_untitled_time.then_some((0, TimeUnit::Unnamed)));
    let wiring = context.wire(&names::channels(header, time.map(|(column, _)| column)))?;

    let preview = Preview::of(source, header, time, &wiring)?;
    let mut clock = Clock::new(header, time, preview.has_fractions, context)?;
    let mut comparators = preview
        .ranges
        .map(|ranges| analog::comparators(&ranges, context.facts));
    let must_be_levels = time.is_none() && listed == 0 && comparators.is_none();
    let (mut table, mut levels) = (csv::open(source)?, wiring.resting);
    while let Some(fields) = table.next_row()? {
        let at = clock.time(fields, context.facts)?;
        if !fields.is_repeat {
            for (line, &(role, column)) in wiring.lines.iter().enumerate() {
                let level = match &mut comparators {
                    Some(comparators) => analog_level(fields, column, &mut comparators[line])?,
                    None => logic_level(fields, column)?,
                };
                if let Some(high) = level {
                    levels.set(role.mask(), high);
                }
            }
            if must_be_levels {
                check_no_times(fields)?;
            }
        }
        context.give(at, levels)?;
    }
    Ok(())
}

/// What must be known before the first row can be read.
struct Preview {
    /// Of each line, if the file may hold volts.
    ranges: Option<Vec<(Role, Range)>>,
    has_fractions: bool,
}

impl Preview {
    /// Stops at the first row of what is plainly a logic analyser's file.
    fn of(
        source: &mut Source<'_>,
        header: &Header,
        time: Option<(usize, TimeUnit)>,
        wiring: &Wiring<usize>,
    ) -> Result<Self, Error> {
        let is_sigrok = !header.sigrok_names().is_empty();
        let bare_time = time.filter(|&(_, unit)| unit == TimeUnit::Unnamed && !is_sigrok);
        let is_input = |title: &String| title.to_ascii_lowercase().starts_with("ch1");
        // An oscilloscope's first samples may well be 0 and 1.
        let mut may_be_volts = bare_time.is_some()
            || time.is_some() && !is_sigrok && !header.above.is_empty()
            || header.titles.iter().any(|title| {
                is_input(title) || csv::is_unit_title(title) && !title.eq_ignore_ascii_case("logic")
            });
        let mut ranges = Vec::from_iter(
            wiring
                .lines
                .iter()
                .map(|&(role, _)| (role, Range::default())),
        );
        let mut has_fractions = false;
        csv::look_ahead(source, |fields| {
            let time = fields.or_empty(bare_time.map(|(column, _)| column));
            has_fractions =
                has_fractions || !time.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'-'));
            for (&(_, column), (_, range)) in wiring.lines.iter().zip(&mut ranges) {
                let text = fields.or_empty(Some(column));
                if let Some(volts) = volts(text) {
                    may_be_volts |= !matches!(text, "0" | "1");
                    range.take(volts);
                }
            }
            match may_be_volts {
                true => ControlFlow::Continue(()),
                false => ControlFlow::Break(()),
            }
        })?;
        let is_empty = |(_, range): &&(Role, Range)| range.is_empty();
        if let Some((role, _)) = ranges.iter().find(is_empty).filter(|_| may_be_volts) {
            let cause = format!("the column for {} holds no samples", role.name());
            return Err(Error::damaged(header.line, cause));
        }
        Ok(Self {
            ranges: may_be_volts.then_some(ranges),
            has_fractions,
        })
    }
}

/// Also with a decimal comma.
fn volts(text: &str) -> Option<f32> {
    let number = text.parse().ok();
    number.or_else(|| Some(scaled(text, 6)? as f32 / 1e6))
}

/// `None` where the instrument has no sample.
fn analog_level(
    fields: &Fields,
    column: usize,
    comparator: &mut Comparator,
) -> Result<Option<bool>, Error> {
    match fields.get(column)? {
        "" | "X" | "x" => Ok(None),
        text => {
            let cause = || format!("{} in column {} is not a number", quoted(text), column + 1);
            Ok(comparator.level(volts(text).ok_or_else(|| fields.damaged(cause()))?))
        }
    }
}

/// `None` where Logic 2 has no data.
fn logic_level(fields: &Fields, column: usize) -> Result<Option<bool>, Error> {
    match fields.get(column)? {
        "0" => Ok(Some(false)),
        "1" => Ok(Some(true)),
        "X" | "x" => Ok(None),
        other => match scaled(other, 3) {
            Some(value @ (0 | 1_000)) => Ok(Some(value > 0)),
            _ => {
                let cause = format!("{} in column {} is not 0 or 1", quoted(other), column + 1);
                Err(fields.damaged(cause))
            }
        },
    }
}

/// Times under an unknown title must not pass for a channel, with each row taken as one sample.
fn check_no_times(fields: &Fields) -> Result<(), Error> {
    let is_time = |text: &str| !matches!(text, "0" | "1") && scaled(text, 0).is_some();
    match fields.all().position(is_time) {
        None => Ok(()),
        Some(column) => Err(fields.damaged(format!(
            "column {} holds more than 0 and 1: if these are times, title it like \"Time [s]\" or \
             \"Sample\"",
            column + 1
        ))),
    }
}
