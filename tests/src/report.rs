//! A benchmark's table of figures and limits.

use std::fmt::Display;
use std::process::ExitCode;

/// Rows of target, scene, figure and limit, and then any other columns.
#[derive(Debug)]
pub struct Report {
    rows: Vec<Vec<String>>,
    missed: Vec<String>,
}

impl Report {
    /// Takes the names of the other columns.
    pub fn new(others: &[&str]) -> Self {
        let names = ["target", "scene", "figure", "limit"].iter().chain(others);
        Self {
            rows: vec![names.map(ToString::to_string).collect()],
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
        let first = [
            target.to_owned(),
            scene.to_owned(),
            figure.to_string(),
            limit.map_or("-".to_owned(), |limit| limit.to_string()),
        ];
        self.rows.push(
            first
                .into_iter()
                .chain(others.iter().map(ToString::to_string))
                .collect(),
        );
    }

    /// Prints the table, writes it to `target/bench/NAME.tsv`, and fails if a limit was missed.
    pub fn finish(self, name: &str) -> ExitCode {
        for row in &self.rows {
            let figures: String = row[2..].iter().map(|cell| format!("{cell:>13}")).collect();
            println!("{:<22}{:<14}{figures}", row[0], row[1]);
        }
        let folder = crate::emulator::in_repository("target/bench");
        let table: String = self.rows.iter().map(|row| row.join("\t") + "\n").collect();
        std::fs::create_dir_all(&folder)
            .and_then(|()| std::fs::write(folder.join(format!("{name}.tsv")), table))
            .expect("target is writable");
        self.missed.iter().for_each(|miss| eprintln!("{miss}"));
        if self.missed.is_empty() {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        }
    }
}
