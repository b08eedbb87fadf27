//! Measures a display's two updates and shows the result.

use std::fs;
use std::path::Path;

use ssd_sim::{Counters, Sim};

use crate::Outcome;

/// `update(0)` draws the first screen, and `update(1)` draws it again a second later.
pub fn show(panel: &str, bus: &str, sim: &Sim, mut update: impl FnMut(u8) -> Outcome) -> Outcome {
    let mut cost = |second| -> Outcome<String> {
        sim.take_counters();
        update(second)?;
        let Counters { bytes, elapsed, .. } = sim.take_counters();
        Ok(format!("{bytes} bytes in {elapsed:.1?}"))
    };
    let (first, small) = (cost(0)?, cost(1)?);
    sim.assert_clean();

    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target/showcase");
    fs::create_dir_all(&folder)?;
    sim.glass()
        .enlarged(4)
        .save_png(folder.join(format!("{panel}.png")))?;
    fs::write(
        folder.join(format!("{panel}.trace")),
        sim.trace().to_string(),
    )?;

    println!("{panel} over {bus}");
    match sim.screen() {
        Some(screen) => print!("{screen}"),
        None => print!("{}", sim.glass().to_terminal()),
    }
    println!("first flush: {first}; small update: {small}");
    println!("wrote target/showcase/{panel}.png and {panel}.trace\n");
    Ok(())
}
