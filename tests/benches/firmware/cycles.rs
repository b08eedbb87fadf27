//! Cycles for single pieces of work. Each `rig::measure` of these programs becomes a row.
//!
//! A scene named `NAME-plain` shows the ordinary way to the picture of `NAME`, and must leave the
//! same glass.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use ssd_sim::{Picture, Rgb};
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::report::Report;
use ssd_tests::scenes::Scene;
use ssd1770::Rgb444;

use crate::limits;
use crate::run::{Measured, Program, Run, Speed};
use crate::selection::Selection;

const SCENES: Program = Program {
    name: "cycles",
    subjects: &[
        "null",
        "ssd1306",
        "st7565",
        "ssd1850",
        "ssd1850-light",
        "mipidsi",
        "ssd1770",
        "ssd1770-light",
    ],
};

pub const PROGRAMS: &[Program] = &[
    SCENES,
    Program {
        name: "turned",
        subjects: &["ssd1850", "ssd1850-light", "ssd1770", "ssd1770-light"],
    },
    Program {
        name: "console",
        subjects: &["ssd1850", "ssd1770"],
    },
    Program {
        name: "spin",
        subjects: &["spin-loop"],
    },
    Program {
        name: "native",
        subjects: &["ssd1850", "ssd1850-light", "ssd1770", "ssd1770-light"],
    },
    Program {
        name: "ascii",
        subjects: &["ssd1803a", "ssd1803", "ssd1800"],
    },
];

pub fn run(report: &mut Report, selection: &Selection) {
    for speed in selection.speeds() {
        for program in PROGRAMS {
            for subject in selection.subjects_of(program) {
                let run = program.run(subject, speed, selection);
                let peer = (program.name == SCENES.name
                    && subject.starts_with("ssd1850")
                    && speed == Speed::Small)
                    .then(|| SCENES.run_for_comparison("ssd1306", speed, selection));
                for measured in &run.scenes {
                    check_glass(subject, measured, &run);
                    if selection.has_scene(&measured.scene) {
                        let target = speed.target(subject);
                        add_rows(report, &target, measured, &run, peer.as_ref());
                    }
                }
                if program.name == "ascii" && speed == Speed::Small {
                    let name = "driver-unbuffered";
                    let limit = Some(limits::CHARACTER_DRIVER_BYTES);
                    report.add(subject, name, run.figure(name), limit, &[&"bytes"]);
                }
            }
        }
    }
}

fn add_rows(report: &mut Report, target: &str, measured: &Measured, run: &Run, peer: Option<&Run>) {
    let scene = &measured.scene;
    if let Some(asked) = scene.strip_prefix("spin-") {
        let asked: usize = asked.parse().expect("a number of cycles");
        assert!(measured.cycles >= asked, "{target} is short: {measured:?}");
    }
    let limit = limits::cycles(target, scene, run, peer);
    report.add(target, scene, measured.cycles, limit, &[&"cycles"]);
    if let Some(limit) = limits::bytes(target, scene, run) {
        let name = format!("{scene}-bytes");
        report.add(target, &name, measured.bytes, Some(limit), &[&"bytes"]);
    }
}

fn check_glass(subject: &str, measured: &Measured, run: &Run) {
    let (name, Some(glass)) = (&measured.scene, &measured.glass) else {
        return;
    };
    if let Some(plain) = run.scene(&format!("{name}-plain")) {
        assert_eq!(Some(glass), plain.glass.as_ref(), "{subject} {name}");
    }
    if let Some(&(scene, _)) = Scene::ALL.iter().find(|(_, known)| known == name) {
        let expected = if subject.starts_with("ssd1850") {
            reference(scene, glass, [Gray2::BLACK, Gray2::WHITE], gray)
        } else {
            reference(scene, glass, [Rgb444::WHITE, Rgb444::BLACK], rgb)
        };
        assert_eq!(*glass, expected, "{subject} {name}");
    }
    if name.starts_with("ascii") {
        let columns = measured.rows[0].len();
        let expected = crate::ascii::ROWS.map(|row| &row[..columns]);
        assert_eq!(
            measured.rows,
            expected[..measured.rows.len()],
            "{subject} {name}"
        );
    }
}

fn reference<C: PixelColor>(
    scene: Scene,
    like: &Picture,
    colors: [C; 2],
    rgb: fn(C) -> Rgb,
) -> Picture {
    let mut glass = Reference::new(like.width() as u8, like.height() as u8, colors[1]);
    let Ok(()) = scene.set_up(&mut glass, colors);
    let Ok(()) = scene.change(&mut glass, colors);
    glass.picture(rgb)
}
