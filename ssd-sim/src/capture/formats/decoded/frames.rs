//! Logic 2's data table: a row for each frame of any analyser.

use super::Traffic;
use super::values::word_of;
use crate::capture::Error;
use crate::capture::error::{Stop, some_of};
use crate::capture::event::{Event, Row, Sampling, Seen};
use crate::capture::formats::Context;
use crate::capture::formats::csv::{self, Timeline};
use crate::capture::source::Source;
use crate::capture::units::{rate_of_period, scaled};
use crate::encoding::quoted;

pub(super) fn read(
    source: &mut Source<'_>,
    traffic: Traffic,
    kind: usize,
    mut timeline: Timeline,
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    let mut table = csv::open(source)?;
    let [name, duration, error] =
        ["name", "duration", "error"].map(|title| table.header.column(title));
    let wanted = context.options.analyser.clone();
    let (mut analyser, mut others) = (None::<String>, Vec::<String>::new());
    while let Some(fields) = table.next_row()? {
        let (name, kind) = (
            fields.or_empty(name),
            fields.get(kind)?.to_ascii_lowercase(),
        );
        if wanted
            .as_ref()
            .is_some_and(|wanted| !wanted.eq_ignore_ascii_case(name))
        {
            if others.len() < 16 && !others.iter().any(|other| other == name) {
                others.push(name.into());
            }
            continue;
        }
        let of_the_bus = match traffic {
            // A serial analyser's frames are of type data too, and none is acknowledged.
            Traffic::I2c(columns) if kind == "data" => {
                analyser.as_deref() == Some(name)
                    || !fields.or_empty(columns.acknowledge).is_empty()
            }
            Traffic::I2c(_) if kind == "error" => analyser.as_deref() == Some(name),
            Traffic::I2c(_) => matches!(kind.as_str(), "start" | "address"),
            Traffic::Spi { .. } => {
                matches!(kind.as_str(), "enable" | "result" | "disable" | "error")
            }
        };
        if !of_the_bus {
            let is_ours = !name.is_empty() && analyser.as_deref() == Some(name);
            if is_ours && kind != "stop" {
                let cause = format!("{} is not a type of this analyser's rows", quoted(&kind));
                return Err(fields.damaged(cause).into());
            }
            continue;
        }
        let first = analyser.get_or_insert_with(|| name.into());
        if !first.eq_ignore_ascii_case(name) {
            return Err(Error::options(format!(
                "the analysers {} and {} both decode this bus: choose one with --analyser NAME",
                quoted(first),
                quoted(name)
            ))
            .on_line(fields.line)
            .into());
        }
        if kind == "error" || !fields.or_empty(error).is_empty() {
            context.facts.undecoded.get_or_insert((0, fields.line)).0 += 1;
        }

        let at = timeline.time(fields, context.facts)?;
        let duration = fields.or_empty(duration);
        let femtoseconds =
            scaled(if duration.is_empty() { "0" } else { duration }, 15).filter(|&fs| fs >= 0);
        let femtoseconds = femtoseconds
            .ok_or_else(|| fields.damaged(format!("{} is not a duration", quoted(duration))))?;
        // These frames last one sample.
        if matches!(kind.as_str(), "start" | "enable") {
            context.state(rate_of_period(femtoseconds).map_or(Sampling::Unstated, Sampling::Rate));
        }
        let row = match (traffic, kind.as_str()) {
            (Traffic::I2c(columns), "address") => Row::Address(columns.address(fields)?),
            (Traffic::I2c(columns), "data") => {
                columns.byte(fields, fields.or_empty(columns.data))?
            }
            (Traffic::Spi { mosi }, "result") => word_of(fields, mosi)?,
            (_, "enable") => Row::Select,
            (_, "disable") => Row::Deselect,
            _ => continue,
        };
        let lasts = (femtoseconds / 1_000_000).try_into().unwrap_or(u32::MAX);
        (context.sink)(Event {
            at,
            seen: Seen::Decoded { row, lasts },
        })?;
    }
    match wanted.filter(|_| analyser.is_none()) {
        None => Ok(()),
        Some(wanted) => Err(Error::options(format!(
            "no analyser called {} decodes this bus. The others are: {}",
            quoted(&wanted),
            some_of(others.iter())
        ))
        .into()),
    }
}
