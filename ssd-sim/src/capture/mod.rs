//! Replays a logic-analyser capture or a trace, as `ssd-sim replay` does. Needs the `cli` feature.
//!
//! The format is told by content: a sigrok or DSLogic session, VCD, a logic analyser's or an
//! oscilloscope's CSV, a table of decoded bytes, or a trace. The file is read as a stream, and its
//! edges go through the same decoders as those of live pins.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use ssd_sim::capture::{Replay, Topic};
//! use ssd_sim::{Interface, Panel, Sim};
//!
//! // A capture of firmware that has the wrong address.
//! let sim = Sim::new(Panel::dogm204(), Interface::I2c);
//! let recording = sim.record();
//! sim.delay().delay_ms(5);
//! sim.i2c().write(0x78, &[0x00, 0x0C]).unwrap_err();
//! let mut vcd = Vec::new();
//! recording.write_vcd(&mut vcd)?;
//!
//! let outcome = Replay::new(Panel::dogm204()).bus(Interface::I2c).read(&vcd)?;
//! assert_eq!(outcome.remarks()[0].topic(), Topic::WrongAddress);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod deglitch;
mod error;
mod event;
mod formats;
mod outcome;
mod pins;
mod plan;
mod play;
mod remarks;
mod run;
mod save;
mod source;
mod survey;
mod units;

use std::fmt;
use std::fs::File;
use std::io::{Cursor, Read};
use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use error::{Error, ErrorKind};
pub use outcome::{Outcome, Timing};
pub use pins::buses;
pub use remarks::{Remark, Topic};
pub use units::{parse_rate, parse_time};

pub use crate::verdict::Verdict;
use crate::{Instruction, Interface, Panel};
use source::{Input, Source};

/// A pipe cannot be read twice, so it is kept in memory.
const LARGEST_PIPE: u64 = 64 << 20;

type Listener = Box<dyn FnMut(&Instruction) + Send>;

/// The state of the chip at a capture's first sample.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// Reset if the capture begins with a reset pulse or a start-up sequence, and running if not.
    #[default]
    Auto,
    /// Reset some time ago, and sent nothing since.
    Reset,
    /// Started in the usual way for its glass, with unknown RAM.
    Running,
}

#[derive(Debug)]
struct Options {
    panel: Panel,
    bus: Option<Interface>,
    pins: Vec<(String, String)>,
    analyser: Option<String>,
    sample_rate: Option<NonZeroU64>,
    start: Start,
    until: Option<u64>,
    deglitch: u64,
    save_trace: Option<PathBuf>,
}

/// How to replay a file.
#[must_use]
pub struct Replay {
    options: Options,
    listener: Option<Listener>,
    progress: Box<dyn FnMut(f32) + Send>,
}

impl fmt::Debug for Replay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.options.fmt(f)
    }
}

fn nanoseconds(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}

impl Replay {
    /// A replay on `panel`. A trace needs nothing more, and a capture needs its [`bus`](Self::bus).
    pub fn new(panel: Panel) -> Self {
        Self {
            options: Options {
                panel,
                bus: None,
                pins: Vec::new(),
                analyser: None,
                sample_rate: None,
                start: Start::Auto,
                until: None,
                deglitch: 0,
                save_trace: None,
            },
            listener: None,
            progress: Box::new(|_| {}),
        }
    }

    /// The bus that the chip is strapped for.
    pub fn bus(mut self, bus: Interface) -> Self {
        self.options.bus = Some(bus);
        self
    }

    /// Names the channel for a role, such as `scl`, `dc` or `d4`. A channel that is named like its
    /// role needs no call, and the channel `none` ties a line off. The role `data` takes a vector,
    /// such as `lcd_data`, for all the data lines of a parallel bus.
    pub fn pin(mut self, role: &str, channel: &str) -> Self {
        self.options.pins.push((role.into(), channel.into()));
        self
    }

    /// Chooses among the analysers in one of Logic 2's data tables.
    pub fn analyser(mut self, name: &str) -> Self {
        self.options.analyser = Some(name.into());
        self
    }

    /// The sample rate, where the file states none or a wrong one.
    pub fn sample_rate(mut self, hz: NonZeroU64) -> Self {
        self.options.sample_rate = Some(hz);
        self
    }

    /// The state of the chip at the first sample.
    pub fn start(mut self, start: Start) -> Self {
        self.options.start = start;
        self
    }

    /// Stops at this time of the capture, and leaves the chip as it was then.
    pub fn until(mut self, moment: Duration) -> Self {
        self.options.until = Some(nanoseconds(moment));
        self
    }

    /// Leaves out every pulse that is shorter than this, on any line.
    pub fn deglitch(mut self, shortest: Duration) -> Self {
        self.options.deglitch = nanoseconds(shortest);
        self
    }

    /// Also writes the commands and data since the last reset to a file, as a trace.
    pub fn save_trace(mut self, path: impl Into<PathBuf>) -> Self {
        self.options.save_trace = Some(path.into());
        self
    }

    /// Gives `sink` each instruction, as [`Sim::list_to`](crate::Sim::list_to) does.
    pub fn list_to(mut self, sink: impl FnMut(&Instruction) + Send + 'static) -> Self {
        self.listener = Some(Box::new(sink));
        self
    }

    /// Tells `sink` from time to time how much is done, from 0 to 1.
    pub fn progress_to(mut self, sink: impl FnMut(f32) + Send + 'static) -> Self {
        self.progress = Box::new(sink);
        self
    }

    /// Replays a file: a trace of up to 64 MiB, or a capture of up to 4 GiB whose samples unpack to
    /// at most 16 GiB. From a pipe, either may be 64 MiB.
    pub fn open(self, path: impl AsRef<Path>) -> Result<Outcome, Error> {
        let mut file = File::open(&path)?;
        formats::check_extension(path.as_ref())?;
        if file.metadata()?.is_file() {
            return self.run(&mut file);
        }
        let mut contents = Vec::new();
        file.by_ref()
            .take(LARGEST_PIPE)
            .read_to_end(&mut contents)?;
        if file.read(&mut [0])? > 0 {
            let cause = "the input is too large: at most 64 MiB can come from a pipe";
            return Err(Error::new(ErrorKind::TooLarge, cause));
        }
        self.read(&contents)
    }

    /// Replays the contents of a file.
    pub fn read(self, contents: &[u8]) -> Result<Outcome, Error> {
        self.run(&mut Cursor::new(contents))
    }

    fn run(mut self, input: &mut dyn Input) -> Result<Outcome, Error> {
        let mut source = Source::new(input, &mut self.progress)?;
        run::run(&mut source, &self.options, self.listener)
    }
}
