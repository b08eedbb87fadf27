//! Checks that the manual has the figures of the last benchmark run, or with `--write` puts them
//! there. A table stands between `<!-- figures: NAME -->` and `<!-- end -->`.

mod buses;
mod compare;
mod markdown;
mod tables;

use std::process::{Command, ExitCode};

use compare::{Strictness, says_the_same};
use ssd_tests::emulator::in_repository;
use ssd_tests::report;
use tables::Figures;

const PAGES: [&str; 3] = ["docs/performance.md", "docs/buses.md", "README.md"];
const CHART: &str = "docs/images/end-to-end.svg";
const START: &str = "<!-- figures: ";
const END: &str = "<!-- end -->";

/// Near a tie, these sentences can change while no figure has moved much. The tables vouch for them.
const UNCHECKED: &str = "losses";

fn read(path: &str) -> Result<String, String> {
    std::fs::read_to_string(in_repository(path)).map_err(|error| format!("{path}: {error}"))
}

fn write(path: &str, content: &str) -> Result<(), String> {
    std::fs::write(in_repository(path), content).map_err(|error| format!("{path}: {error}"))
}

/// The page with each table replaced by what `change` makes of its name and its text.
fn with_tables(
    page: &str,
    mut change: impl FnMut(&str, &str) -> Result<String, String>,
) -> Result<String, String> {
    let mut pieces = page.split(START);
    let mut changed = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once(" -->").ok_or("a marker is not closed")?;
        let (old, after) = rest.split_once(END).ok_or(format!("{name} has no end"))?;
        changed += &format!("{START}{name} -->\n\n{}\n{END}{after}", change(name, old)?);
    }
    Ok(changed)
}

fn publish(figures: &Figures, chart: &str) -> Result<(), String> {
    for path in PAGES {
        write(
            path,
            &with_tables(&read(path)?, |name, _| figures.table(name))?,
        )?;
    }
    write(CHART, chart)
}

fn check(figures: &Figures, chart: &str) -> Result<(), String> {
    let strictness = if read(PAGES[0])?.contains(&figures.table("compiler")?) {
        Strictness::Figures
    } else {
        let reason =
            "the manual's figures, which are from another compiler; only their labels are checked";
        let skip = Command::new(in_repository(".ci/skip")).arg(reason).status();
        if !skip.is_ok_and(|status| status.success()) {
            return Err("the figures must be checked here".to_owned());
        }
        Strictness::Labels
    };
    let mut stale = Vec::new();
    for path in PAGES {
        with_tables(&read(path)?, |name, old| {
            let new = figures.table(name)?;
            if name != UNCHECKED && !says_the_same(old, &new, strictness) {
                stale.push(format!("{name} in {path}"));
            }
            Ok(new)
        })?;
    }
    if !says_the_same(&read(CHART)?, chart, strictness) {
        stale.push(CHART.to_owned());
    }
    match &stale[..] {
        [] => Ok(()),
        _ => Err(format!(
            "out of date: {}; run .ci/benchmark --write",
            stale.join(", ")
        )),
    }
}

fn run() -> Result<(), String> {
    let action = match std::env::args().nth(1).as_deref() {
        None => check,
        Some("--write") => publish,
        Some(other) => return Err(format!("{other} is not --write")),
    };
    action(&Figures::load()?, &report::load("end-to-end.svg")?)
}

fn main() -> ExitCode {
    let outcome = run().inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
