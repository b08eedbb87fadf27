//! The character chips below their text: starting, settings, upkeep and `send`.

mod asynch;
mod blocking;
mod configurations;
mod either_answer;
mod pages;
mod precautions;
mod restart;
mod send;
mod sequences;
mod settings;
mod ssd1800;
mod ssd1803;
mod ssd1803a;

use ssd_common::text::Glyph;
use ssd_sim::{Picture, Settings, Sim};

/// No two rows alike, so that it shows if it is turned over.
const STAIRS: Glyph = Glyph::from_rows([1, 3, 7, 15, 31, 30, 28, 24]);

/// The rows on the glass, without their trailing spaces.
fn rows(sim: &Sim) -> Vec<String> {
    let rows = sim.rows();
    rows.iter().map(|row| row.trim_end().to_owned()).collect()
}

/// What can be seen and what is set, while nothing blinks.
fn state(sim: &Sim) -> (Picture, Vec<u8>, Settings) {
    (sim.glass(), sim.icons(), sim.settings())
}
