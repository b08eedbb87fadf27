//! The headline comparison as an SVG: a panel for each chip, and three bars for each large scene.

use ssd_tests::report::Report;

use crate::applications::Application;
use crate::end_to_end::{CONTESTS, Contest, is_in_mean};

const PANEL_WIDTH: usize = 430;
const BARS_LEFT: usize = 92;
const LONGEST_BAR: usize = 290;
const BARS_TOP: usize = 92;
const BAR_PITCH: usize = 13;
const SCENE_PITCH: usize = 3 * BAR_PITCH + 11;

/// Ours, the naive driver and the peer. They differ in lightness too, for print and colour blindness.
const COLORS: [&str; 3] = ["#0b5cad", "#b8bec5", "#e08a1e"];

fn text(x: usize, y: usize, attributes: &str, words: &str) -> String {
    format!("<text x=\"{x}\" y=\"{y}\" {attributes}>{words}</text>\n")
}

fn bar(x: usize, y: usize, width: usize, color: &str) -> String {
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"11\" fill=\"{color}\"/>\n")
}

fn panel(contest: &Contest, scenes: &[&str], times: &Report) -> String {
    let subjects = [
        contest.chip,
        &format!("{}-naive", contest.chip),
        contest.peer,
    ];
    let time = |subject, scene| times.get(subject, scene, "figure").expect("a whole run");
    let rows: Vec<_> = scenes
        .iter()
        .map(|&scene| subjects.map(|subject| time(subject, scene)))
        .collect();
    let longest = rows.as_flattened().iter().max().expect("a scene");

    let mut svg = text(16, 56, "font-weight=\"bold\"", &contest.chip.to_uppercase());
    let names = ["this driver", "naive driver", contest.peer];
    for (index, (name, color)) in names.into_iter().zip(COLORS).enumerate() {
        let x = BARS_LEFT + 105 * index;
        svg += &(bar(x, 66, 11, color) + &text(x + 16, 76, "", name));
    }
    for (index, (scene, row)) in scenes.iter().zip(&rows).enumerate() {
        let top = BARS_TOP + index * SCENE_PITCH;
        svg += &text(BARS_LEFT - 8, top + 23, "text-anchor=\"end\"", scene);
        for (index, (us, color)) in row.iter().zip(COLORS).enumerate() {
            let (y, width) = (top + index * BAR_PITCH, us * LONGEST_BAR / longest);
            let milliseconds = format!("{:.1}", *us as f64 / 1_000.0);
            svg += &bar(BARS_LEFT, y, width, color);
            svg += &text(
                BARS_LEFT + width + 4,
                y + 10,
                "font-size=\"11\"",
                &milliseconds,
            );
        }
    }
    svg
}

pub fn draw(times: &Report) -> String {
    let large = Application::ALL
        .iter()
        .filter(|(scene, _)| is_in_mean(*scene));
    let scenes: Vec<_> = large.map(|&(_, name)| name).collect();
    let (width, height) = (2 * PANEL_WIDTH, BARS_TOP + scenes.len() * SCENE_PITCH + 4);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" font-size=\"13\" fill=\"#1f2328\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
    );
    let title =
        "Milliseconds to update the screen: 125 MHz Cortex-M0+, 8 MHz SPI. Shorter is better.";
    svg += &text(16, 26, "font-size=\"16\"", title);
    for (index, contest) in CONTESTS.iter().enumerate() {
        let (x, panel) = (index * PANEL_WIDTH, panel(contest, &scenes, times));
        svg += &format!("<g transform=\"translate({x})\">\n{panel}</g>\n");
    }
    svg + "</svg>\n"
}
