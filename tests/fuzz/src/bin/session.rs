//! The readers of sigrok's and DSLogic's sessions, and then a replay. The input is packed into a
//! sound zip, as its checksums would stop nearly every mutation: the members, parted by `~`.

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
    let names = match options {
        [_, ..0x80] => [
            "metadata",
            "logic-1-1",
            "logic-1-2",
            "analog-1-2-1",
            "analog-1-3-1",
        ],
        _ => ["header", "L-0/0", "L-0/1", "L-1/0", "L-2/0"],
    };
    let members = contents.splitn(names.len(), |&byte| byte == b'~');
    for (name, member) in names.into_iter().zip(members) {
        zip.start_file(name, stored).unwrap();
        zip.write_all(member).unwrap();
    }
    ssd_fuzz::replay(options, zip.finish().unwrap().get_ref());
});
