//! Builds a program of `tests/firmware` for one subject, runs it, and collects what it reports.

use std::path::Path;
use std::process::Command;
use std::time::SystemTime;

use ssd_sim::Picture;
use ssd_tests::emulator::{Emulator, Event, in_repository};

use crate::chip::Chip;
use crate::lettering;
use crate::selection::Selection;

/// A binary of `tests/firmware`, and the drivers that it can be built with.
#[derive(Debug)]
pub struct Program {
    pub name: &'static str,
    pub subjects: &'static [&'static str],
}

/// What the compiler optimises for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Speed {
    Small,
    Fast,
}

impl Speed {
    fn profile(self) -> &'static str {
        match self {
            Self::Small => "release",
            Self::Fast => "fast",
        }
    }

    /// The subject's name in a report.
    pub fn target(self, subject: &str) -> String {
        match self {
            Self::Small => subject.to_owned(),
            Self::Fast => format!("{subject}-o3"),
        }
    }
}

/// What happened inside one `rig::measure`.
#[derive(Clone, Debug, Default)]
pub struct Measured {
    pub scene: String,
    pub cycles: usize,
    pub bytes: usize,
    pub writes: usize,
    pub wait_ns: usize,
    /// What the simulated chip showed at the end. The peers drive other chips, and have none.
    pub glass: Option<Picture>,
    pub rows: Vec<String>,
}

impl Measured {
    /// At 125 MHz, with 1 µs for each byte and each write call.
    pub fn microseconds(&self) -> usize {
        (8 * self.cycles + self.wait_ns).div_ceil(1_000) + self.bytes + self.writes
    }
}

#[derive(Debug, Default)]
pub struct Run {
    pub scenes: Vec<Measured>,
    figures: Vec<(String, usize)>,
}

impl Run {
    pub fn scene(&self, name: &str) -> Option<&Measured> {
        self.scenes.iter().find(|measured| measured.scene == name)
    }

    /// A size from the emulator, or a number from `rig::report`.
    pub fn figure(&self, name: &str) -> usize {
        let found = self.figures.iter().find(|(figure, _)| figure == name);
        found.unwrap_or_else(|| panic!("no figure {name}")).1
    }

    fn from_events(subject: &str, events: &str) -> Self {
        let mut chip = Chip::of(subject);
        let run = Self::played(subject, events, chip.as_mut());
        if let Some(chip) = chip {
            chip.sim.assert_clean();
        }
        run
    }

    /// Leaves the chip's violations to the caller.
    pub fn played(subject: &str, events: &str, mut chip: Option<&mut Chip>) -> Self {
        let (mut run, mut counted) = (Self::default(), Measured::default());
        for event in Event::parse_all(events) {
            if let Some(chip) = &mut chip {
                chip.take(&event);
            }
            match event.kind {
                "begin" => counted = Measured::default(),
                "write" => {
                    counted.writes += 1;
                    counted.bytes += event.words.len();
                }
                "wait" => counted.wait_ns += event.number::<usize>(0),
                "cycles" => run.scenes.push(Measured {
                    scene: event.words[0].to_owned(),
                    cycles: event.number(1),
                    glass: chip.as_ref().map(|chip| chip.sim.glass()),
                    rows: chip.as_ref().map_or(Vec::new(), |chip| chip.sim.rows()),
                    ..std::mem::take(&mut counted)
                }),
                "figure" => run
                    .figures
                    .push((event.words[0].to_owned(), event.number(1))),
                "hot" => {
                    let [scene, cycles, symbol] = [0, 1, 2].map(|index| event.words[index]);
                    println!("{subject} {scene} {cycles:>9} {}", short_name(symbol));
                }
                _ => {}
            }
        }
        run
    }
}

impl Program {
    /// Runs the scenes that were selected.
    pub fn run(&self, subject: &str, speed: Speed, selection: &Selection) -> Run {
        let hot = selection.hot.then_some("--hot");
        let scenes = selection.scenes.iter().map(String::as_str);
        let options: Vec<&str> = scenes.chain(hot).collect();
        Run::from_events(subject, &self.events(subject, speed, &options))
    }

    /// Runs a subject that is only there for comparison. A narrowed benchmark keeps its last run,
    /// unless the program has changed since.
    pub fn run_for_comparison(&self, subject: &str, speed: Speed, selection: &Selection) -> Run {
        let folder = in_repository("target/bench/kept");
        let kept = folder.join(format!("{}-{}", self.name, speed.target(subject)));
        let sources = [
            "tests/benches/firmware/applications",
            "tests/src/scenes.rs",
            "tests/firmware/src/naive.rs",
            "tests/firmware/src/subjects.rs",
            "tests/firmware/src/tap.rs",
            &format!("tests/firmware/src/bin/{}.rs", self.name),
        ];
        let is_stale = |source| last_change(&in_repository(source)) > last_change(&kept);
        if selection.is_everything() || sources.into_iter().any(is_stale) {
            std::fs::create_dir_all(folder)
                .and_then(|()| std::fs::write(&kept, self.events(subject, speed, &[])))
                .expect("target is writable");
        }
        let events = std::fs::read_to_string(kept).expect("target is readable");
        Run::from_events(subject, &events)
    }

    fn events(&self, subject: &str, speed: Speed, options: &[&str]) -> String {
        Emulator::Rp2040.run(&self.build(subject, speed), options)
    }

    /// Gives the image's name, for the emulator.
    pub fn build(&self, subject: &str, speed: Speed) -> String {
        let built = Command::new(in_repository(".ci/cargo-cortex-m"))
            .args(["thumbv6m-none-eabi", "build", "--quiet", "--locked"])
            .args(["--profile", speed.profile(), "--bin", self.name])
            .args((self.name == lettering::PROGRAM.name).then_some("--features=assets"))
            .current_dir(in_repository("tests/firmware"))
            .env("SUBJECT", subject)
            .status();
        assert!(
            built.is_ok_and(|status| status.success()),
            "{} does not build for {subject}",
            self.name
        );
        format!("{}/{}", speed.profile(), self.name)
    }
}

/// The version of Rust that built the firmware, which need not be the one that built this.
pub fn compiler() -> String {
    let image = in_repository("target/cortex-m/thumbv6m-none-eabi/release/size");
    let image = std::fs::read(image).expect("the firmware was built");
    let text = String::from_utf8_lossy(&image);
    let (_, comment) = text.split_once("rustc version ").expect("rustc signs");
    comment.chars().take_while(|&c| c != ' ').collect()
}

/// A function's name without its paths, which would fill the screen.
fn short_name(symbol: &str) -> String {
    let name = format!("{:#}", rustc_demangle::demangle(symbol));
    let words = name.split_inclusive(['<', '>', ' ']);
    words.filter_map(|word| word.rsplit("::").next()).collect()
}

/// Of a file, or of the files in a folder.
fn last_change(path: &Path) -> Option<SystemTime> {
    match std::fs::read_dir(path) {
        Ok(folder) => folder
            .filter_map(|entry| last_change(&entry.ok()?.path()))
            .max(),
        Err(_) => path.metadata().and_then(|file| file.modified()).ok(),
    }
}
