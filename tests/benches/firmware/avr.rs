//! The drivers on an ATmega328P: the flash and RAM of the least program, and a run of the character
//! drivers.

#[path = "../../avr/src/text.rs"]
mod text;

use std::path::{Path, PathBuf};
use std::process::Command;

use ssd_sim::{Panel, Sim, Trace};
use ssd_tests::emulator::{Event, in_repository, run_image};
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

const RAM_BYTES: usize = 2_048;

/// An AVR copies its constants into RAM.
fn table_limit(subject: &str) -> Option<usize> {
    let limit = if subject.ends_with("-minimal") {
        640
    } else {
        900
    };
    subject.starts_with("ssd180").then_some(limit)
}

fn build(binary: &str, subject: &str) -> PathBuf {
    let built = Command::new(in_repository(".ci/cargo-cross"))
        .args(["avr-none", "build", "--quiet", "--locked", "--release"])
        .args(["--bin", binary])
        .current_dir(in_repository("tests/avr"))
        .env("SUBJECT", subject)
        .status();
    assert!(
        built.is_ok_and(|status| status.success()),
        "{binary} does not link for {subject} on an ATmega328P"
    );
    in_repository(&format!("target/cross/avr-none/release/{binary}.elf"))
}

/// The sizes of the code, of the data that is copied to RAM, and of the data that starts as zeros.
fn sizes(image: &Path) -> [usize; 3] {
    let table = Command::new("avr-size").arg(image).output();
    let table = table.expect("avr-size comes with the linker").stdout;
    let table = String::from_utf8_lossy(&table);
    let mut numbers = table
        .split_whitespace()
        .filter_map(|word| word.parse().ok());
    [(); 3].map(|()| numbers.next().expect("avr-size prints three sizes"))
}

/// Runs the program that prints, checks the glass, and gives all the RAM that it took.
fn print_text(subject: &str, panel: Panel) -> usize {
    let image = build("text", subject);
    let (mut trace, mut stack) = (String::new(), None);
    for event in Event::parse_all(&run_image("avr", &image, &[])) {
        match event.kind {
            "command" => trace += &format!("C {:02X}\n", event.number::<u8>(0)),
            "data" => trace += &format!("D {:02X}\n", event.number::<u8>(0)),
            _ => stack = Some(event.number::<usize>(1)),
        }
    }
    let sim = Sim::replay(panel, &Trace::parse(trace.as_bytes()).expect("a trace"));
    let rows = sim.rows();
    let rows = [rows[0].trim_end(), rows[1].trim_end()];
    assert_eq!(rows, ["5 ▒ -2 Wait...", "fin e +-+"], "{:?}", text::PRINTED);
    let [_, tables, zeros] = sizes(&image);
    tables + zeros + stack.expect("the emulator measures the stack")
}

pub fn run(report: &mut Report, selection: &Selection) {
    for subject in selection.subjects_to_weigh(&PROGRAM) {
        let mut add = |name, bytes, limit| report.add(subject, name, bytes, limit, &[&"bytes"]);
        let [code, tables, _] = sizes(&build("ssd-avr-tests", subject));
        add("avr-flash", code + tables, None);
        add("avr-tables", tables, table_limit(subject));
        let panel = match subject {
            "ssd1803a" => Panel::dogm204(),
            "ssd1803" => Panel::ssd1803_m2(),
            "ssd1800" => Panel::ssd1800(),
            _ => continue,
        };
        add("avr-ram", print_text(subject, panel), Some(RAM_BYTES));
    }
}
