//! A benchmark's table of figures and limits.

use std::fmt::Display;
use std::process::ExitCode;

/// Rows of target, scene, figure and limit, and then any other columns. Each is printed as it comes.
#[derive(Debug)]
pub struct Report {
    name: &'static str,
    heading: Vec<String>,
    rows: Vec<Vec<String>>,
    missed: Vec<String>,
}

impl Report {
    /// Takes the name of its file, and those of the other columns.
    pub fn new(name: &'static str, others: &[&str]) -> Self {
        let heading = ["target", "scene", "figure", "limit"].iter().chain(others);
        Self {
            name,
            heading: heading.map(ToString::to_string).collect(),
            rows: Vec::new(),
            missed: Vec::new(),
        }
    }

    /// Adds a row.
    pub fn add(
        &mut self,
        target: &str,
        scene: &str,
        figure: usize,
        limit: Option<usize>,
        others: &[&dyn Display],
    ) {
        if let Some(limit) = limit.filter(|&limit| figure > limit) {
            self.missed.push(format!(
                "{target} {scene}: {figure} is over the limit of {limit}"
            ));
        }
        let limit = limit.map_or("-".to_owned(), |limit| limit.to_string());
        let first: [&dyn Display; 4] = [&target, &scene, &figure, &limit];
        let row: Vec<_> = first
            .iter()
            .chain(others)
            .map(ToString::to_string)
            .collect();
        if self.is_empty() {
            print(&self.heading);
        }
        print(&row);
        self.rows.push(row);
    }

    /// Counts it as a miss if there is no such row.
    pub fn require(&mut self, target: &str, scene: &str) {
        if !self.rows.iter().any(|row| row[..2] == [target, scene]) {
            self.missed.push(format!("{target} {scene}: not measured"));
        }
    }

    /// Whether it has no rows.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Writes `target/bench/NAME.tsv`.
    pub fn save(&self) {
        let folder = crate::emulator::in_repository("target/bench");
        let rows = std::iter::once(&self.heading).chain(&self.rows);
        let table: String = rows.map(|row| row.join("\t") + "\n").collect();
        std::fs::create_dir_all(&folder)
            .and_then(|()| std::fs::write(folder.join(format!("{}.tsv", self.name)), table))
            .expect("target is writable");
    }

    /// Prints every miss, and fails if there is one.
    pub fn conclude(reports: &[Self]) -> ExitCode {
        let misses: Vec<_> = reports.iter().flat_map(|report| &report.missed).collect();
        misses.iter().for_each(|miss| eprintln!("missed: {miss}"));
        if misses.is_empty() {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        }
    }
}

fn print(row: &[String]) {
    let figures: String = row[2..].iter().map(|cell| format!("{cell:>13}")).collect();
    println!("{:<28}{:<22}{figures}", row[0], row[1]);
}
