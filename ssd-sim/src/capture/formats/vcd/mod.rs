//! The value change dump of IEEE 1364, as analysers and simulators write it.
//!
//! The `vcd` crate keeps a header of any size and recurses into its scopes, which a file could use
//! to break our memory bound.

mod dump;
mod header;

use super::Context;
use super::text::Text;
use crate::capture::error::Stop;
use crate::capture::event::{Event, Facts, Sampling, Seen};
use crate::capture::source::Source;
use dump::Dump;
use header::{Header, Tick};

/// How many of the clock's first pulses tell whether the timescale is to be believed.
const PULSES_TO_JUDGE: usize = 256;

const DECLARATIONS: [&str; 6] = [
    "$date",
    "$version",
    "$comment",
    "$timescale",
    "$scope",
    "$var",
];

pub(super) fn is_declaration(line: &str) -> bool {
    let word = line.split_whitespace().next().unwrap_or_default();
    DECLARATIONS
        .iter()
        .any(|known| word.eq_ignore_ascii_case(known))
}

/// What the number after a `#` counts.
#[derive(Clone, Copy)]
enum Times {
    Ticks(Tick),
    Samples,
}

impl Times {
    fn of(self, number: &str, sampling: Sampling) -> Option<u64> {
        match self {
            Self::Ticks(tick) => tick.times(number),
            Self::Samples => Some(sampling.time_of_sample(number.parse().ok()?)),
        }
    }
}

pub(super) fn read(source: &mut Source<'_>, context: &mut Context<'_>) -> Result<(), Stop> {
    let times = match times(source, context)? {
        Ok(tick) => Times::Ticks(tick),
        Err(why) => {
            context
                .facts
                .tell(format!("{why}, so its times are read as counts of samples"));
            context.facts.is_synchronous = true;
            context.state(Sampling::Untimed);
            Times::Samples
        }
    };
    source.read_again()?;
    let mut text = Text::new(source);
    let header = Header::read(&mut text, context)?;
    let wiring = context.wire(&header.channels)?;
    Dump::new(wiring, header.identifiers).read(&mut text, times, context)
}

/// The timescale, or why there is none to go by.
fn times(
    source: &mut Source<'_>,
    context: &mut Context<'_>,
) -> Result<Result<Tick, &'static str>, Stop> {
    let mut text = Text::new(source);
    let header = Header::read(&mut text, context)?;
    let tick = match header.tick {
        _ if header.is_ila => return Ok(Err("the file is from Vivado's logic analyser")),
        None => return Ok(Err("the file has no $timescale")),
        Some(tick) if !tick.is_below_a_nanosecond(1) => return Ok(Ok(tick)),
        Some(tick) => tick,
    };
    // Verilator writes 1 ps unless it is told otherwise, and most of its test benches count steps.
    let wiring = context.wire(&header.channels)?;
    let clock = context.bus(String::new)?.clock();
    let (mut last, mut pulses) = (None, Vec::new());
    let mut rehearsal = Context {
        options: context.options,
        facts: &mut Facts::default(),
        sink: &mut |Event { at, seen }| {
            if let Seen::Levels(levels) = seen {
                let level = levels.is_high(clock);
                let (since, old) = *last.get_or_insert((at, level));
                if level != old {
                    pulses.push(at - since);
                    last = Some((at, level));
                }
            }
            match pulses.len() {
                PULSES_TO_JUDGE => Err(Stop::Enough),
                _ => Ok(()),
            }
        },
    };
    // Damage is reported when the dump is read in earnest.
    let dump = Dump::new(wiring, header.identifiers);
    let _ = dump.read(&mut text, Times::Ticks(Tick::ONE), &mut rehearsal);
    let too_short = pulses
        .iter()
        .filter(|&&ticks| tick.is_below_a_nanosecond(ticks));
    Ok(match too_short.count() * 3 > pulses.len() {
        true => Err("by the file's timescale the clock's pulses last under 1 ns"),
        false => Ok(tick),
    })
}
