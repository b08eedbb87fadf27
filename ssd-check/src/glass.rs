//! Which way round the glass is wired, and to which of a graphic chip's outputs.

use core::fmt;

use ssd_common::ScanDirection;
use ssd_common::graphics::Glass;

use crate::drive::Level;
use crate::guesses::Guess;
use crate::interview::{Interview, Show};
use crate::picture::{Axis, NUMBER_SIZE, PITCH, Picture, Span};
use crate::stop::Step;

/// The SSD1850 drives no fewer rows, and smaller glass could not show the rulers.
const LEAST_SIZE: u8 = 16;

/// Whether the picture must be flipped left to right, and top to bottom.
pub(crate) type Flips = [bool; 2];

pub(crate) fn scan(reversed: bool) -> ScanDirection {
    match reversed {
        true => ScanDirection::Reversed,
        false => ScanDirection::Normal,
    }
}

pub(crate) fn ask_for_flips(interview: &mut Interview<'_>, letters: Show<'_>) -> Step<Flips> {
    interview.choose(
        letters,
        format_args!("Hold the module as you will mount it. Which way do the letters F face?"),
        [
            (
                "The right way: stem on the left, arms at the top",
                [false, false],
            ),
            ("Stem on the right, arms at the top", [true, false]),
            ("Stem on the left, arms at the bottom", [false, true]),
            ("Stem on the right, arms at the bottom", [true, true]),
        ],
    )
}

/// Glass as a driver's configuration has it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Layout {
    pub(crate) glass: Glass,
    pub(crate) flips: Flips,
}

impl Layout {
    /// Glass on all of a chip's outputs.
    pub(crate) const fn whole(width: u8, height: u8) -> Self {
        Self {
            glass: Glass::new(width, height),
            flips: [false; 2],
        }
    }

    pub(crate) fn scans(self) -> [ScanDirection; 2] {
        self.flips.map(scan)
    }

    /// The same glass, with the rows before it counted in.
    pub(crate) fn without_row_offset(self) -> Self {
        let glass = self.glass;
        let taller = Glass::new(glass.width(), glass.first_row() + glass.height());
        Self {
            glass: taller.with_offset(glass.first_segment(), 0),
            ..self
        }
    }

    pub(crate) fn border(self) -> Picture {
        Picture::Border(self.size().map(|size| [0, size - 1]))
    }

    fn size(self) -> [u8; 2] {
        [self.glass.width(), self.glass.height()]
    }

    /// The glass that shows these columns and rows of this one.
    fn part(self, spans: [Span; 2]) -> Self {
        let [(left, width), (top, height)] = [0, 1].map(|axis| {
            let [first, last] = spans[axis];
            let output = if self.flips[axis] {
                self.size()[axis] - 1 - last
            } else {
                first
            };
            (output, last + 1 - first)
        });
        Self {
            glass: Glass::new(width, height).with_offset(left, top),
            ..self
        }
    }

    /// The calls of a `Config` in the crate of this name.
    pub(crate) fn write_calls(self, f: &mut fmt::Formatter<'_>, driver: &str) -> fmt::Result {
        let ([width, height], [segments, commons]) = (self.size(), self.scans());
        write!(
            f,
            "\n    .with_glass({driver}::Glass::new({width}, {height})"
        )?;
        match (self.glass.first_segment(), self.glass.first_row()) {
            (0, 0) => f.write_str(")")?,
            (segment, row) => write!(f, ".with_offset({segment}, {row}))")?,
        }
        match self.flips {
            [false, false] => Ok(()),
            _ => write!(
                f,
                "\n    .with_scan({driver}::ScanDirection::{segments:?}, {driver}::ScanDirection::{commons:?})"
            ),
        }
    }
}

/// Finds the glass within `whole`. The layout is right when the chip drives all of that; it is for
/// the caller to try it alone.
pub(crate) fn find(
    interview: &mut Interview<'_>,
    mut whole: Layout,
    show: &dyn Fn(Layout, Picture) -> Step,
) -> Step<Layout> {
    whole.flips = ask_for_flips(interview, &|| show(whole, Picture::Letters))?;
    let show = |picture| show(whole, picture);
    let mut spans = whole.size().map(|size| [0, size - 1]);
    while !has_border(interview, &|| show(Picture::Border(spans)))? {
        match measure(interview, whole.size(), &show)? {
            Some(measured) => spans = measured,
            None => interview.tell(format_args!(
                "That makes less than {LEAST_SIZE} pixels, which cannot be."
            )),
        }
    }
    Ok(whole.part(spans))
}

pub(crate) fn judge_preset(interview: &mut Interview<'_>, wired_as_preset: bool, level: Level) {
    if let Some(suits) = if wired_as_preset {
        level.is_usual(interview)
    } else {
        Some(false)
    } {
        interview.settle(Guess::PresetSuitsGlass, suits);
    }
}

pub(crate) fn has_border(interview: &mut Interview<'_>, border: Show<'_>) -> Step<bool> {
    interview.confirm(
        border,
        format_args!("Is there a thin line on the outermost pixels of all four sides?"),
    )
}

fn measure(
    interview: &mut Interview<'_>,
    size: [u8; 2],
    show: &dyn Fn(Picture) -> Step,
) -> Step<Option<[Span; 2]>> {
    let mut spans = [[0; 2]; 2];
    for axis in [Axis::Columns, Axis::Rows] {
        let ruler = || show(Picture::Ruler(axis));
        let last = (size[axis as usize] - NUMBER_SIZE[axis as usize]) / PITCH;
        let mut read = |which, numbers| {
            interview.count(
                &ruler,
                format_args!(
                    "Which is the {which} two-digit number that is whole, with no dot cut off?"
                ),
                numbers,
            )
        };
        let lowest = read("lowest", 0..=last)?;
        let highest = read("highest", lowest..=last)?;
        spans[axis as usize] = [
            lowest * PITCH,
            highest * PITCH + NUMBER_SIZE[axis as usize] - 1,
        ];
    }
    // Rows first: the glass is wide enough for their stairs even before its width is exact.
    for (axis, other) in [(Axis::Rows, Axis::Columns), (Axis::Columns, Axis::Rows)] {
        let ([first, last], across) = (spans[axis as usize], spans[other as usize]);
        let mut beyond = |from, direction, room: u8| {
            if room == 0 {
                return Ok(0);
            }
            let stairs = Picture::Stairs {
                axis,
                from,
                direction,
                across,
            };
            let text =
                format_args!("A stair of dashes leads off the glass. How many dashes are there?");
            interview
                .count(&|| show(stairs), text, 1..=PITCH.min(room + 1))
                .map(|dashes| dashes - 1)
        };
        let room = size[axis as usize] - 1 - last;
        spans[axis as usize] = [
            first - beyond(first, -1, first)?,
            last + beyond(last, 1, room)?,
        ];
    }
    Ok(spans
        .iter()
        .all(|[first, last]| last + 1 - first >= LEAST_SIZE)
        .then_some(spans))
}
