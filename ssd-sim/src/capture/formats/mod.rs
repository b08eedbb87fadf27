//! Tells a file's format by its content, and reads it.

mod analog;
mod archive;
mod columns;
mod csv;
mod decoded;
mod dslogic;
mod refused;
mod sigrok;
mod text;
mod vcd;

use std::io::{Read, Seek};

pub(super) use refused::check_extension;

use super::error::Stop;
use super::event::{Event, Facts, Sampling, Seen, Sink};
use super::pins::{Channel, Wiring, bus_names, channel_list};
use super::source::Source;
use super::{Error, Options};
use crate::wire::Levels;
use crate::{Interface, Trace};
use archive::Archive;
use text::Text;

/// A header lies within this many bytes and lines of the start.
const HEAD_BYTES: u64 = 256 << 10;
const HEAD_LINES: usize = 64;

pub(super) const KNOWN: &str = "a trace, a sigrok session (.sr), a DSLogic session (.dsl), VCD, the \
                                CSV of a logic analyser or an oscilloscope, and the decoded I2C \
                                and SPI tables of Saleae and Kingst";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    /// Or nothing that is known, which the trace reader then says.
    Trace,
    Zip,
    Vcd,
    Csv,
}

impl Format {
    pub(super) fn of(source: &mut Source<'_>) -> Result<Self, Error> {
        let mut head = Vec::new();
        source.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        source.rewind()?;
        if matches!(*head, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..]) {
            return Ok(Self::Zip);
        }
        refused::check_signature(&head)?;
        let mut text = Text::new(head.as_slice());
        let (mut seems_trace, mut refusal) = (false, Ok(()));
        for _ in 0..HEAD_LINES {
            let Some((_, line)) = text.line()? else { break };
            let line = line.trim_start();
            // Names such as `D,C` read as a line of a trace, so the line after them has a say.
            if csv::is_row_of_levels(line) {
                return refusal.and(Ok(Self::Csv));
            } else if seems_trace {
                break;
            }
            refusal = refusal.and(refused::check_line(line));
            if let Ok(trace) = Trace::parse(line.as_bytes()) {
                seems_trace = !trace.is_empty();
            } else if vcd::is_declaration(line) {
                return Ok(Self::Vcd);
            } else if csv::is_header(line) {
                return refusal.and(Ok(Self::Csv));
            }
        }
        // A trace's comments may say anything.
        match seems_trace {
            true => Ok(Self::Trace),
            false => refusal.and(Ok(Self::Trace)),
        }
    }

    /// Gives `sink` each event. The `facts` are complete when it returns.
    pub(super) fn read(
        self,
        source: &mut Source<'_>,
        options: &Options,
        facts: &mut Facts,
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        let mut context = Context {
            options,
            facts,
            sink,
        };
        context.facts.sampling = options
            .sample_rate
            .map_or(Sampling::Unstated, Sampling::Rate);
        let outcome = match self {
            Self::Zip => read_zip(source, &mut context),
            Self::Vcd => vcd::read(source, &mut context),
            Self::Csv => read_csv(source, &mut context),
            Self::Trace => Ok(()),
        };
        match outcome {
            Ok(()) | Err(Stop::Enough) => Ok(()),
            Err(Stop::Failed(error)) => Err(error),
        }
    }
}

/// What a reader is given.
struct Context<'a> {
    options: &'a Options,
    facts: &'a mut Facts,
    sink: Sink<'a>,
}

impl Context<'_> {
    /// `holds` tells the user what there is to choose a bus for.
    fn bus(&self, holds: impl FnOnce() -> String) -> Result<Interface, Error> {
        self.options.bus.ok_or_else(|| {
            let buses = bus_names(self.options.panel.chip().interfaces());
            Error::options(format!(
                "a capture needs --bus, for this panel one of {buses}. {}",
                holds()
            ))
        })
    }

    fn wire<S: Clone + PartialEq>(&mut self, channels: &[Channel<S>]) -> Result<Wiring<S>, Error> {
        let bus = self.bus(|| channel_list(channels))?;
        Wiring::new(bus, &self.options.pins, channels, self.facts)
    }

    fn give(&mut self, at: u64, levels: Levels) -> Result<(), Stop> {
        let seen = Seen::Levels(levels);
        (self.sink)(Event { at, seen })
    }

    fn give_sample(&mut self, index: u64, levels: Levels) -> Result<(), Stop> {
        self.give(self.facts.sampling.time_of_sample(index), levels)
    }

    /// The user's word goes before the file's.
    fn state(&mut self, sampling: Sampling) {
        if self.facts.sampling == Sampling::Unstated {
            self.facts.sampling = sampling;
        }
    }
}

fn read_zip(source: &mut Source<'_>, context: &mut Context<'_>) -> Result<(), Stop> {
    let file = archive::File::new(source);
    let archive = Archive::open(&file)?;
    if archive.has("metadata") {
        sigrok::read(archive, context)
    } else if archive.has("header") {
        dslogic::read(archive, context)
    } else if archive.has("meta.json") {
        Err(Error::unsupported(refused::SALEAE).into())
    } else {
        let cause = "this zip file has no member \"metadata\" or \"header\", so it is no session of \
                     sigrok or DSLogic: unpack it first";
        Err(Error::unsupported(cause).into())
    }
}

fn read_csv(source: &mut Source<'_>, context: &mut Context<'_>) -> Result<(), Stop> {
    let header = csv::open(source)?.header;
    source.read_again()?;
    match decoded::Layout::of(&header) {
        Some(layout) => decoded::read(source, &header, layout, context),
        None => columns::read(source, &header, context),
    }
}
