//! The manual's tables, by name.

use ssd_tests::report::{self, Report};
use ssd_tests::scenes::Scene;

use crate::buses;
use crate::markdown::{by_scene, by_target, cell, markdown, with_commas};

const CONTESTS: [(&str, &str); 2] = [("ssd1850", "ssd1306"), ("ssd1770", "mipidsi")];
const FRAMES: [&str; 4] = ["ssd1850", "ssd1850-light", "ssd1770", "ssd1770-light"];
const CHARACTER_DRIVERS: [&str; 3] = ["ssd1803a", "ssd1803", "ssd1800"];

pub struct Figures {
    times: Report,
    costs: Report,
    wire: Report,
    compiler: String,
}

/// Each name followed by each suffix.
fn variants(names: &[&str], suffixes: &[&str]) -> Vec<String> {
    let of = |name| suffixes.iter().map(move |suffix| format!("{name}{suffix}"));
    names.iter().flat_map(of).collect()
}

impl Figures {
    pub fn load() -> Result<Self, String> {
        Ok(Self {
            times: Report::load("end-to-end")?,
            costs: Report::load("firmware")?,
            wire: Report::load("wire")?,
            compiler: report::load("compiler")?,
        })
    }

    pub fn table(&self, name: &str) -> Result<String, String> {
        let scenes = Scene::ALL.map(|(_, name)| name);
        let peers = |names: &[&str]| [variants(names, &[""]), variants(&FRAMES, &[""])].concat();
        Ok(match name {
            "compiler" => format!(
                "These figures are from Rust {} for the firmware.\n",
                self.compiler
            ),
            "headline" => self.headline(),
            "ssd1850" => self.end_to_end(CONTESTS[0]),
            "ssd1770" => self.end_to_end(CONTESTS[1]),
            "losses" => CONTESTS.map(|contest| self.losses(contest)).concat(),
            "bus-choice" => buses::choices(&self.costs),
            "bus-cycles" => buses::cycles(&self.costs),
            "async" => {
                let work = [
                    "log-async",
                    "log-async-write",
                    "async-flash",
                    "init-future",
                    "flush-future",
                ];
                let targets = [["ssd1306", "ssd1850", "ssd1770"], CHARACTER_DRIVERS].concat();
                by_target(&self.costs, &targets, &work)
            }
            "cycles" => {
                let others = [
                    "null",
                    "ssd1306",
                    "st7565",
                    "mipidsi",
                    "ssd1306-o3",
                    "mipidsi-o3",
                ];
                let targets = [peers(&others), variants(&["ssd1850", "ssd1770"], &["-o3"])];
                by_target(&self.costs, &targets.concat(), &scenes)
            }
            "native" => {
                let work = [
                    "clock-native",
                    "image-native",
                    "icon-native",
                    "clock-native-sideways",
                    "icon-native-sideways",
                    "icon-packed-sideways",
                    "clock-native-plain",
                    "icon-raw",
                    "console",
                    "console-bytes",
                    "console-plain",
                    "text",
                    "text-turned",
                    "image",
                    "image-turned",
                    "square",
                    "square-turned",
                    "idle-flush",
                ];
                by_scene(
                    &self.costs,
                    &work,
                    &variants(&["ssd1850", "ssd1770"], &["", "-o3"]),
                )
            }
            "fonts" => self.fonts(),
            "bytes" => {
                let mut targets = variants(&["ssd1306", "st7565", "mipidsi"], &[""]);
                targets.extend(variants(&FRAMES, &["", "-default"]));
                targets.extend(variants(&["ssd1850-paged", "ssd1770-unbuffered"], &[""]));
                by_target(&self.wire, &targets, &scenes)
            }
            "changed" => markdown(&["ssd1850", "ssd1770"], &scenes, |target, scene| {
                cell(&self.wire, target, scene, "floor_bytes")
            }),
            "text-time" => {
                let ours = ["ssd1803-8bit", "ssd1803-4bit", "ssd1803a-i2c"];
                let peer = variants(&["hd44780-driver"], &["-8bit", "-4bit"]);
                let targets = [variants(&ours, &["", "-default"]), peer].concat();
                markdown(
                    &targets,
                    &["screen", "digit", "same", "init"],
                    |target, scene| cell(&self.wire, target, scene, "virtual_us"),
                )
            }
            "text-cycles" => {
                let scenes = ["ascii", "ascii-same", "ascii-unbuffered"];
                by_target(&self.costs, &CHARACTER_DRIVERS, &scenes)
            }
            "size" => {
                let mut targets = peers(&["ssd1306", "st7565", "mipidsi"]);
                targets.extend(variants(&CHARACTER_DRIVERS, &["", "-minimal"]));
                targets.extend(variants(&["ssd1803a-rom"], &["-a", "-c"]));
                let sizes = [
                    "flash",
                    "static-ram",
                    "driver",
                    "stack",
                    "avr-flash",
                    "avr-tables",
                    "avr-ram",
                ];
                by_target(&self.costs, &targets, &sizes)
            }
            _ => return Err(format!("there is no table called {name}")),
        })
    }

    fn headline(&self) -> String {
        const NATIVE: &str = ", native font";
        let rows = CONTESTS.map(|(chip, peer)| {
            [
                chip.to_owned(),
                format!("{chip}{NATIVE}"),
                format!("{chip}-naive"),
                peer.to_owned(),
            ]
        });
        let columns = [
            "menu",
            "log",
            "dashboard",
            "picture",
            "cursor",
            "mean",
            "flash",
            "RAM",
        ];
        markdown(rows.as_flattened(), &columns, |row, column| {
            match (row.strip_suffix(NATIVE), column) {
                (Some(chip), "menu" | "log") => {
                    cell(&self.costs, chip, &format!("{column}-native"), "figure")
                }
                (Some(_), _) => String::new(),
                (None, "flash") => cell(&self.costs, row, column, "figure"),
                (None, "RAM") => self.ram(row).map(with_commas).unwrap_or_default(),
                (None, _) => cell(&self.times, row, column, "figure"),
            }
        })
    }

    /// A driver and its buffers. The naive ones are in a static, and so are counted already.
    fn ram(&self, target: &str) -> Option<usize> {
        let bytes = |name| self.costs.get(target, name, "figure");
        let driver = if target.ends_with("-naive") {
            0
        } else {
            bytes("driver")?
        };
        Some(bytes("static-ram")? + driver)
    }

    fn fonts(&self) -> String {
        let rows = [
            ("menu, `MonoFont`", &self.times, "menu"),
            ("menu, native `Font`", &self.costs, "menu-native"),
            ("log, `MonoFont`", &self.times, "log"),
            ("log, native `Font`", &self.costs, "log-native"),
            ("log, proportional", &self.costs, "log-proportional"),
            (
                "the same by `Text::draw`",
                &self.costs,
                "log-proportional-plain",
            ),
            ("log, proportional and smoothed", &self.costs, "log-smooth"),
        ];
        let chips = CONTESTS.map(|(chip, _)| chip);
        markdown(&rows.map(|(label, ..)| label), &chips, |label, chip| {
            let row = rows.iter().find(|row| row.0 == label);
            row.map(|(_, report, scene)| cell(report, chip, scene, "figure"))
                .unwrap_or_default()
        })
    }

    fn end_to_end(&self, (chip, peer): (&str, &str)) -> String {
        let mut targets = variants(&[chip], &["", "-light", "-naive"]);
        targets.extend([peer.to_owned(), format!("{chip}-null")]);
        targets.extend(variants(&[chip, &format!("{chip}-naive"), peer], &["-o3"]));
        let scenes: Vec<_> = self.times.scenes_of(chip).collect();
        by_scene(&self.times, &scenes, &targets)
    }

    /// Every scene on which a rival beats one of our frames.
    fn losses(&self, (chip, peer): (&str, &str)) -> String {
        let mut list = String::new();
        for (frame, speed) in [("", ""), ("-light", ""), ("", "-o3")] {
            for rival in [format!("{chip}-naive{speed}"), format!("{peer}{speed}")] {
                let ours = format!("{chip}{frame}{speed}");
                let time = |target: &str, scene: &str| self.times.get(target, scene, "figure");
                let lost =
                    |&scene: &&str| scene != "mean" && time(&rival, scene) < time(&ours, scene);
                let scenes: Vec<_> = self.times.scenes_of(chip).filter(lost).collect();
                if !scenes.is_empty() {
                    list += &format!("- `{rival}` beats `{ours}` on: {}.\n", scenes.join(", "));
                }
            }
        }
        list
    }
}
