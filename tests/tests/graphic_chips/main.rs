//! The graphic drivers' settings, upkeep and drawing aids, on the simulator.

mod asynch;
mod blocking;
mod color_send;
mod colors;
mod console;
mod drive;
mod gray_send;
mod precautions;
mod restart;
mod self_test;

use ssd_sim::{Picture, Settings, Sim};

/// All that a chip shows and is set to.
fn state(sim: &Sim) -> (Picture, Vec<u8>, Settings) {
    (sim.glass(), sim.icons(), sim.settings())
}

/// What the chip takes during `call`, as `C` or `D` and hex bytes, on one line.
fn traffic(sim: &Sim, call: impl FnOnce()) -> String {
    let bytes = || {
        let mut bytes = Vec::new();
        for line in sim.trace().to_string().lines().skip(1) {
            let (register, hex) = line.split_at(1);
            bytes.extend(
                hex.split_whitespace()
                    .map(|byte| (register.to_owned(), byte.to_owned())),
            );
        }
        bytes
    };
    let before = bytes().len();
    call();
    let (mut words, mut last) = (Vec::new(), String::new());
    for (register, byte) in bytes().split_off(before) {
        if register != last {
            words.push(register.clone());
        }
        words.push(byte);
        last = register;
    }
    words.join(" ")
}
