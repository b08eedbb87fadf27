//! A full screen on each bus, with the CPU's time. The emulator's pins go into the simulator, which
//! holds every strobe, setup and hold time against the datasheet.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use ssd_sim::Interface::{FourWire, Nibble6800, NineBit, Parallel6800, Parallel8080};
use ssd_sim::{Interface, Panel};
use ssd_tests::emulator::Emulator;
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::report::Report;
use ssd1770::Rgb444;

use crate::chip::{Chip, Select};
use crate::noise;
use crate::run::{Measured, Program, Run, Speed};
use crate::selection::Selection;

pub const PROGRAM: Program = Program {
    name: "buses",
    subjects: &["ssd1850", "ssd1770", "ssd1803"],
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Limit {
    Microseconds(usize),
    CyclesAByte(usize),
    Unbound,
    /// Another crate drives the pins, so its violations are counted and not refused.
    Peer,
}

use Limit::{CyclesAByte, Microseconds, Peer, Unbound};

type Scene = (&'static str, Interface, Limit);

const SSD1850: &[Scene] = &[
    ("spi", FourWire, Unbound),
    ("pins", Parallel8080, Microseconds(5_000)),
    ("pins-6800", Parallel6800, Microseconds(5_000)),
    ("pins-calibrated", Parallel8080, CyclesAByte(170)),
    ("port", Parallel8080, Unbound),
    ("port-calibrated", Parallel8080, CyclesAByte(60)),
    ("port-calibrated-6800-cs", Parallel6800, CyclesAByte(65)),
    ("port-calibrated-async", Parallel8080, Unbound),
    ("pins-mipidsi", Parallel8080, Peer),
    ("port-mipidsi", Parallel8080, Peer),
    ("pins-parallel-gpio", Parallel8080, Peer),
];

const SSD1770: &[Scene] = &[
    ("spi", FourWire, Unbound),
    ("spi-packed", NineBit, CyclesAByte(20)),
    ("pins", Parallel8080, Microseconds(32_000)),
    ("pins-6800", Parallel6800, Microseconds(32_000)),
    ("pins-calibrated", Parallel8080, CyclesAByte(170)),
    ("port", Parallel8080, Unbound),
    ("port-calibrated", Parallel8080, CyclesAByte(60)),
    ("port-calibrated-6800-cs", Parallel6800, Unbound),
    ("port-calibrated-async", Parallel8080, Unbound),
    ("pins-mipidsi", Parallel8080, Peer),
    ("port-mipidsi", Parallel8080, Peer),
    ("pins-parallel-gpio", Parallel8080, Peer),
];

const SSD1803: &[Scene] = &[
    ("pins", Parallel6800, Microseconds(8_000)),
    ("pins-calibrated", Parallel6800, Microseconds(4_500)),
    ("pins-calibrated-32khz", Parallel6800, Unbound),
    ("four-pins", Nibble6800, Microseconds(8_000)),
    ("four-pins-calibrated", Nibble6800, Microseconds(4_800)),
];

/// With a plain delay the strobes must be long enough at the highest clock, too.
const TRIED_AT_500_MHZ: [&str; 2] = ["port", "four-pins"];

/// A chip, and what a full screen of it takes at the least.
struct Screen {
    panel: Panel,
    scenes: &'static [Scene],
    /// Pixels or cells, and their addresses.
    bytes: usize,
    /// At the datasheet's shortest write cycle, or its execution times.
    datasheet_ns: usize,
}

fn screen(subject: &str) -> Screen {
    let (panel, scenes, bytes, datasheet_ns) = match subject {
        "ssd1850" => (Panel::ssd1850(), SSD1850, 2_072, 2_072 * 100),
        "ssd1770" => (Panel::ssd1770(), SSD1770, 12_487, 12_487 * 1_666 / 10),
        _ => (Panel::ssd1803_m1(), SSD1803, 84, 80 * 43_000 + 4 * 39_000),
    };
    Screen {
        panel,
        scenes,
        bytes,
        datasheet_ns,
    }
}

pub fn check_glass(subject: &str, measured: &Measured) {
    let scene = &measured.scene;
    let expected = match subject {
        "ssd1850" => {
            let mut glass = Reference::new(128, 64, Gray2::WHITE);
            let Ok(()) = noise::draw(&mut glass, noise::SEEDS[1]);
            glass.picture(gray)
        }
        "ssd1770" => {
            let mut glass = Reference::new(104, 80, Rgb444::BLACK);
            let Ok(()) = noise::draw(&mut glass, noise::SEEDS[1]);
            glass.picture(rgb)
        }
        _ => return assert_eq!(measured.rows, crate::ascii::ROWS, "{subject} {scene}"),
    };
    assert!(measured.glass == Some(expected), "{subject} {scene}");
}

pub fn run(report: &mut Report, selection: &Selection) {
    if !selection.speeds().contains(&Speed::Small) {
        return;
    }
    for subject in selection.subjects_of(&PROGRAM) {
        let screen = screen(subject);
        let mut scenes = screen.scenes.to_vec();
        scenes.retain(|(name, ..)| selection.has_scene(name));
        if scenes.is_empty() {
            continue;
        }
        let least_us = screen.datasheet_ns / 1_000;
        report.add(subject, "bus-datasheet", least_us, None, &[&"us"]);
        let image = PROGRAM.build(subject, Speed::Small);
        for scene in scenes {
            measure(report, subject, &screen, scene, &image, selection);
        }
    }
}

fn measure(
    report: &mut Report,
    subject: &str,
    screen: &Screen,
    (name, interface, limit): Scene,
    image: &str,
    selection: &Selection,
) {
    let select = match name.ends_with("-cs") || name.starts_with("spi") {
        true => Select::Wired,
        false => Select::TiedLow,
    };
    let options: Vec<_> = [name]
        .into_iter()
        .chain(selection.hot.then_some("--hot"))
        .collect();
    let events = Emulator::Rp2040.run(image, &options);
    let play = |overclock| {
        let mut chip = Chip::on(screen.panel, interface, select);
        chip.overclock = overclock;
        (Run::played(subject, &events, Some(&mut chip)), chip.sim)
    };
    if TRIED_AT_500_MHZ.contains(&name) {
        play(4).1.assert_clean();
    }
    let (run, sim) = play(1);
    let measured = run.scene(name).expect("the firmware has this scene");

    let mut add = |suffix, figure, limit, unit: &str| {
        report.add(
            subject,
            &format!("bus-{name}{suffix}"),
            figure,
            limit,
            &[&unit],
        );
    };
    let (most_us, most_cycles) = match limit {
        Microseconds(us) => (Some(us), None),
        CyclesAByte(cycles) => (None, Some(cycles)),
        Unbound | Peer => (None, None),
    };
    add("", measured.microseconds(), most_us, "us");
    let cycles = measured.cycles.div_ceil(screen.bytes);
    add("-cycles", cycles, most_cycles, "cycles/byte");
    if limit == Peer {
        add("-violations", sim.take_violations().len(), None, "count");
    } else {
        sim.assert_clean();
        check_glass(subject, measured);
    }
}
