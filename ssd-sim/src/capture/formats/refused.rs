//! Formats that are known and not read. Each is told what to export.

use std::path::Path;

use crate::capture::Error;
use crate::capture::pins::plain;

pub(super) const SALEAE: &str = "this is Saleae's own format, which is not documented: in Logic, \
                                 choose File > Export Raw Data, and CSV";

/// By how a binary file begins.
const SIGNATURES: [(&[u8], &str); 4] = [
    (b"\x1F\x8B", "the file is packed with gzip: unpack it first"),
    (
        b"\x7F\x01",
        "this is Saleae's own format of Logic 1 (.logicdata), which is not documented: open it \
         there, and choose Options > Export data, and CSV",
    ),
    (
        b"<SALEAE>",
        "this is Saleae's own format for a binary export, which has a file for each channel: in \
         Logic, choose File > Export Raw Data, and CSV",
    ),
    (
        b"\0\0\0\0\0\0\0\x01\x49",
        "this is GTKWave's FST: dump VCD instead, or convert it with fst2vcd",
    ),
];

/// By a line near the top, without its case and punctuation.
const PHRASES: [(&str, &str); 3] = [
    (
        "digilentwaveformslogicanalyzerrawdata",
        "this is the Raw Data export of Digilent WaveForms, which packs all lines into one number: \
         export the Acquisition as CSV, with a column for each signal",
    ),
    (
        "decodedprotocolresult",
        "these are the search results of Saleae Logic 1: export the analyser itself as text/csv, \
         or choose Options > Export data, and CSV",
    ),
    (
        "sampleinbuffersampleinwindow",
        "this is the CSV of Vivado's logic analyser: export the ILA data as VCD",
    ),
];

const PICO: &str = "this is a .lac file of gusmanb's Pico LogicAnalyzer: export it there as CSV, \
                    and give its rate with --sample-rate";

pub(super) fn check_signature(head: &[u8]) -> Result<(), Error> {
    let found = SIGNATURES.iter().find(|(start, _)| head.starts_with(start));
    found.map_or(Ok(()), |(_, advice)| Err(Error::unsupported(*advice)))
}

pub(super) fn check_line(line: &str) -> Result<(), Error> {
    let keys = ["\"Settings\"", "\"CaptureChannels\"", "\"Samples\""];
    if line.starts_with('{') && keys.iter().any(|key| line.contains(key))
        || line.starts_with("\"Settings\":")
    {
        return Err(Error::unsupported(PICO));
    }
    let line = plain(line);
    let found = PHRASES.iter().find(|(phrase, _)| line.contains(phrase));
    found.map_or(Ok(()), |(_, advice)| Err(Error::unsupported(*advice)))
}

/// For a format of which nothing is known but its name.
pub(in crate::capture) fn check_extension(path: &Path) -> Result<(), Error> {
    match path.extension() {
        Some(extension) if extension.eq_ignore_ascii_case("kvdat") => Err(Error::unsupported(
            "this is Kingst's own format, which is not documented: in KingstVIS, export the data \
             as CSV",
        )),
        _ => Ok(()),
    }
}
