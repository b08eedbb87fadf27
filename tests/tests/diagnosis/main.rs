//! The simulator's diagnosis of real drivers: no note for ours, and the cause of each mistake.

mod libraries;
mod presets;
mod scenes;
mod score;
mod settings;
mod traffic;
mod wires;

use ssd_sim::{Note, Sim};

fn notes(sim: &Sim) -> Vec<String> {
    sim.notes().iter().map(Note::to_string).collect()
}
