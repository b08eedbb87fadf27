//! Tells a file's format by its content, and reads it.

mod csv;
mod decoded;
mod digital;
mod sigrok;
mod text;
mod vcd;

use std::io::{Read, Seek};

use super::error::Stop;
use super::event::{Facts, Sampling, Sink};
use super::pins::{Channel, Wiring, bus_names};
use super::source::Source;
use super::{Error, ErrorKind, Options};
use crate::{Interface, Trace};
use text::Text;

/// A header lies within this many bytes and lines of the start.
const HEAD_BYTES: u64 = 256 << 10;
const HEAD_LINES: usize = 64;

pub(super) const KNOWN: &str = "a trace, a sigrok session (.sr), VCD, a digital CSV of sigrok or \
                                Saleae, and Saleae's decoded I2C and SPI tables";
const SALEAE: &str = "this is Saleae's own format, which is not documented: in Logic, choose File \
                      > Export Raw Data, and CSV";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    /// Or nothing that is known, which the trace reader then says.
    Trace,
    Sigrok,
    Vcd,
    Csv,
}

impl Format {
    pub(super) fn of(source: &mut Source<'_>) -> Result<Self, Error> {
        let mut head = Vec::new();
        source.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        source.rewind()?;
        let unsupported = |cause| Err(Error::new(ErrorKind::Unsupported, cause));
        match head.as_slice() {
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => return Ok(Self::Sigrok),
            [0x1F, 0x8B, ..] => {
                return unsupported("the file is packed with gzip: unpack it first");
            }
            [0x7F, 1, b'\n', ..] => return unsupported(SALEAE),
            head if head.starts_with(b"<SALEAE>") => return unsupported(SALEAE),
            _ => {}
        }
        let mut text = Text::new(head.as_slice());
        for _ in 0..HEAD_LINES {
            let Some((_, line)) = text.line()? else { break };
            let line = line.trim_start();
            if let Ok(trace) = Trace::parse(line.as_bytes()) {
                if !trace.is_empty() {
                    break;
                }
            } else if vcd::is_declaration(line) {
                return Ok(Self::Vcd);
            } else if csv::is_header(line) {
                return Ok(Self::Csv);
            }
        }
        Ok(Self::Trace)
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
            Self::Sigrok => sigrok::read(source, &mut context),
            Self::Vcd => vcd::read(Text::new(source), &mut context),
            Self::Csv => read_csv(Text::new(source), &mut context),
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
        let names = || super::error::some_of(channels.iter().map(|channel| &channel.path));
        let bus = self.bus(|| format!("The file's channels are: {}", names()))?;
        let wiring = Wiring::new(bus, &self.options.pins, channels)?;
        self.facts.wired = wiring.mask();
        Ok(wiring)
    }

    /// The user's word goes before the file's.
    fn state(&mut self, sampling: Sampling) {
        if self.facts.sampling == Sampling::Unstated {
            self.facts.sampling = sampling;
        }
    }
}

fn read_csv(text: Text<impl Read>, context: &mut Context<'_>) -> Result<(), Stop> {
    let (table, comments) = csv::open(text)?;
    match decoded::Layout::of(&table) {
        Some(layout) => decoded::read(table, layout, context),
        None => digital::read(table, &comments, context),
    }
}
