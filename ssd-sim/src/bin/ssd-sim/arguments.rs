//! The command line.

use std::num::NonZeroU64;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};
use ssd_sim::capture::{self, Replay, Start};
use ssd_sim::{Interface, Panel, Sim, Trace};

const CAPTURES: &str = "For captures";
/// The SSD1803 has the longest lines.
const MOST_CELLS: (usize, usize) = (40, 4);

/// Simulates Solomon Systech LCD controllers.
#[derive(Parser)]
#[command(version)]
pub enum Command {
    /// Feeds a trace or a logic-analyser capture to a chip, and explains the result.
    ///
    /// A character panel prints its rows. Violations of the datasheet go to standard error, and so
    /// do notes on why the glass is blank or wrong.
    /// Exits with 0 if there are no violations, 1 if there are, and 2 if a file cannot be read or
    /// written.
    Replay(Arguments),
}

#[derive(Args)]
pub struct Arguments {
    /// The chip and its glass
    #[arg(long, value_name = "NAME", value_parser = panel_parser())]
    panel: Panel,
    /// A trace (up to 64 MiB), or a capture (up to 4 GiB, or 16 GiB unpacked): sigrok .sr,
    /// DSLogic .dsl, VCD, a logic analyser's or oscilloscope's CSV, or a table of decoded bytes
    pub file: PathBuf,
    /// Other glass, in characters or pixels, such as 16x2
    #[arg(long, value_name = "WxH", value_parser = parse_size)]
    size: Option<(u8, u8)>,
    /// The SSD1803's IE pin is low, so it shifts like an HD44780
    #[arg(long)]
    instruction_set_2: bool,
    /// Prints each instruction as the chip understood it
    #[arg(long)]
    pub list: bool,
    /// Draws the glass in the terminal
    #[arg(long)]
    pub draw: bool,
    /// Draws the glass, four times enlarged
    #[arg(long, value_name = "OUT")]
    pub png: Option<PathBuf>,
    /// Writes a graphic chip's RAM as a PNG, one pixel per dot
    #[arg(long, value_name = "OUT")]
    pub ram: Option<PathBuf>,

    /// The bus that the chip is strapped for
    #[arg(long, help_heading = CAPTURES, value_parser = bus_parser(), ignore_case = true)]
    bus: Option<Interface>,
    /// The channel of a line that is not named like its role: scl sda sck mosi miso cs dc e rw wr
    /// rd reset d0..d7, or data for a vector of data lines. The channel "none" ties a line off
    #[arg(long, help_heading = CAPTURES, value_name = "ROLE=CHANNEL", value_parser = parse_pin)]
    pin: Vec<(String, String)>,
    /// Shows the glass at this time of the capture, such as 1.5s or 250ms
    #[arg(long, help_heading = CAPTURES, value_name = "TIME", value_parser = capture::parse_time)]
    at: Option<Duration>,
    /// The state of the chip at the first sample
    #[arg(long, help_heading = CAPTURES, value_enum, default_value = "auto")]
    start: StartName,
    /// The SSD1803A's I2C address, which its SA0 pin sets: 3C or 3D
    #[arg(long, help_heading = CAPTURES, value_name = "HEX", value_parser = parse_sa0)]
    #[arg(default_value = "3C")]
    address: Sa0,
    /// The sample rate, where the file does not state it, such as 24MHz
    #[arg(long, help_heading = CAPTURES, value_name = "RATE", value_parser = capture::parse_rate)]
    sample_rate: Option<NonZeroU64>,
    /// Leaves out pulses shorter than this, such as 50ns
    #[arg(long, help_heading = CAPTURES, value_name = "TIME", value_parser = capture::parse_time)]
    deglitch: Option<Duration>,
    /// Chooses among the analysers in a Saleae data table
    #[arg(long, help_heading = CAPTURES, value_name = "NAME", alias = "analyzer")]
    analyser: Option<String>,
    /// Writes the commands and data since the last reset as a trace
    #[arg(long, help_heading = CAPTURES, value_name = "OUT")]
    pub save_trace: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum StartName {
    /// Reset if the capture begins with a reset pulse or a start-up, and running if not
    Auto,
    /// Reset, and sent nothing since
    Reset,
    /// Started in the usual way, with unknown RAM
    Running,
}

#[derive(Clone, Copy, PartialEq)]
enum Sa0 {
    Low,
    High,
}

impl Arguments {
    pub fn replay(&self) -> Result<Replay, String> {
        let mut replay = Replay::new(self.panel()?).start(match self.start {
            StartName::Auto => Start::Auto,
            StartName::Reset => Start::Reset,
            StartName::Running => Start::Running,
        });
        replay = self
            .pin
            .iter()
            .fold(replay, |replay, (role, channel)| replay.pin(role, channel));
        replay = self.bus.into_iter().fold(replay, Replay::bus);
        replay = self.at.into_iter().fold(replay, Replay::until);
        replay = self
            .sample_rate
            .into_iter()
            .fold(replay, Replay::sample_rate);
        replay = self.deglitch.into_iter().fold(replay, Replay::deglitch);
        replay = self
            .analyser
            .as_deref()
            .into_iter()
            .fold(replay, Replay::analyser);
        Ok(self.save_trace.iter().fold(replay, Replay::save_trace))
    }

    fn panel(&self) -> Result<Panel, String> {
        let mut panel = self.panel;
        let ram = Sim::replay(panel, &Trace::default()).ram();
        if self.ram.is_some() && ram.is_none() {
            return Err("--ram needs a graphic panel".into());
        }
        if let Some((width, height)) = self.size {
            let most = ram.map_or(MOST_CELLS, |ram| (ram.width(), ram.height()));
            if usize::from(width) > most.0 || usize::from(height) > most.1 {
                return Err(format!(
                    "--size is at most {}x{} for this panel",
                    most.0, most.1
                ));
            }
            panel = panel.with_size(width, height);
        }
        if self.instruction_set_2 {
            panel = panel.with_instruction_set_2();
        }
        if self.address == Sa0::High {
            panel = panel.with_sa0_high();
        }
        Ok(panel)
    }
}

fn panel_parser() -> impl TypedValueParser<Value = Panel> {
    PossibleValuesParser::new(Panel::names())
        .try_map(|name| Panel::by_name(&name).ok_or("unknown panel"))
}

fn bus_parser() -> impl TypedValueParser<Value = Interface> {
    PossibleValuesParser::new(capture::buses().map(|(name, _)| name)).try_map(|name| {
        let found = capture::buses().find(|(known, _)| name.eq_ignore_ascii_case(known));
        found.map(|(_, bus)| bus).ok_or("unknown bus")
    })
}

fn parse_size(text: &str) -> Result<(u8, u8), &'static str> {
    let side = |text: &str| text.trim().parse().ok().filter(|&side| side > 0);
    let size = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| side(width).zip(side(height)));
    size.ok_or("expected a width and a height, such as 16x2")
}

fn parse_pin(text: &str) -> Result<(String, String), &'static str> {
    let (role, channel) = text
        .split_once('=')
        .ok_or("expected a role and a channel, such as scl=D0")?;
    Ok((role.trim().into(), channel.trim().into()))
}

fn parse_sa0(text: &str) -> Result<Sa0, &'static str> {
    match text.to_ascii_lowercase().trim_start_matches("0x") {
        "3c" => Ok(Sa0::Low),
        "3d" => Ok(Sa0::High),
        _ => Err("the SSD1803A is at 3C or 3D, which vendors also print as 78 and 7A"),
    }
}
