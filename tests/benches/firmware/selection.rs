//! The part of the benchmark that the command line asks for.

use crate::run::{Program, Speed};

pub const USAGE: &str = "\
Usage: cargo bench -p ssd-tests --bench firmware [--profile dev] -- [WORD]...

With no word, everything runs. Words narrow that down:
  a program   applications, cycles, size, ... (see tests/firmware/src/bin), or avr
  a subject   ssd1770, ssd1850-light, mipidsi, ...
  a scene     log, pixel, ...
  o3          opt-level 3 in place of \"s\"
  hot         also prints the functions in which each scene spends its cycles";

#[derive(Debug, Default)]
pub struct Selection {
    programs: Vec<String>,
    subjects: Vec<String>,
    pub scenes: Vec<String>,
    speed: Option<Speed>,
    pub hot: bool,
}

impl Selection {
    /// `None` if help was asked for.
    pub fn from_arguments(programs: &[&Program]) -> Option<Self> {
        let mut selection = Self::default();
        for word in std::env::args().skip(1) {
            let is_subject = |program: &&Program| program.subjects.contains(&word.as_str());
            match word.as_str() {
                "--bench" => continue,
                flag if flag.starts_with('-') => return None,
                "o3" => selection.speed = Some(Speed::Fast),
                "hot" => selection.hot = true,
                name if programs.iter().any(|program| program.name == name) => {
                    selection.programs.push(word);
                }
                _ if programs.iter().any(is_subject) => selection.subjects.push(word),
                _ => selection.scenes.push(word),
            }
            selection.speed.get_or_insert(Speed::Small);
        }
        Some(selection)
    }

    pub fn is_everything(&self) -> bool {
        self.speed.is_none()
    }

    pub fn speeds(&self) -> Vec<Speed> {
        self.speed
            .map_or(vec![Speed::Small, Speed::Fast], |speed| vec![speed])
    }

    pub fn has_scene(&self, scene: &str) -> bool {
        allows(&self.scenes, scene)
    }

    pub fn has(&self, program: &Program, subject: &str) -> bool {
        allows(&self.programs, program.name) && allows(&self.subjects, subject)
    }

    pub fn subjects_of(&self, program: &Program) -> Vec<&'static str> {
        let subjects = program.subjects.iter().copied();
        subjects.filter(|name| self.has(program, name)).collect()
    }

    /// For a program that is measured in bytes: it has no scenes, and is only built small.
    pub fn subjects_to_weigh(&self, program: &Program) -> Vec<&'static str> {
        if self.scenes.is_empty() && self.speed != Some(Speed::Fast) {
            self.subjects_of(program)
        } else {
            Vec::new()
        }
    }
}

fn allows(chosen: &[String], name: &str) -> bool {
    chosen.is_empty() || chosen.iter().any(|word| word == name)
}
