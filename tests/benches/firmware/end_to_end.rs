//! The time from the first drawing call to the last byte, beside a naive driver and a peer.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use ssd_sim::{Picture, Rgb};
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::report::Report;
use ssd1770::Rgb444;

use crate::applications::{Application, Lettering, Moment, Palette, Photo};
use crate::run::{Measured, Program, Run, Speed};
use crate::selection::Selection;

pub const PROGRAM: Program = Program {
    name: "applications",
    subjects: &[
        "ssd1850",
        "ssd1850-light",
        "ssd1850-naive",
        "ssd1306",
        "ssd1850-null",
        "ssd1770",
        "ssd1770-light",
        "ssd1770-naive",
        "mipidsi",
        "ssd1770-null",
    ],
};

pub const COLUMNS: [&str; 6] = ["unit", "cycles", "bytes", "writes", "wait_us", "of_naive_%"];

/// How much longer than the peer a small scene may take.
const SMALL_SCENE_ALLOWANCE_US: usize = 120;

/// One of our chips, and what it is compared with.
pub struct Contest {
    pub chip: &'static str,
    pub peer: &'static str,
    /// The most that the geometric mean may be, in thousandths of the naive driver's time.
    mean_limit: usize,
    pub expected: fn(Application) -> Picture,
}

pub const CONTESTS: [Contest; 2] = [
    Contest {
        chip: "ssd1850",
        peer: "ssd1306",
        mean_limit: 560,
        expected: |scene| expected::<Gray2>(scene, 128, 64, gray),
    },
    Contest {
        chip: "ssd1770",
        peer: "mipidsi",
        mean_limit: 400,
        expected: |scene| expected::<Rgb444>(scene, 104, 80, rgb),
    },
];

/// A patched screen must end as the redrawn one does, so that both do the same work.
fn expected<C: Palette>(scene: Application, width: u8, height: u8, rgb: fn(C) -> Rgb) -> Picture {
    let scene = match scene {
        Application::Patched(screen) => Application::Redrawn(screen),
        other => other,
    };
    let [transparent, opaque] = [Lettering::Transparent, Lettering::Opaque].map(|lettering| {
        let (mut glass, mut photo) = (Reference::new(width, height, C::PAPER), Photo::BLANK);
        for moment in [Moment::Before, Moment::After] {
            scene.prepare::<C>(moment, glass.size(), &mut photo);
            let Ok(()) = scene.draw(moment, &mut glass, lettering, &photo);
        }
        glass.picture(rgb)
    });
    assert_eq!(transparent, opaque, "{scene:?} depends on its lettering");
    transparent
}

pub fn is_in_mean(scene: Application) -> bool {
    use Application::{Icon, Picture, Redrawn};
    matches!(scene, Redrawn(_) | Picture | Icon)
}

fn allowance_us(scene: Application) -> usize {
    use Application::{Cursor, Idle, Progress};
    match scene {
        Progress | Cursor | Idle => SMALL_SCENE_ALLOWANCE_US,
        _ => 0,
    }
}

fn time(run: &Run, scene: &str) -> Option<usize> {
    run.scene(scene).map(Measured::microseconds)
}

impl Contest {
    fn run(&self, report: &mut Report, speed: Speed, selection: &Selection) {
        let [light, naive, null] = ["light", "naive", "null"].map(|x| format!("{}-{x}", self.chip));
        let subjects = [self.chip, &light, &naive, self.peer, &null];
        if !subjects.iter().any(|name| selection.has(&PROGRAM, name)) {
            return;
        }
        let [naive_run, peer_run] =
            [&naive, self.peer].map(|name| PROGRAM.run_for_comparison(name, speed, selection));

        for subject in subjects {
            let own_run;
            let run = match subject {
                _ if subject == naive => &naive_run,
                _ if subject == self.peer => &peer_run,
                _ if selection.has(&PROGRAM, subject) => {
                    own_run = PROGRAM.run(subject, speed, selection);
                    &own_run
                }
                _ => continue,
            };
            let is_bound = subject == self.chip && speed == Speed::Small;
            let rivals = [&naive_run, &peer_run];
            self.add_rows(
                report,
                &speed.target(subject),
                run,
                rivals,
                is_bound,
                selection,
            );
        }
    }

    fn add_rows(
        &self,
        report: &mut Report,
        target: &str,
        run: &Run,
        [naive, peer]: [&Run; 2],
        is_bound: bool,
        selection: &Selection,
    ) {
        let mut ratios = Vec::new();
        for (scene, name) in Application::ALL {
            if !selection.has_scene(name) {
                continue;
            }
            let (Some(measured), Some(naive_us), Some(peer_us)) =
                (run.scene(name), time(naive, name), time(peer, name))
            else {
                panic!("{name} was not measured for {target} or its rivals");
            };
            if let Some(glass) = &measured.glass {
                assert_eq!(*glass, (self.expected)(scene), "{target} {name}");
            }
            let ratio = measured.microseconds() as f64 / naive_us as f64;
            ratios.extend(is_in_mean(scene).then_some(ratio));
            report.add(
                target,
                name,
                measured.microseconds(),
                is_bound.then(|| naive_us.min(peer_us + allowance_us(scene))),
                &[
                    &"us",
                    &measured.cycles,
                    &measured.bytes,
                    &measured.writes,
                    &measured.wait_ns.div_ceil(1_000),
                    &(100.0 * ratio).round(),
                ],
            );
        }
        if selection.scenes.is_empty() {
            let mean = ratios.iter().product::<f64>();
            let mean = mean.powf(1.0 / ratios.len() as f64);
            report.add(
                target,
                "mean",
                (1_000.0 * mean).ceil() as usize,
                is_bound.then_some(self.mean_limit),
                &[&"permille", &"-", &"-", &"-", &"-", &(100.0 * mean).round()],
            );
        }
    }
}

pub fn run(report: &mut Report, selection: &Selection) {
    for speed in selection.speeds() {
        for contest in &CONTESTS {
            contest.run(report, speed, selection);
        }
    }
}
