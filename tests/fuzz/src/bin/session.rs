//! The reader of sigrok sessions, and then a replay. The input is packed into a sound zip, as its
//! checksums would stop nearly every mutation: metadata, a `~`, and samples.

#![no_main]

use std::io::{Cursor, Write};

use zip::CompressionMethod;
use zip::write::{SimpleFileOptions, ZipWriter};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&options, contents)) = input.split_first_chunk() else {
        return;
    };
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let members = contents.splitn(3, |&byte| byte == b'~');
    for (name, member) in ["metadata", "logic-1-1", "logic-1-2"]
        .into_iter()
        .zip(members)
    {
        zip.start_file(name, stored).unwrap();
        zip.write_all(member).unwrap();
    }
    ssd_fuzz::replay(options, zip.finish().unwrap().get_ref());
});
