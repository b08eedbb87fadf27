//! Reading character glass, dot by dot.

use std::collections::HashMap;
use std::sync::LazyLock;

use ssd_sim::{Panel, Picture, Sim, Trace};

use super::Answer;

const MARGIN: usize = 3;
const PITCH: [usize; 2] = [6, 9];
/// The red of a dot that is off, and of one that is on.
const RED: [f64; 2] = [218.0, 24.0];

/// A row of five dots in each byte.
type Dots = [u8; 8];

/// How the characters of all three ROMs look. Of two with one shape, the earlier in Unicode counts.
static ALPHABET: LazyLock<HashMap<Dots, char>> = LazyLock::new(|| {
    let mut alphabet = HashMap::new();
    for (rom, code) in [0, 4, 8]
        .into_iter()
        .flat_map(|rom| (0x20..0x80).map(move |code| (rom, code)))
    {
        let trace = format!("C 3A 72\nD {rom:02X}\nC 38 0C\nD {code:02X}");
        let trace = Trace::parse(trace.as_bytes()).expect("it is a trace");
        let screen = Sim::replay(Panel::dogm204().with_external_drive(), &trace).screen();
        let cell = screen
            .and_then(|screen| screen.cell(0, 0))
            .expect("there is a first cell");
        let known = alphabet.entry(cell.dots).or_insert(cell.character);
        *known = cell.character.min(*known);
    }
    alphabet
});

fn character(dots: Dots) -> char {
    ALPHABET.get(&dots).copied().unwrap_or('▒')
}

pub(super) struct Cells<'a> {
    seen: &'a Picture,
    columns: usize,
    rows: usize,
}

impl<'a> Cells<'a> {
    pub(super) fn new(seen: &'a Picture) -> Self {
        let count = |len: usize, pitch| (len - 2 * MARGIN + 1) / pitch;
        Self {
            seen,
            columns: count(seen.width(), PITCH[0]),
            rows: count(seen.height(), PITCH[1]),
        }
    }

    /// From 0 for off to 1 for on.
    fn turned(&self, column: usize, row: usize, x: usize, y: usize) -> f64 {
        let pixel = self
            .seen
            .pixel(MARGIN + column * PITCH[0] + x, MARGIN + row * PITCH[1] + y);
        (RED[0] - f64::from(pixel.expect("it is inside")[0])) / (RED[0] - RED[1])
    }

    pub(super) fn weakest_and_strongest(&self) -> (f64, f64) {
        let dots = (0..self.columns * 40).map(|dot| self.turned(dot / 40, 0, dot % 5, dot / 5 % 8));
        dots.fold((1.0, 0.0), |(low, high), next| {
            (next.min(low), next.max(high))
        })
    }

    fn dots(&self, column: usize, row: usize) -> Dots {
        std::array::from_fn(|y| {
            (0..5).fold(0, |dots, x| {
                dots << 1 | u8::from(self.turned(column, row, x, y) > 0.4)
            })
        })
    }

    pub(super) fn rows(&self) -> Vec<String> {
        let row = |row| {
            (0..self.columns)
                .map(|column| character(self.dots(column, row)))
                .collect()
        };
        (0..self.rows).map(row).collect()
    }

    fn has_letter_f(&self, [mirrored, upside_down]: [bool; 2]) -> bool {
        (0..self.columns).any(|column| {
            let mut dots = self.dots(column, 0).map(|row| {
                if mirrored {
                    row.reverse_bits() >> 3
                } else {
                    row
                }
            });
            if upside_down {
                dots.reverse();
            }
            character(dots) == 'F'
        })
    }

    pub(super) fn answer(&self, question: &str) -> Answer {
        let (asks, rows) = (|words| question.contains(words), self.rows());
        let first = |row: usize| character(self.dots(0, row));
        if asks("How many rows") {
            Answer::Choice(["One", "Two", "Three", "Four"][self.rows - 1])
        } else if asks("How many characters") {
            Answer::Count(self.columns)
        } else if asks("letters F face") {
            Answer::facing(|flips| self.has_letter_f(flips))
        } else if asks("negative") {
            let lit = (0..self.columns)
                .flat_map(|column| self.dots(column, 0))
                .map(u8::count_ones);
            (lit.sum::<u32>() as usize > 20 * self.columns).into()
        } else if asks("Which sign") {
            Answer::Choice(match first(0) {
                'Ö' => "two dots",
                '\\' => "backslash",
                '¥' => "yen",
                other => panic!("{other} is no choice"),
            })
        } else if asks("With which digit") {
            Answer::Count(first(0).to_digit(10).expect("it is a digit") as usize)
        } else if asks("Which row starts") {
            Answer::Choice(if first(0) == '1' { "top" } else { "bottom" })
        } else if asks("whole tall row") {
            let tall = character(std::array::from_fn(|y| self.dots(0, 1 + y / 4)[2 * y % 8]));
            ([first(0), tall, first(3)] == ['0', '1', '0']).into()
        } else if asks("eight bars") {
            let is_bar = |height: usize| {
                self.dots(height - 1, 0)
                    == std::array::from_fn(|y| if y + height >= 8 { 0x1F } else { 0 })
            };
            (1..=8).all(is_bar).into()
        } else if asks("read exactly") {
            question
                .lines()
                .skip(1)
                .map(|line| &line[4..])
                .eq(&rows)
                .into()
        } else if asks("test picture") {
            (1..)
                .zip(&rows)
                .all(|(number, row)| row.starts_with(&format!("{number}>")) && row.ends_with('<'))
                .into()
        } else {
            panic!("the stand-in does not understand: {question}")
        }
    }
}
