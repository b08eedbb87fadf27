//! Flash, RAM and stack of the least program that uses each driver.

use ssd_tests::report::Report;

use crate::limits;
use crate::run::{Program, Speed};
use crate::selection::Selection;

pub const PROGRAM: Program = Program {
    name: "size",
    subjects: &[
        "ssd1306",
        "st7565",
        "mipidsi",
        "ssd1850",
        "ssd1850-light",
        "ssd1770",
        "ssd1770-light",
        "ssd1803a",
        "ssd1803a-rom-a",
        "ssd1803a-rom-c",
        "ssd1803",
        "ssd1800",
        "ssd1803a-minimal",
        "ssd1803-minimal",
        "ssd1800-minimal",
    ],
};

const DRIVER_BYTES: usize = 96;

fn is_character(subject: &str) -> bool {
    subject.starts_with("ssd180")
}

fn flash_limit(subject: &str) -> Option<usize> {
    match subject {
        "ssd1850" | "ssd1850-light" => Some(4_608),
        "ssd1770" | "ssd1770-light" => Some(7_168),
        // With the least charset, no more than version 0.1.0 took.
        "ssd1803a-minimal" => Some(4_704),
        "ssd1803-minimal" => Some(4_400),
        "ssd1800-minimal" => Some(3_540),
        _ if is_character(subject) => Some(7_168),
        _ => None,
    }
}

/// The bytes of pixels that the subject's frame holds.
fn pixel_bytes(subject: &str) -> Option<usize> {
    match subject {
        "ssd1850" => Some(2 * 2_048),
        "ssd1850-light" => Some(2_048),
        "ssd1770" => Some(2 * 12_480),
        "ssd1770-light" => Some(12_480),
        _ => None,
    }
}

pub fn run(report: &mut Report, selection: &Selection) {
    let subjects = selection.subjects_to_weigh(&PROGRAM);
    if subjects.is_empty() {
        return;
    }
    let [drawing_only, bare] =
        ["null", "none"].map(|name| PROGRAM.run_for_comparison(name, Speed::Small, selection));
    for subject in subjects {
        let run = PROGRAM.run(subject, Speed::Small, selection);
        let empty = if is_character(subject) {
            &bare
        } else {
            &drawing_only
        };
        let added = |name| run.figure(name) - empty.figure(name);
        let flash = flash_limit(subject);
        let ram = pixel_bytes(subject).map(|bytes| bytes * 11 / 10);
        let mut add = |name, bytes, limit| report.add(subject, name, bytes, limit, &[&"bytes"]);

        add("flash", added("flash"), flash);
        add("static-ram", added("ram"), ram);
        // Half the frame, which so cannot have crossed the stack.
        add("stack", run.figure("stack"), ram.map(|ram| ram / 2));
        let driver = run.figure("driver");
        if is_character(subject) {
            let most = [DRIVER_BYTES, limits::CHARACTER_DRIVER_BYTES_TODAY];
            report.add_known_miss([subject, "driver"], driver, most, &[&"bytes"]);
        } else {
            add("driver", driver, flash.map(|_| DRIVER_BYTES));
        }
    }
}
