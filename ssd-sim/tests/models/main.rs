//! The models against the datasheets, with no driver of ours involved.

mod appearance;
mod character;
mod command_line;
mod graphic;
mod quirks;
mod traces;
mod watching;
mod wires;

use ssd_sim::{Panel, Sim, Trace, ViolationKind};

/// Replays lines that are separated by `;`.
fn replay(panel: Panel, lines: &str) -> Sim {
    Sim::replay(
        panel,
        &Trace::parse(lines.replace(';', "\n").as_bytes()).unwrap(),
    )
}

fn kinds(sim: &Sim) -> Vec<ViolationKind> {
    let mut kinds: Vec<_> = sim
        .take_violations()
        .iter()
        .map(|violation| violation.kind)
        .collect();
    kinds.dedup();
    kinds
}
