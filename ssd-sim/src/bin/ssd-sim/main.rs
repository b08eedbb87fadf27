//! The `ssd-sim` command.

mod arguments;
mod output;
mod progress;

use std::fmt::Display;
use std::io::{IsTerminal, Write, stderr, stdout};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use ssd_sim::Picture;
use ssd_sim::capture::{Outcome, Remark, Topic};

use arguments::{Arguments, Command};
use output::Output;
use progress::Progress;

const GLASS_SCALE: u8 = 4;

fn main() -> ExitCode {
    let Command::Replay(arguments) = Command::parse();
    replay(&arguments).unwrap_or_else(|message| {
        say("error", message);
        ExitCode::from(2)
    })
}

fn say(prefix: impl Display, message: impl Display) {
    let _ = stderr().write_all(format!("{prefix}: {message}\n").as_bytes());
}

fn replay(arguments: &Arguments) -> Result<ExitCode, String> {
    let file = &arguments.file;
    let outputs = [&arguments.png, &arguments.ram, &arguments.save_trace];
    let is_input =
        |path: &Path| path.is_file() && path.canonicalize().ok() == file.canonicalize().ok();
    if outputs.into_iter().flatten().any(|path| is_input(path)) {
        return Err(format!(
            "{}: an output would overwrite this file",
            file.display()
        ));
    }

    let output = Output::new();
    let mut replay = arguments.replay()?;
    if arguments.list {
        let output = output.clone();
        replay = replay.list_to(move |instruction| output.print(format_args!("{instruction}\n")));
    }
    // A listing on the same terminal shows progress by itself.
    if stderr().is_terminal() && !(arguments.list && stdout().is_terminal()) {
        let mut progress = Progress::new();
        replay = replay.progress_to(move |done| progress.show(done));
    }
    let outcome = replay
        .open(file)
        .map_err(|error| format!("{}: {error}", file.display()))?;
    // A capture that recorded nothing would otherwise pass for a clean one.
    if outcome.is_empty_trace() {
        let cause = "the trace has no C or D line, so nothing was sent to the chip";
        say("warning", format_args!("{}: {cause}", file.display()));
    }
    show(&outcome, arguments, output)?;
    Ok(explain(&outcome, file))
}

fn show(outcome: &Outcome, arguments: &Arguments, output: Output) -> Result<(), String> {
    let sim = outcome.sim();
    if let (Some(path), Some(ram)) = (&arguments.ram, sim.ram()) {
        save(&ram, path)?;
    }
    if let Some(path) = &arguments.png {
        save(&sim.glass().enlarged(GLASS_SCALE), path)?;
    }
    if let Some(screen) = outcome.screen() {
        output.print(format_args!("{screen}"));
    }
    let colorless = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    match (arguments.draw, stdout().is_terminal() && !colorless) {
        (true, true) => output.print(format_args!("{}", sim.glass().to_terminal())),
        (true, false) => output.print(format_args!("{}", sim.glass().to_color_art())),
        (false, _) => {}
    }
    output.finish()
}

/// The likeliest answers come last, where a long list of violations leaves them in sight.
fn explain(outcome: &Outcome, file: &Path) -> ExitCode {
    let notes = outcome.sim().notes();
    let violations = outcome.sim().take_violations();
    violations
        .iter()
        .for_each(|violation| say(file.display(), violation));
    let timing = outcome
        .timing()
        .map(ToString::to_string)
        .unwrap_or_default();
    timing.lines().for_each(|line| say("timing", line));
    let (causes, others): (Vec<_>, Vec<_>) = outcome
        .remarks()
        .iter()
        .partition(|remark| remark.is_cause());
    let channels = outcome.channels();
    let channels = channels.map(|(role, channel)| format!("{role}={}", channel.unwrap_or("none")));
    let channels = Vec::from_iter(channels).join(", ");
    if !channels.is_empty() {
        say("info", format_args!("channels: {channels}"));
    }
    others.iter().for_each(|remark| say("info", remark));
    // A slow sample rate is a warning, and not the cause, where the chip could follow the bytes.
    let (last, first): (Vec<&Remark>, Vec<_>) = causes
        .into_iter()
        .partition(|remark| remark.topic() == Topic::SampleRate);
    let mut lines = Vec::from_iter(first.iter().map(ToString::to_string));
    lines.extend(notes.iter().map(ToString::to_string));
    lines.extend(last.iter().map(ToString::to_string));
    // A remark that explains everything is the chip's only note too.
    lines.dedup();
    lines.iter().for_each(|line| say("note", line));
    ExitCode::from(u8::from(!violations.is_empty()))
}

fn save(picture: &Picture, path: &Path) -> Result<(), String> {
    picture
        .save_png(path)
        .map_err(|error| format!("{}: {error}", path.display()))
}
