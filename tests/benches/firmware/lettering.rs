//! The menu and the log in native fonts, end to end, and an image packed for a turned display.

use ssd_tests::report::Report;

use crate::applications::{Application, Screen};
use crate::end_to_end::{self, CONTESTS, Contest};
use crate::limits;
use crate::run::{Measured, Program, Run, Speed};
use crate::selection::Selection;

pub const PROGRAM: Program = Program {
    name: "lettering",
    subjects: &["ssd1850", "ssd1770"],
};

/// On the SSD1850, the most that a native font may take of the naive driver's time with a `MonoFont`.
const NATIVE_PERCENT: usize = 35;
/// And a proportional font of one bit, of the time for the same pixels through `draw_iter`.
const PROPORTIONAL_PERCENT: usize = 55;

pub fn run(report: &mut Report, selection: &Selection) {
    if !selection.speeds().contains(&Speed::Small) {
        return;
    }
    for contest in CONTESTS
        .iter()
        .filter(|contest| selection.has(&PROGRAM, contest.chip))
    {
        add_rows(report, contest, selection);
    }
}

fn scene<'a>(run: &'a Run, name: &str) -> &'a Measured {
    run.scene(name)
        .unwrap_or_else(|| panic!("{name} was not measured"))
}

fn add_rows(report: &mut Report, contest: &Contest, selection: &Selection) {
    let chip = contest.chip;
    let run = PROGRAM.run(chip, Speed::Small, selection);
    let naive =
        end_to_end::PROGRAM.run_for_comparison(&format!("{chip}-naive"), Speed::Small, selection);
    let mut add = |name: &str, figure, limit, unit: &str| {
        if selection.has_scene(name) {
            report.add(chip, name, figure, limit, &[&unit]);
        }
    };
    let share =
        |of: &Measured, percent| (chip == "ssd1850").then(|| of.microseconds() * percent / 100);

    for (screen, usual) in [(Screen::Menu, "menu"), (Screen::Log, "log")] {
        let native = scene(&run, &format!("{usual}-native"));
        let expected = (contest.expected)(Application::Redrawn(screen));
        assert_eq!(native.glass, Some(expected), "{chip} {}", native.scene);
        add(
            &native.scene,
            native.microseconds(),
            share(scene(&naive, usual), NATIVE_PERCENT),
            "us",
        );
    }

    let with_plain = |name| {
        let both = [scene(&run, name), scene(&run, &format!("{name}-plain"))];
        assert_eq!(both[0].glass, both[1].glass, "{chip} {name}");
        both
    };
    for (name, percent) in [
        ("log-proportional", Some(PROPORTIONAL_PERCENT)),
        ("log-smooth", None),
    ] {
        let [native, plain] = with_plain(name);
        add(
            name,
            native.microseconds(),
            percent.and_then(|percent| share(plain, percent)),
            "us",
        );
        add(&plain.scene, plain.microseconds(), None, "us");
    }

    // It has the limit of an upright one.
    with_plain("icon-flush");
    let (name, limit) = (
        "icon-packed-sideways",
        limits::cycles(chip, "icon-native", &run, None),
    );
    add(name, scene(&run, name).cycles, limit, "cycles");
}
