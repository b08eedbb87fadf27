//! The part of the registers' copy that is the same on both chips.

use super::command::{self, Command, Motion};
use crate::Switch::{self, Off, On};
use crate::text::{CursorStyle, Direction, Line, LineSet, ScrollDots};

/// Every line length divides this.
const FULL_TURN: i16 = 80;

/// What can change at run time and is no part of a configuration.
#[derive(Clone, Debug)]
pub struct Modes {
    /// The display switch.
    pub display: Switch,
    /// Power-down.
    pub asleep: Switch,
    /// Dark and light are swapped.
    pub inverted: Switch,
    /// Glyphs and icons may blink.
    pub blink: Switch,
    /// The cursor's cell alternates with its inverse.
    pub inverting_cursor: Switch,
    pub(crate) underline_cursor: Switch,
    pub(crate) block_cursor: Switch,
    pub(crate) entry: Direction,
    pub(crate) autoscroll: Switch,
    /// What is in force between operations.
    pub motion: Motion,
    pub(crate) scrolled: LineSet,
    /// How far the scrolled lines are.
    pub scroll: ScrollDots,
    /// The lines last chosen for shifting.
    pub(crate) shifted: Option<LineSet>,
    /// How far each line is shifted left, modulo `FULL_TURN`.
    pub(crate) shifts: [u8; 4],
    /// How much further autoscroll has yet to shift them.
    pub(crate) owed_shift: u8,
    /// The text has a new layout, and RAM still has the old one.
    pub(crate) misplaced: bool,
}

impl Modes {
    /// Display on, and nothing else.
    pub const NEW: Self = Self {
        display: On,
        asleep: Off,
        inverted: Off,
        blink: Off,
        inverting_cursor: Off,
        underline_cursor: Off,
        block_cursor: Off,
        entry: Direction::Right,
        autoscroll: Off,
        motion: Motion::DotScroll,
        scrolled: LineSet::NONE,
        scroll: ScrollDots::MIN,
        shifted: None,
        shifts: [0; 4],
        owed_shift: 0,
        misplaced: false,
    };

    /// The display switch and two of the three cursors.
    pub const fn display_control(&self) -> Command {
        command::display_control(self.display, self.underline_cursor, self.block_cursor)
    }

    /// The lines that the motion in force applies to.
    pub fn enabled_lines(&self) -> LineSet {
        match self.motion {
            Motion::DotScroll => self.scrolled,
            Motion::Shift => self.lines_to_shift(),
        }
    }

    /// Puts dot scrolling in force.
    pub fn set_scroll(&mut self, lines: LineSet, dots: ScrollDots) {
        (self.motion, self.scrolled, self.scroll) = (Motion::DotScroll, lines, dots);
    }

    pub(crate) fn scrolls(&self) -> bool {
        self.scrolled != LineSet::NONE && self.scroll != ScrollDots::MIN
    }

    pub(crate) fn set_cursor_style(&mut self, style: CursorStyle) {
        self.underline_cursor = (style == CursorStyle::Underline).into();
        self.block_cursor = (style == CursorStyle::Blinking).into();
        self.inverting_cursor = (style == CursorStyle::Inverting).into();
    }

    pub(crate) fn shows_cursor(&self) -> bool {
        self.underline_cursor.is_on() | self.block_cursor.is_on() | self.inverting_cursor.is_on()
    }

    /// Whether RAM can be written in the entry mode as it is.
    pub(crate) fn enters_plainly(&self) -> bool {
        self.entry == Direction::Right && self.autoscroll == Off
    }

    pub(crate) fn lines_to_shift(&self) -> LineSet {
        self.shifted.unwrap_or(LineSet::ALL)
    }

    /// `lines` have moved `cells` to the left.
    pub(crate) fn note_shift(&mut self, lines: LineSet, cells: i8) {
        self.shifted = Some(lines);
        for (line, shift) in (0..).zip(&mut self.shifts) {
            if lines.contains(Line::saturating(line)) {
                *shift = turned(*shift, cells);
            }
        }
    }

    pub(crate) fn forget_shifts(&mut self) {
        (self.shifts, self.owed_shift) = ([0; 4], 0);
    }
}

/// A shift after `cells` more, of up to a full turn either way.
#[inline(never)]
pub(crate) fn turned(shift: u8, cells: i8) -> u8 {
    match i16::from(shift) + i16::from(cells) {
        sum @ ..0 => (sum + FULL_TURN) as u8,
        sum @ FULL_TURN.. => (sum - FULL_TURN) as u8,
        sum => sum as u8,
    }
}

/// The shorter way to a shift, as cells to the left.
pub(crate) fn shorter_way(shift: u8) -> i8 {
    let shift = i16::from(shift);
    (if shift > FULL_TURN / 2 {
        shift - FULL_TURN
    } else {
        shift
    }) as i8
}
