//! Commands and data into each chip model, and then every view of it.

#![no_main]

use ssd_sim::capture::Replay;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&panel, traffic)) = input.split_first() else {
        return;
    };
    let line = |&[register, byte]: &[u8; 2]| {
        format!("{} {byte:02X}\n", ssd_fuzz::pick(register, ['C', 'D']))
    };
    let trace = String::from_iter(traffic.as_chunks().0.iter().map(line));
    let replay = Replay::new(ssd_fuzz::panel(panel)).list_to(|listed| drop(listed.to_string()));
    ssd_fuzz::look(replay.read(trace.as_bytes()).unwrap().sim());
});
