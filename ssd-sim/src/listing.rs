//! Each instruction as the chip understood it.

use std::fmt::{self, Write as _};
use std::time::Duration;

use crate::Sim;
use crate::chips::Bench;
use crate::chips::meaning::Meaning;
use crate::interface::Register;

/// A run of data is listed in pieces of a row of text.
const LONGEST_RUN: usize = 20;

/// An instruction with its parameters, a run of up to 20 bytes of data, or a reset.
///
/// It prints as one line: its trace line or time, its bytes and its meaning. The bytes follow `C`
/// for commands, `D` for data, and `R` for what was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instruction {
    at: Duration,
    trace_line: Option<usize>,
    bytes: Vec<(char, u8)>,
    meaning: String,
}

impl Instruction {
    /// When its first byte came, since power first came on.
    pub fn at(&self) -> Duration {
        self.at
    }

    /// The line of its first byte, in a replayed trace.
    pub fn trace_line(&self) -> Option<usize> {
        self.trace_line
    }

    /// Its bytes, in the order they came.
    pub fn bytes(&self) -> impl Iterator<Item = u8> {
        self.bytes.iter().map(|&(_, byte)| byte)
    }

    /// The datasheet's name for it, and its fields. The wording may change.
    pub fn meaning(&self) -> &str {
        &self.meaning
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = match self.trace_line {
            Some(line) => format!("line {line}"),
            None => format!("{}.{:09} s", self.at.as_secs(), self.at.subsec_nanos()),
        };
        let mut bytes = String::new();
        for run in self.bytes.chunk_by(|a, b| a.0 == b.0) {
            write!(bytes, " {}", run[0].0)?;
            run.iter()
                .try_for_each(|(_, byte)| write!(bytes, " {byte:02X}"))?;
        }
        write!(f, "{place:9} {bytes:13}  {}", self.meaning)
    }
}

impl Sim {
    /// Gives `sink` each instruction from now on, as the chip understood it. Nothing is kept.
    ///
    /// A run of data is given when it ends, so call [`end_listing`](Self::end_listing) for the last.
    /// `sink` runs while the board is in use: it must not call this `Sim`.
    ///
    /// ```
    /// use embedded_hal::spi::SpiDevice;
    /// use ssd_sim::{Interface, Panel, Sim};
    ///
    /// let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    /// let (sender, listing) = std::sync::mpsc::channel();
    /// sim.list_to(move |instruction| sender.send(instruction.meaning().to_owned()).unwrap());
    /// sim.spi_device().write(&[0x81_u8, 0xAF]).unwrap();
    /// sim.end_listing();
    /// assert_eq!(Vec::from_iter(listing), ["Set Contrast Control Register: 47"]);
    /// ```
    pub fn list_to(&self, sink: impl FnMut(&Instruction) + Send + 'static) {
        self.end_listing();
        self.board().observers.listing = Some(Listing {
            sink: Box::new(sink),
            open: None,
        });
    }

    /// Lists what is still under way, and drops the sink.
    pub fn end_listing(&self) {
        let listing = self.board().observers.listing.take();
        if let Some(mut listing) = listing {
            listing.close();
        }
    }
}

#[derive(PartialEq)]
enum Awaits {
    Parameters,
    MoreOf(&'static str),
    Nothing,
}

struct Open {
    instruction: Instruction,
    awaits: Awaits,
    text: String,
    refused: bool,
}

pub(crate) struct Listing {
    sink: Box<dyn FnMut(&Instruction) + Send>,
    open: Option<Open>,
}

impl fmt::Debug for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Listing").finish_non_exhaustive()
    }
}

impl Listing {
    /// `refused` if the chip's model held this byte's value or order to be a violation.
    pub(crate) fn write(
        &mut self,
        register: Register,
        byte: u8,
        meaning: Meaning,
        refused: bool,
        bench: &Bench,
    ) {
        let open = self.entry_for(meaning, bench);
        open.instruction.bytes.push((register.letter(), byte));
        open.refused |= refused;
        if open.awaits == Awaits::Nothing {
            self.close();
        }
    }

    pub(crate) fn read(&mut self, register: Register, byte: u8, bench: &Bench) {
        let fate = match register {
            Register::Command => "Read status",
            Register::Data => "Read data",
        };
        let open = self.entry_for(Meaning::run(fate), bench);
        open.instruction.bytes.push(('R', byte));
    }

    /// Both edges of a pulse make one entry.
    pub(crate) fn reset(&mut self, bench: &Bench) {
        self.entry_for(Meaning::run("Reset"), bench);
    }

    /// Continues the open entry, or closes it and opens another.
    fn entry_for(&mut self, meaning: Meaning, bench: &Bench) -> &mut Open {
        let continues = self.open.as_ref().is_some_and(|open| match &meaning {
            Meaning::Whole(_) | Meaning::Opcode(_) => false,
            Meaning::Parameter | Meaning::LastParameter(_) => open.awaits == Awaits::Parameters,
            Meaning::Run { fate, .. } => {
                open.awaits == Awaits::MoreOf(fate)
                    && open.instruction.trace_line == bench.trace_line
                    && open.instruction.bytes.len() < LONGEST_RUN
            }
        });
        if !continues {
            self.close();
        }
        let open = self.open.get_or_insert_with(|| Open {
            instruction: Instruction {
                at: Duration::from_nanos(bench.now),
                trace_line: bench.trace_line,
                bytes: Vec::new(),
                meaning: "Parameters".into(),
            },
            awaits: Awaits::Parameters,
            text: String::new(),
            refused: false,
        });
        match meaning {
            Meaning::Whole(meaning) | Meaning::LastParameter(meaning) => {
                (open.instruction.meaning, open.awaits) = (meaning, Awaits::Nothing)
            }
            Meaning::Opcode(name) => open.instruction.meaning = name.into(),
            Meaning::Parameter => {}
            Meaning::Run {
                fate,
                place,
                reads_as,
            } => {
                if !continues {
                    (open.instruction.meaning, open.awaits) =
                        (format!("{fate}{place}"), Awaits::MoreOf(fate));
                }
                open.text.extend(reads_as);
            }
        }
        open
    }

    fn close(&mut self) {
        let Some(mut open) = self.open.take() else {
            return;
        };
        let meaning = &mut open.instruction.meaning;
        if !open.text.is_empty() {
            let _ = write!(meaning, ": \"{}\"", open.text);
        }
        if open.awaits == Awaits::Parameters {
            meaning.push_str(" (unfinished)");
        }
        if open.refused {
            meaning.push_str(" (not allowed)");
        }
        (self.sink)(&open.instruction);
    }
}
