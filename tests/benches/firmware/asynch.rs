//! What async costs: the same scenes with a blocking flush and with an async one.

use ssd_tests::report::Report;

use crate::applications::Application;
use crate::end_to_end::CONTESTS;
use crate::run::{Program, Run, Speed};
use crate::selection::Selection;

pub const PROGRAM: Program = Program {
    name: "asynch",
    subjects: &["ssd1306", "ssd1850", "ssd1770"],
};

const SCENES: [&str; 3] = ["menu", "log", "dashboard"];
const CYCLES_ADDED_TO_A_WRITE: usize = 450;

pub fn run(report: &mut Report, selection: &Selection) {
    let scenes: Vec<_> = SCENES
        .into_iter()
        .filter(|name| selection.has_scene(name))
        .collect();
    let subjects = selection.subjects_of(&PROGRAM);
    if scenes.is_empty() || subjects.is_empty() || !selection.speeds().contains(&Speed::Small) {
        return;
    }
    let ssd1306 = PROGRAM.run_for_comparison("ssd1306", Speed::Small, selection);
    for subject in subjects {
        let run = match subject {
            "ssd1306" => &ssd1306,
            _ => &PROGRAM.run(subject, Speed::Small, selection),
        };
        for scene in &scenes {
            add_rows(report, subject, scene, run, &ssd1306);
        }
    }
}

fn add_rows(report: &mut Report, subject: &str, scene: &str, run: &Run, ssd1306: &Run) {
    let name = format!("{scene}-async");
    let (Some(blocking), Some(asynch), Some(peer)) =
        (run.scene(scene), run.scene(&name), ssd1306.scene(&name))
    else {
        panic!("{subject} {scene} was not measured");
    };
    assert_eq!(blocking.writes, asynch.writes, "{subject} {scene}");
    let contest = CONTESTS.iter().find(|contest| contest.chip == subject);
    let application = Application::ALL.iter().find(|(_, known)| *known == scene);
    if let (Some(contest), Some(&(application, _))) = (contest, application) {
        assert!(
            asynch.glass == Some((contest.expected)(application)),
            "{subject} {name}"
        );
    }

    let peer_us = (subject == "ssd1850").then(|| peer.microseconds());
    report.add(subject, &name, asynch.microseconds(), peer_us, &[&"us"]);
    let added = asynch
        .cycles
        .saturating_sub(blocking.cycles)
        .div_ceil(asynch.writes);
    let limit = contest.map(|_| CYCLES_ADDED_TO_A_WRITE);
    report.add(
        subject,
        &format!("{name}-write"),
        added,
        limit,
        &[&"cycles"],
    );
}
