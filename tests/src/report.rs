//! A benchmark's table of figures and limits.

use std::fmt::Display;
use std::process::ExitCode;

use crate::emulator::in_repository;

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

    /// The number in one column of a row.
    pub fn get(&self, target: &str, scene: &str, column: &str) -> Option<usize> {
        let row = self.rows.iter().find(|row| row[..2] == [target, scene])?;
        let column = self.heading.iter().position(|name| name == column)?;
        row[column].parse().ok()
    }

    /// The scenes of a target, in the order in which they were measured.
    pub fn scenes_of<'a>(&'a self, target: &'a str) -> impl Iterator<Item = &'a str> {
        let rows = self.rows.iter().filter(move |row| row[0] == target);
        rows.map(|row| row[1].as_str())
    }

    /// Counts it as a miss if there is no such row.
    pub fn require(&mut self, target: &str, scene: &str) {
        if self.get(target, scene, "figure").is_none() {
            self.missed.push(format!("{target} {scene}: not measured"));
        }
    }

    /// Whether it has no rows.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Writes `target/bench/NAME.tsv`.
    pub fn save(&self) {
        let rows = std::iter::once(&self.heading).chain(&self.rows);
        let table: String = rows.map(|row| row.join("\t") + "\n").collect();
        save(&format!("{}.tsv", self.name), &table);
    }

    /// Reads what [`save`](Self::save) wrote.
    pub fn load(name: &'static str) -> Result<Self, String> {
        let table = load(&format!("{name}.tsv"))?;
        let mut rows = table
            .lines()
            .map(|row| row.split('\t').map(String::from).collect());
        Ok(Self {
            name,
            heading: rows.next().unwrap_or_default(),
            rows: rows.collect(),
            missed: Vec::new(),
        })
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
    println!("{:<24}{:<36}{figures}", row[0], row[1]);
}

/// Writes a file in `target/bench`.
pub fn save(file: &str, content: &str) {
    let folder = in_repository("target/bench");
    std::fs::create_dir_all(&folder)
        .and_then(|()| std::fs::write(folder.join(file), content))
        .expect("target is writable");
}

/// Reads a file in `target/bench`.
pub fn load(file: &str) -> Result<String, String> {
    std::fs::read_to_string(in_repository("target/bench").join(file))
        .map_err(|error| format!("target/bench/{file}: {error}; run the benchmarks first"))
}
