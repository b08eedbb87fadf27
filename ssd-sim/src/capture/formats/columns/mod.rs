//! CSV with a column for each channel, of levels or of volts.

mod clock;
mod names;
mod preview;

use super::Context;
use super::analog::{self, Comparator};
use super::csv::{self, Fields, Header, TimeUnit};
use crate::capture::Error;
use crate::capture::error::Stop;
use crate::capture::source::Source;
use crate::capture::units::scaled;
use crate::encoding::quoted;
use clock::Clock;
use preview::{Preview, volts};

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
