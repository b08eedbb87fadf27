//! The character drivers on the simulator.

mod configurations;
mod grid;
mod ssd1800;
mod ssd1803;
mod ssd1803a;
mod text;

/// The rows on the glass, without their trailing spaces.
fn rows(sim: &ssd_sim::Sim) -> Vec<String> {
    sim.rows()
        .iter()
        .map(|row| row.trim_end().to_owned())
        .collect()
}
