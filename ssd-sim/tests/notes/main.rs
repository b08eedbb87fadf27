//! Notes and the listing. The traces are model-written from the datasheets, with no driver of ours.

mod blame;
mod command;
mod cures;
mod listing;
mod mistakes;
mod programs;
mod sound;
mod wired;

use ssd_sim::{Cause, Panel, Sim, Trace};

/// Turns `;` into line ends, `00*3` into `00 00 00`, and `00,FF*2` into `00 FF 00 FF`.
fn expand(lines: &str) -> String {
    let word = |word: &str| match word.split_once('*') {
        Some((byte, count)) => vec![byte; count.parse().unwrap()]
            .join(" ")
            .replace(',', " "),
        None => word.to_owned(),
    };
    let line = |line: &str| Vec::from_iter(line.split_whitespace().map(word)).join(" ") + "\n";
    lines.split([';', '\n']).map(line).collect()
}

fn lines_of_one_byte(lines: &str) -> Vec<String> {
    let line = |line: &str| {
        Vec::from_iter(
            line.split(' ')
                .skip(1)
                .map(|byte| format!("{} {byte};", &line[..1])),
        )
    };
    expand(lines).lines().flat_map(line).collect()
}

fn replay(panel: Panel, lines: &str) -> Sim {
    Sim::replay(panel, &Trace::parse(expand(lines).as_bytes()).unwrap())
}

fn named(panel: &str) -> Panel {
    Panel::by_name(panel).unwrap()
}

fn causes(sim: &Sim) -> Vec<Cause> {
    sim.notes().iter().map(|note| note.cause()).collect()
}
