//! Figures as Markdown tables.

use ssd_tests::report::Report;

pub fn with_commas(number: usize) -> String {
    match number / 1_000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", with_commas(thousands), number % 1_000),
    }
}

pub fn cell(report: &Report, target: &str, scene: &str, column: &str) -> String {
    let Some(figure) = report.get(target, scene, column) else {
        return String::new();
    };
    match scene {
        "mean" => format!("{:.2}", figure as f64 / 1_000.0),
        _ => with_commas(figure),
    }
}

pub fn markdown(
    rows: &[impl AsRef<str>],
    columns: &[impl AsRef<str>],
    cell: impl Fn(&str, &str) -> String,
) -> String {
    let line = |first: &str, cell: &dyn Fn(&str) -> String| {
        let cells: Vec<_> = columns.iter().map(|name| cell(name.as_ref())).collect();
        format!("| {first} | {} |\n", cells.join(" | "))
    };
    let mut table = line("", &str::to_owned) + "|---|" + &"--:|".repeat(columns.len()) + "\n";
    for row in rows.iter().map(AsRef::as_ref) {
        table += &line(row, &|column| cell(row, column));
    }
    table
}

/// A row for each target and a column for each scene.
pub fn by_target(report: &Report, targets: &[impl AsRef<str>], scenes: &[&str]) -> String {
    markdown(targets, scenes, |target, scene| {
        cell(report, target, scene, "figure")
    })
}

/// A row for each scene and a column for each target.
pub fn by_scene(report: &Report, scenes: &[&str], targets: &[impl AsRef<str>]) -> String {
    markdown(scenes, targets, |scene, target| {
        cell(report, target, scene, "figure")
    })
}
