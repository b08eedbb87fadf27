//! Making sense of graphic glass.

use std::collections::BTreeSet;

use ssd_sim::Picture;

use super::Answer;

const LETTER_F: [&str; 7] = [
    "#####", "#....", "#....", "####.", "#....", "#....", "#....",
];
const DIGITS: [&str; 5] = [
    "### .#. ### ### #.# ### ### ### ### ###",
    "#.# ##. ..# ..# #.# #.. #.. ..# #.# #.#",
    "#.# .#. ### ### ### ### ### ..# ### ###",
    "#.# .#. #.. ..# ..# ..# #.# ..# #.# ..#",
    "### ### ### ### ..# ### ### ..# ### ###",
];

pub(super) struct Pixels<'a> {
    seen: &'a Picture,
    /// How far each pixel of each row is from its look without power, from 0 to 1.
    turned: Vec<Vec<f64>>,
}

impl<'a> Pixels<'a> {
    pub(super) fn new(seen: &'a Picture, at_rest: &Picture) -> Self {
        let green = |picture: &Picture, x, y| picture.pixel(x, y).expect("it is inside")[1];
        let turned = |x, y| f64::from(green(seen, x, y).abs_diff(green(at_rest, x, y))) / 255.0;
        let row = |y| (0..seen.width()).map(|x| turned(x, y)).collect();
        Self {
            seen,
            turned: (0..seen.height()).map(row).collect(),
        }
    }

    /// In the row that shows most, as some rows may not be driven at all.
    pub(super) fn weakest_and_strongest(&self) -> (f64, f64) {
        let extremes = |row: &Vec<f64>| {
            row.iter().fold((1.0, 0.0), |(low, high), &next| {
                (next.min(low), next.max(high))
            })
        };
        self.turned
            .iter()
            .map(extremes)
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .expect("there are rows")
    }

    fn has_ink(&self, x: usize, y: usize) -> bool {
        self.turned[y][x] > 0.4
    }

    /// The top left corner of every place that a shape of this size has on the glass.
    fn places(&self, width: usize, height: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
        let columns = 0..=self.seen.width() - width;
        (0..=self.seen.height() - height).flat_map(move |y| columns.clone().map(move |x| (x, y)))
    }

    fn has_letter_f(&self, [mirrored, upside_down]: [bool; 2]) -> bool {
        let is_dot = |x: usize, y: usize| {
            LETTER_F[if upside_down { 6 - y } else { y }].as_bytes()
                [if mirrored { 4 - x } else { x }]
                == b'#'
        };
        self.places(5, 7).any(|(left, top)| {
            (0..35)
                .all(|dot| self.has_ink(left + dot % 5, top + dot / 5) == is_dot(dot % 5, dot / 5))
        })
    }

    fn numbers(&self) -> impl Iterator<Item = usize> {
        let digit_at = |left: usize, top: usize| {
            let agrees = |digit: usize, x, y: usize| {
                self.has_ink(left + x, top + y) == (DIGITS[y].as_bytes()[4 * digit + x] == b'#')
            };
            let first_row_has_ink = (0..3).any(|x| self.has_ink(left + x, top));
            (0..10).find(|&digit| {
                first_row_has_ink && (0..15).all(|dot| agrees(digit, dot % 3, dot / 3))
            })
        };
        self.places(7, 5)
            .filter_map(move |(x, y)| Some(10 * digit_at(x, y)? + digit_at(x + 4, y)?))
    }

    fn edge(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let (right, bottom) = (self.seen.width() - 1, self.seen.height() - 1);
        self.places(1, 1)
            .filter(move |&(x, y)| x == 0 || y == 0 || x == right || y == bottom)
    }

    fn color(&self, (x, y): (usize, usize)) -> &'static str {
        let [red, green, blue] = self
            .seen
            .pixel(x, y)
            .expect("it is inside")
            .map(|level| usize::from(level > 127));
        [
            "Black", "Blue", "Green", "Cyan", "Red", "Magenta", "Yellow", "White",
        ][4 * red + 2 * green + blue]
    }

    pub(super) fn answer(&self, question: &str) -> Answer {
        let asks = |words| question.contains(words);
        let (width, height) = (self.seen.width(), self.seen.height());
        let middle = self.color((width / 2, height / 2));
        let shows = |color| self.places(1, 1).any(|place| self.color(place) == color);
        let bands = [1, 3, 5, 7].map(|eighths| self.turned[height / 2][width * eighths / 8]);
        if asks("letters F face") {
            Answer::facing(|flips| self.has_letter_f(flips))
        } else if asks("band of rows") {
            (0..height)
                .any(|y| (0..width).all(|x| !self.has_ink(x, y)))
                .into()
        } else if asks("slanted stripes") {
            let slants = |[upper, lower]: [usize; 2]| {
                self.places(2, 2)
                    .all(|(x, y)| self.has_ink(x + upper, y) == self.has_ink(x + lower, y + 1))
            };
            (slants([0, 1]) || slants([1, 0])).into()
        } else if asks("thin line") {
            self.edge().all(|(x, y)| self.has_ink(x, y)).into()
        } else if asks("lowest") {
            Answer::Count(self.numbers().min().expect("a number is in sight"))
        } else if asks("highest") {
            Answer::Count(self.numbers().max().expect("a number is in sight"))
        } else if asks("dashes") {
            let ink = self.places(1, 1).filter(|&(x, y)| self.has_ink(x, y));
            let (columns, rows): (BTreeSet<_>, BTreeSet<_>) = ink.unzip();
            Answer::Count(columns.len().min(rows.len()))
        } else if asks("middle is darker") {
            Answer::Choice(if bands[2] > bands[1] { "right" } else { "left" })
        } else if asks("two grays") {
            let [white, light, dark, black] = bands;
            Answer::Choice(match ((light + dark) / 2.0 - white) / (black - white) {
                ..0.39 => "too light",
                0.61.. => "too dark",
                _ => "Yes",
            })
        } else if asks("What colour") {
            Answer::Choice(middle)
        } else if asks("green line") {
            shows("Green").into()
        } else if asks("2D engine has drawn") {
            let framed = !shows("White") && self.edge().all(|place| self.color(place) == "Black");
            Answer::Choice(match middle {
                "Red" if framed => "A red",
                "Blue" if framed => "A blue",
                _ => "Something else",
            })
        } else if asks("still a rectangle") {
            (middle != "Black").into()
        } else if asks("test picture") {
            let border = if asks("white border") {
                "White"
            } else {
                "Black"
            };
            self.edge().all(|place| self.color(place) == border).into()
        } else {
            panic!("the stand-in does not understand: {question}")
        }
    }
}
