//! End-to-end time, Cortex-M0+ cycles, flash, RAM and stack, from firmware run in the RP2040
//! emulator. Writes `end-to-end.tsv`, its chart and `firmware.tsv` in `target/bench`, and fails if
//! a limit is missed.

mod applications;
mod ascii;
mod asynch;
mod avr;
mod buses;
mod chart;
mod chip;
mod cycles;
mod end_to_end;
mod lettering;
mod limits;
mod noise;
mod pio;
mod run;
mod selection;
mod size;

use std::process::ExitCode;

use selection::Selection;
use ssd_tests::report::{self, Report};

fn main() -> ExitCode {
    let others = [
        &end_to_end::PROGRAM,
        &lettering::PROGRAM,
        &buses::PROGRAM,
        &pio::PROGRAM,
        &asynch::PROGRAM,
        &size::PROGRAM,
        &size::ASYNC_PROGRAM,
        &avr::PROGRAM,
    ];
    let programs: Vec<_> = cycles::PROGRAMS.iter().chain(others).collect();
    let Some(selection) = Selection::from_arguments(&programs) else {
        eprintln!("{}", selection::USAGE);
        return ExitCode::from(2);
    };

    let mut times = Report::new("end-to-end", &end_to_end::COLUMNS);
    end_to_end::run(&mut times, &selection);
    let mut costs = Report::new("firmware", &["unit"]);
    cycles::run(&mut costs, &selection);
    lettering::run(&mut costs, &selection);
    buses::run(&mut costs, &selection);
    pio::run(&mut costs, &selection);
    asynch::run(&mut costs, &selection);
    size::run(&mut costs, &selection);
    avr::run(&mut costs, &selection);

    if selection.is_everything() {
        let fixed = limits::CYCLES.iter().map(|row| (row.0, row.1));
        for (target, scene) in fixed.chain(limits::RELATIVE.iter().copied()) {
            costs.require(target, scene);
        }
        times.save();
        costs.save();
        report::save("end-to-end.svg", &chart::draw(&times));
        report::save("compiler", &run::compiler());
    } else if times.is_empty() && costs.is_empty() {
        eprintln!("Nothing has all of those names.\n\n{}", selection::USAGE);
        return ExitCode::from(2);
    }
    Report::conclude(&[times, costs])
}
