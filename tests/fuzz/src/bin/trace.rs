//! The trace reader, and then a replay.

#![no_main]

use ssd_sim::{Sim, Trace};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&panel, contents)) = input.split_first() else {
        return;
    };
    if let Ok(trace) = Trace::parse(contents) {
        assert_eq!(Trace::parse(trace.to_string().as_bytes()).unwrap(), trace);
        Sim::replay(ssd_fuzz::panel(panel), &trace);
    }
});
