//! A full screen of noise through the PIO bus of `examples/rp2040`, with the CPU's time. The pins go
//! into the simulator, which holds every strobe, setup and hold time against the datasheet.

use std::process::Command;

use ssd_sim::{Interface, Line, Panel};
use ssd_tests::emulator::{Emulator, in_repository};
use ssd_tests::replay::{Display, PICO_DATA, flushes};
use ssd_tests::report::Report;

use crate::buses::check_glass;
use crate::run::{Measured, Program, Speed};
use crate::selection::Selection;

pub const PROGRAM: Program = Program {
    name: "pio-noise",
    subjects: &["ssd1850", "ssd1770"],
};

/// Each subject's panel, and its limit in microseconds.
const SCREENS: [(Panel, usize); 2] = [(Panel::ssd1850(), 280), (Panel::ssd1770(), 2_700)];

const LINES: &[(u8, Line)] = &[
    (14, Line::Wr),
    (15, Line::Cs),
    (20, Line::Dc),
    (21, Line::Reset),
];
const LED: u8 = 25;

fn events() -> String {
    let built = Command::new(in_repository(".ci/cargo-cortex-m"))
        .args(["thumbv6m-none-eabi", "build", "--quiet", "--locked"])
        .args(["--release", "--bin", PROGRAM.name])
        .current_dir(in_repository("examples/rp2040"))
        .status();
    assert!(
        built.is_ok_and(|status| status.success()),
        "{PROGRAM:?} does not build"
    );
    Emulator::Rp2040.run(&format!("release/{}", PROGRAM.name), &[])
}

pub fn run(report: &mut Report, selection: &Selection) {
    let is_wanted = selection.speeds().contains(&Speed::Small) && selection.has_scene("pio");
    if !is_wanted || selection.subjects_of(&PROGRAM).is_empty() {
        return;
    }
    let events = events();
    let flushes = flushes(&events, LED);
    assert_eq!(flushes.len(), SCREENS.len());
    for ((subject, (panel, most_us)), flush) in PROGRAM.subjects.iter().zip(SCREENS).zip(flushes) {
        let display = Display {
            panel,
            interface: Interface::Parallel8080,
            lines: LINES,
            data: PICO_DATA,
        };
        let measured = Measured {
            scene: "pio".to_owned(),
            glass: Some(display.replay(&flush.events).glass()),
            ..Measured::default()
        };
        check_glass(subject, &measured);
        if selection.has(&PROGRAM, subject) {
            report.add(
                subject,
                "bus-pio",
                flush.microseconds,
                Some(most_us),
                &[&"us"],
            );
        }
    }
}
