//! Cortex-M0+ cycles, flash, RAM and stack, from firmware run in the RP2040 emulator.
//! Writes `target/bench/firmware.tsv`, and fails if a limit is missed.

use std::collections::HashMap;
use std::process::{Command, ExitCode};

use ssd_tests::emulator::{emulate, in_repository};
use ssd_tests::report::Report;
use ssd_tests::scenes::Scene;

/// Builds and runs one program of `tests/firmware`, with `subject` as the driver that it links.
fn figures(program: &str, subject: &str) -> HashMap<String, usize> {
    let built = Command::new(in_repository(".ci/cargo-cortex-m"))
        .args([
            "thumbv6m-none-eabi",
            "build",
            "--quiet",
            "--release",
            "--locked",
            "--bin",
            program,
        ])
        .current_dir(in_repository("tests/firmware"))
        .env("SUBJECT", subject)
        .status();
    assert!(
        built.is_ok_and(|status| status.success()),
        "{program} does not build"
    );
    let figure = |event: Vec<String>| (event[1].clone(), event[2].parse().expect("a number"));
    emulate(program)
        .into_iter()
        .filter(|event| event[0] == "figure")
        .map(figure)
        .collect()
}

fn cycles(report: &mut Report, target: &str, peer: &HashMap<String, usize>) {
    let figures = figures("cycles", target);
    for (scene, name) in Scene::ALL {
        let limit = match scene {
            Scene::Fill if target.starts_with("ssd1850") => Some(peer[name] * 4 / 100),
            Scene::Clock if target == "ssd1850" => Some(peer[name] * 85 / 100),
            _ => None,
        };
        report.add(target, name, figures[name], limit, &[&"cycles"]);
    }
    if target.starts_with("ssd1850") || target.starts_with("ssd1770") {
        let figures = self::figures("turned", target);
        let idle = figures["idle"];
        report.add(
            target,
            "idle-flush",
            idle,
            target.ends_with("light").then_some(499),
            &[&"cycles"],
        );
        for drawing in ["text", "image", "square"] {
            let upright = figures[drawing];
            report.add(target, drawing, upright, None, &[&"cycles"]);
            report.add(
                target,
                &format!("{drawing}-turned"),
                figures[&format!("{drawing}-turned")],
                Some(upright * 13 / 10),
                &[&"cycles"],
            );
        }
    }
}

fn main() -> ExitCode {
    let mut report = Report::new(&["unit"]);
    let peer = figures("cycles", "ssd1306");
    for target in [
        "null",
        "ssd1306",
        "st7565",
        "ssd1850",
        "ssd1850-light",
        "ssd1770",
        "ssd1770-light",
    ] {
        cycles(&mut report, target, &peer);
    }

    let (drawing_only, bare) = (figures("size", "null"), figures("size", "none"));
    let frame = |pixels: usize, copies: usize| Some(pixels * copies * 11 / 10);
    for (target, flash, ram) in [
        ("ssd1306", None, None),
        ("st7565", None, None),
        ("ssd1850", Some(4_096), frame(2_048, 2)),
        ("ssd1850-light", Some(4_096), frame(2_048, 1)),
        ("ssd1770", Some(6_144), frame(12_480, 2)),
        ("ssd1770-light", Some(6_144), frame(12_480, 1)),
        ("ssd1803a", Some(5_120), None),
        ("ssd1803", Some(5_120), None),
        ("ssd1800", Some(5_120), None),
    ] {
        let figures = figures("size", target);
        let empty = if target.starts_with("ssd180") {
            &bare
        } else {
            &drawing_only
        };
        let ours = |limit| flash.map(|_| limit);
        report.add(
            target,
            "flash",
            figures["flash"] - empty["flash"],
            flash,
            &[&"bytes"],
        );
        report.add(
            target,
            "static-ram",
            figures["ram"] - empty["ram"],
            ram,
            &[&"bytes"],
        );
        report.add(target, "driver", figures["driver"], ours(64), &[&"bytes"]);
        // Half the frame, which so cannot have crossed the stack.
        report.add(
            target,
            "stack",
            figures["stack"],
            ram.map(|ram| ram / 2),
            &[&"bytes"],
        );
    }
    report.finish("firmware")
}
