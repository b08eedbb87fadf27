//! Flash, and tables in RAM, of the least program that uses each driver on an AVR.

use std::process::Command;

use ssd_tests::emulator::in_repository;
use ssd_tests::report::Report;

use crate::run::Program;
use crate::selection::Selection;

pub const PROGRAM: Program = Program {
    name: "avr",
    subjects: &[
        "ssd1850",
        "ssd1770",
        "ssd1803a",
        "ssd1803",
        "ssd1800",
        "ssd1803a-minimal",
        "ssd1803-minimal",
        "ssd1800-minimal",
    ],
};

/// With the least charset.
const TABLE_BYTES: usize = 400;

/// The sizes of the code and of the data that is copied to RAM.
fn sizes(subject: &str) -> [usize; 2] {
    let built = Command::new(in_repository(".ci/cargo-cross"))
        .args(["avr-none", "build", "--quiet", "--locked", "--release"])
        .current_dir(in_repository("tests/avr"))
        .env("SUBJECT", subject)
        .status();
    assert!(
        built.is_ok_and(|status| status.success()),
        "{subject} does not build for AVR"
    );
    let image = in_repository("target/cross/avr-none/release/ssd-avr-tests.elf");
    let table = Command::new("avr-size").arg(image).output();
    let table = table.expect("avr-size comes with the linker").stdout;
    let table = String::from_utf8_lossy(&table);
    let mut numbers = table
        .split_whitespace()
        .filter_map(|word| word.parse().ok());
    [(); 2].map(|()| numbers.next().expect("avr-size prints text and data"))
}

pub fn run(report: &mut Report, selection: &Selection) {
    for subject in selection.subjects_to_weigh(&PROGRAM) {
        let [code, tables] = sizes(subject);
        let limit = subject.ends_with("minimal").then_some(TABLE_BYTES);
        report.add(subject, "avr-flash", code + tables, None, &[&"bytes"]);
        report.add(subject, "avr-tables", tables, limit, &[&"bytes"]);
    }
}
