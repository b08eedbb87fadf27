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
        "ssd1850-naive",
        "ssd1770",
        "ssd1770-light",
        "ssd1770-naive",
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

/// The same with the async drivers.
pub const ASYNC_PROGRAM: Program = Program {
    name: "size-async",
    subjects: &[
        "ssd1306", "ssd1850", "ssd1770", "ssd1803a", "ssd1803", "ssd1800",
    ],
};

const GRAPHIC_DRIVER_BYTES: usize = 96;
const CHARACTER_DRIVER_AND_FRAME_BYTES: usize = 576;

fn is_character(subject: &str) -> bool {
    subject.starts_with("ssd180")
}

fn flash_limit(subject: &str) -> Option<usize> {
    match subject {
        "ssd1850" | "ssd1850-light" => Some(5_120),
        "ssd1770" | "ssd1770-light" => Some(7_680),
        _ if subject.ends_with("-minimal") => Some(4_096),
        _ if is_character(subject) => Some(7_680),
        _ => None,
    }
}

fn async_flash_limit(subject: &str) -> Option<usize> {
    match subject {
        "ssd1850" => Some(9_728),
        "ssd1770" => Some(13_312),
        _ if is_character(subject) => Some(12_288),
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
    let [subjects, async_subjects] =
        [&PROGRAM, &ASYNC_PROGRAM].map(|program| selection.subjects_to_weigh(program));
    if subjects.is_empty() && async_subjects.is_empty() {
        return;
    }
    let [drawing_only, bare] =
        ["null", "none"].map(|name| PROGRAM.run_for_comparison(name, Speed::Small, selection));
    let without_driver = |subject| match is_character(subject) {
        true => &bare,
        false => &drawing_only,
    };
    for subject in subjects {
        let run = PROGRAM.run(subject, Speed::Small, selection);
        let added = |name| run.figure(name) - without_driver(subject).figure(name);
        let flash = flash_limit(subject);
        let ram = pixel_bytes(subject).map(|bytes| bytes * 11 / 10);
        let mut add = |name, bytes, limit| report.add(subject, name, bytes, limit, &[&"bytes"]);

        add("flash", added("flash"), flash);
        add("static-ram", added("ram"), ram);
        // Half the frame, which so cannot have crossed the stack.
        add("stack", run.figure("stack"), ram.map(|ram| ram / 2));
        let driver = run.figure("driver");
        if is_character(subject) {
            add("driver", driver, Some(limits::CHARACTER_DRIVER_BYTES));
            let limit = Some(CHARACTER_DRIVER_AND_FRAME_BYTES);
            add("driver-and-frame", driver + added("ram"), limit);
        } else {
            add("driver", driver, flash.map(|_| GRAPHIC_DRIVER_BYTES));
        }
    }
    for subject in async_subjects {
        let run = ASYNC_PROGRAM.run(subject, Speed::Small, selection);
        let flash = run.figure("flash") - without_driver(subject).figure("flash");
        let mut add = |name, bytes, limit| report.add(subject, name, bytes, limit, &[&"bytes"]);
        add("async-flash", flash, async_flash_limit(subject));
        for future in ["init-future", "flush-future"] {
            add(future, run.figure(future), None);
        }
    }
}
