//! Takes a person's place in the board check. It knows what is printed on the module, and otherwise
//! only what an eye would see on the glass.

mod cells;
mod pixels;

use std::fmt::Arguments;
use std::time::Duration;

use cells::Cells;
use embedded_hal::delay::DelayNs;
use pixels::Pixels;
use ssd_check::{Person, Question, Reply};
use ssd_sim::{Picture, Sim};

/// How long it takes to read a question, in which a slow drive settles.
const READING: Duration = Duration::from_secs(1);

/// An eye on a module.
#[derive(Clone, Debug)]
pub struct Eye {
    sim: Sim,
    /// The glass without power.
    at_rest: Picture,
    flips: [bool; 2],
}

impl Eye {
    /// For a module that is still blank. `flips` mirror it left to right and top to bottom, as other
    /// wiring would.
    pub fn new(sim: &Sim, flips: [bool; 2]) -> Self {
        Self {
            sim: sim.clone(),
            at_rest: sim.appearance(),
            flips,
        }
    }

    /// The glass, at a glance.
    pub fn glance(&self) -> Picture {
        let seen = self.sim.appearance();
        let along = |position, len: usize, flip| if flip { len - 1 - position } else { position };
        Picture::from_fn(seen.width(), seen.height(), |x, y| {
            let (x, y) = (
                along(x, seen.width(), self.flips[0]),
                along(y, seen.height(), self.flips[1]),
            );
            seen.pixel(x, y).expect("it is inside")
        })
    }

    /// The rows of a character module, as they read from here.
    pub fn read_rows(&self) -> Vec<String> {
        Cells::new(&self.glance()).rows()
    }
}

/// Answers the board check's questions by their words.
#[derive(Debug)]
pub struct StandIn {
    eye: Eye,
    /// Part of the choice that names the module or its chip.
    label: &'static str,
    /// All that it was told.
    pub told: String,
    /// The number of each answer.
    pub answers: Vec<u8>,
}

impl StandIn {
    /// `label` is printed on the module: `Midas`, `DOGM204` or `SSD1851`, for instance.
    pub fn new(eye: Eye, label: &'static str) -> Self {
        Self {
            eye,
            label,
            told: String::new(),
            answers: Vec::new(),
        }
    }

    fn answer(&self, question: &str, at_first: &Picture) -> Answer {
        let (seen, asks) = (self.eye.glance(), |words| question.contains(words));
        let has_cells = self.eye.sim.screen().is_some();
        let strength = |picture| match has_cells {
            true => Cells::new(picture).weakest_and_strongest(),
            false => Pixels::new(picture, &self.eye.at_rest).weakest_and_strongest(),
        };
        let (weakest, strongest) = strength(&seen);
        if asks("Which module") || asks("Which chip") {
            Answer::Choice(self.label)
        } else if asks("May the check send FD") {
            true.into()
        } else if asks("Which shall it have") {
            Answer::Choice("3x")
        } else if asks("% of the usual") {
            Answer::Choice(match (weakest, strongest) {
                (_, ..0.1) => "as without power",
                (0.9.., _) => "every pixel is on",
                (0.12.., _) => "background shows",
                (_, ..0.88) => "Faint",
                _ => "Clear",
            })
        } else if asks("end of its allowed range") {
            Answer::Choice(if strongest - weakest > 0.45 {
                "Go on"
            } else {
                "Start again"
            })
        } else if asks("Do you see squares") || asks("legible") {
            (strongest - weakest > 0.45).into()
        } else if asks("come back") {
            Answer::Choice(if strength(at_first).1 < strongest - 0.2 {
                "faded in"
            } else {
                "At once"
            })
        } else if has_cells {
            Cells::new(&seen).answer(question)
        } else {
            Pixels::new(&seen, &self.eye.at_rest).answer(question)
        }
    }
}

enum Answer {
    /// The first choice with these words.
    Choice(&'static str),
    Count(usize),
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        Self::Choice(if yes { "Yes" } else { "No" })
    }
}

impl Answer {
    /// `is_f` says whether letters F are in sight, once the picture is flipped in those ways.
    fn facing(is_f: impl Fn([bool; 2]) -> bool) -> Self {
        let ways = [
            ([false, false], "The right way"),
            ([true, false], "right, arms at the top"),
            ([false, true], "left, arms at the bottom"),
            ([true, true], "right, arms at the bottom"),
        ];
        let way = ways.into_iter().find(|&(flips, _)| is_f(flips));
        Self::Choice(way.expect("letters F are in sight").1)
    }
}

impl Person for StandIn {
    fn tell(&mut self, message: Arguments<'_>) {
        self.told += &format!("{message}\n");
    }

    fn ask(&mut self, question: &Question<'_>) -> Reply {
        let at_first = self.eye.glance();
        self.eye.sim.delay().delay_ms(READING.as_millis() as u32);
        let number = match self.answer(&question.to_string(), &at_first) {
            Answer::Count(count) => count,
            Answer::Choice(words) => {
                let found = question
                    .choices()
                    .iter()
                    .position(|choice| choice.contains(words));
                1 + found.unwrap_or_else(|| panic!("no choice says {words:?}: {question}"))
            }
        } as u8;
        assert!(
            question.answers().contains(&number),
            "{number} does not answer: {question}"
        );
        self.answers.push(number);
        Reply::Answer(number)
    }
}
