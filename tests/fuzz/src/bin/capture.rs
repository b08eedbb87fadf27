//! The readers of VCD, CSV of levels or volts, and decoded tables, and then a replay.

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Some((&options, contents)) = input.split_first_chunk() {
        ssd_fuzz::replay(options, contents);
    }
});
