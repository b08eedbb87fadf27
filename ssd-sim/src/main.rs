//! The `ssd-sim` command.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use ssd_sim::{Panel, Picture, Sim, Trace};

const GLASS_SCALE: u8 = 4;

/// Simulates Solomon Systech LCD controllers.
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Feeds a trace to a freshly reset chip, and shows the result.
    ///
    /// A character panel prints its rows. Violations of the datasheet go to standard error.
    /// Exits with 0 if there are none, 1 if there are, and 2 if a file cannot be read or written.
    Replay(Replay),
}

#[derive(Args)]
struct Replay {
    /// The chip and its glass
    #[arg(long, value_name = "NAME", value_parser = panel_parser())]
    panel: Panel,
    /// Lines of C (commands) or D (data) and hex bytes; # starts a comment
    file: PathBuf,
    /// Draws the glass, four times enlarged
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    /// Writes a graphic chip's RAM as a PNG, one pixel per dot
    #[arg(long, value_name = "OUT")]
    ram: Option<PathBuf>,
}

fn panel_parser() -> impl TypedValueParser<Value = Panel> {
    PossibleValuesParser::new(Panel::names())
        .try_map(|name| Panel::by_name(&name).ok_or("unknown panel"))
}

fn main() -> ExitCode {
    let Command::Replay(arguments) = Command::parse();
    replay(arguments).unwrap_or_else(|message| {
        let _ = writeln!(std::io::stderr(), "error: {message}");
        ExitCode::from(2)
    })
}

fn replay(
    Replay {
        panel,
        file,
        png,
        ram,
    }: Replay,
) -> Result<ExitCode, String> {
    let trace = Trace::load(&file).map_err(|error| format!("{}: {error}", file.display()))?;
    // A capture that recorded nothing would otherwise pass for a clean one.
    if trace.is_empty() {
        let _ = writeln!(
            std::io::stderr(),
            "warning: {}: the trace has no C or D line, so nothing was sent to the chip",
            file.display()
        );
    }
    let sim = Sim::replay(panel, &trace);
    if let Some(path) = ram {
        save(&sim.ram().ok_or("--ram needs a graphic panel")?, &path)?;
    }
    if let Some(path) = png {
        save(&sim.glass().enlarged(GLASS_SCALE), &path)?;
    }
    // A closed pipe, as after `| head`, is no reason to panic or to change the verdict.
    if let Some(screen) = sim.screen()
        && let Err(error) = write!(std::io::stdout(), "{screen}")
        && error.kind() != ErrorKind::BrokenPipe
    {
        return Err(format!("standard output: {error}"));
    }
    let violations = sim.take_violations();
    for violation in &violations {
        let _ = writeln!(std::io::stderr(), "{}: {violation}", file.display());
    }
    Ok(if violations.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

fn save(picture: &Picture, path: &Path) -> Result<(), String> {
    picture
        .save_png(path)
        .map_err(|error| format!("{}: {error}", path.display()))
}
