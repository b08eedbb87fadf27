//! A scrolling text console on a graphic display.

pub(crate) mod display;
mod roll;

use core::fmt;
use core::ops::{Deref, DerefMut};

use display::ConsoleDisplay;
use roll::Roll;

use super::native::{Font, FontStyle};
use super::surface::{Key, Target};
use crate::OutOfRange;

const TAB_COLUMNS: u8 = 4;

/// A cell. Later cells compare as greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Cell {
    row: u8,
    column: u8,
}

impl Cell {
    const fn first_of(row: u8) -> Self {
        Self { row, column: 0 }
    }
}

/// Prints like a terminal on `T`, a graphic driver with a frame or a `&mut` to one.
///
/// Writing never fails and never touches the bus. A console derefs to its driver, blocking or async,
/// whose `flush` shows the text. If the orientation changes, the next write starts on clear glass.
///
/// Lines wrap at the edge. `\n` starts a line, `\r` goes back to its start, `\t` goes on to every
/// fourth column and backspace goes one back; other control characters are ignored. The text moves
/// up only when something is written below the last row, so `writeln!` leaves no row empty.
///
/// It moves by the chip's scroll register, so that a new line sends only that line, and otherwise in
/// the frame: see [`uses_scroll_register`](Self::uses_scroll_register). The register moves whatever
/// else is drawn too, and [`release`](Self::release) puts it back.
pub struct Console<'a, T: ConsoleDisplay> {
    display: T,
    font: &'a Font<'a>,
    ink: T::Color,
    paper: T::Color,
    chosen_line_height: Option<u8>,
    roll: Roll,
    /// May be one past the last column or row, until something is written there.
    cursor: Cell,
    /// From here on the cells hold only paper.
    blank: Cell,
}

impl<'a, T: ConsoleDisplay> Console<'a, T> {
    /// Clears the frame, and starts at the top left. The text is black on white on the SSD1850, and
    /// white on black on the SSD1770.
    pub fn new(display: T, font: &'a Font<'a>) -> Self {
        let [ink, paper] = T::colors();
        let mut console = Self {
            roll: Roll::new(display.placement(), 1, false),
            display,
            font,
            ink,
            paper,
            chosen_line_height: None,
            cursor: Cell::first_of(0),
            blank: Cell::first_of(0),
        };
        console.clear();
        console
    }

    /// Spaces the lines by so many pixels, and at least the font's height. Clears the console.
    ///
    /// The default is the font's height, rounded up to a multiple of four where that lets the
    /// SSD1770's register do the scrolling.
    #[must_use]
    pub fn with_line_height(mut self, pixels: u8) -> Self {
        self.chosen_line_height = Some(pixels);
        self.clear();
        self
    }

    /// Sets the colours of what is written from now on, and of lines that are cleared.
    pub fn set_colors(&mut self, ink: impl Into<T::Color>, paper: impl Into<T::Color>) {
        let paper = paper.into();
        if paper != self.paper {
            self.blank = Cell::first_of(u8::MAX);
        }
        (self.ink, self.paper) = (ink.into(), paper);
    }

    /// Fills the glass with the colour of the paper, and goes to the top left.
    pub fn clear(&mut self) {
        self.roll = self.fresh_roll();
        self.display.scroll_at_flush(0);
        self.wipe(0, u32::MAX, (0, self.roll.height));
        (self.cursor, self.blank) = (Cell::first_of(0), Cell::first_of(0));
    }

    /// How many characters a line holds.
    pub fn columns(&self) -> u8 {
        let room = u16::from(self.fresh_roll().width) + u16::from(self.font.spacing());
        (room / self.advance().max(1)).clamp(1, u8::MAX.into()) as u8
    }

    /// How many lines the glass holds.
    pub fn rows(&self) -> u8 {
        let roll = self.fresh_roll();
        (roll.height / roll.line_height.max(1)).max(1)
    }

    /// The pixels from one line to the next.
    pub fn line_height(&self) -> u8 {
        self.fresh_roll().line_height
    }

    /// Whether the chip does the scrolling. It cannot when the picture is turned by 90 or 270
    /// degrees, when an SSD1850's frame lacks the rows below short glass, or when an SSD1770's line
    /// height is no multiple of four.
    pub fn uses_scroll_register(&self) -> bool {
        self.fresh_roll().uses_register()
    }

    /// The column and row of the next character. Either is one past the last while a wrap or a
    /// scroll is due.
    pub fn cursor(&self) -> (u8, u8) {
        (self.cursor.column, self.cursor.row)
    }

    /// Goes to a cell. What is written there replaces the old text.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), OutOfRange> {
        OutOfRange::check(column.into(), 0, i16::from(self.columns()) - 1)?;
        OutOfRange::check(row.into(), 0, i16::from(self.rows()) - 1)?;
        self.follow_orientation();
        self.cursor = Cell { row, column };
        Ok(())
    }

    /// Writes `text` into the frame.
    pub fn print(&mut self, text: &str) {
        self.follow_orientation();
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let taken = if first.is_control() {
                self.obey(first);
                first.len_utf8()
            } else {
                self.put(rest)
            };
            rest = rest.get(taken..).unwrap_or_default();
        }
    }

    /// Gives back the display, cleared and no longer scrolled from its next flush on.
    pub fn release(mut self) -> T {
        self.clear();
        self.display
    }

    fn fresh_roll(&self) -> Roll {
        let line_height = self
            .chosen_line_height
            .unwrap_or(0)
            .max(self.font.height())
            .max(1);
        Roll::new(
            self.display.placement(),
            line_height,
            self.chosen_line_height.is_none(),
        )
    }

    fn follow_orientation(&mut self) {
        if self.display.placement() != self.roll.placement {
            self.clear();
        }
    }

    fn advance(&self) -> u16 {
        u16::from(self.font.width()) + u16::from(self.font.spacing())
    }

    fn left_of(&self, column: u8) -> u32 {
        u32::from(column) * u32::from(self.advance())
    }

    // A font that is larger than the glass still has one cell.
    fn has_column(&self, column: u8) -> bool {
        column == 0 || self.left_of(column) + u32::from(self.font.width()) <= self.roll.width.into()
    }

    fn has_row(&self, row: u8) -> bool {
        row == 0
            || (u16::from(row) + 1) * u16::from(self.roll.line_height) <= self.roll.height.into()
    }

    fn top_of_line(&self) -> u8 {
        self.cursor.row.wrapping_mul(self.roll.line_height)
    }

    fn new_line(&mut self) {
        self.scroll_if_due();
        self.cursor = Cell::first_of(self.cursor.row.saturating_add(1));
    }

    fn scroll_if_due(&mut self) {
        if !self.has_row(self.cursor.row) {
            self.roll.advance(&mut self.display);
            self.cursor.row -= 1;
            self.blank = Cell::first_of(self.cursor.row);
            let top = self.top_of_line();
            self.wipe(0, u32::MAX, (top, self.roll.height.saturating_sub(top)));
        }
    }

    fn obey(&mut self, control: char) {
        let column = self.cursor.column;
        match control {
            '\n' => self.new_line(),
            '\r' => self.cursor.column = 0,
            '\x08' => self.cursor.column = column.saturating_sub(1),
            '\t' => {
                let stop = (column | (TAB_COLUMNS - 1)).saturating_add(1);
                while self.cursor.column < stop && self.has_column(self.cursor.column) {
                    self.cursor.column += 1;
                }
            }
            _ => {}
        }
    }

    /// Draws `text` up to a control character or the end of the line, and says how many bytes that was.
    fn put(&mut self, text: &str) -> usize {
        if !self.has_column(self.cursor.column) {
            self.new_line();
        }
        self.scroll_if_due();
        let (start, mut characters) = (self.cursor, text.char_indices());
        let len = loop {
            match characters.next() {
                Some((_, next)) if !next.is_control() && self.has_column(self.cursor.column) => {
                    self.cursor.column = self.cursor.column.saturating_add(1);
                }
                other => break other.map_or(text.len(), |(index, _)| index),
            }
        };
        let x = self.left_of(start.column);
        let rows = (self.top_of_line(), self.roll.line_height);
        if start < self.blank {
            self.wipe(x, self.left_of(self.cursor.column).wrapping_sub(x), rows);
        }
        let (style, run) = (
            FontStyle::new(self.font, self.ink),
            text.get(..len).unwrap_or_default(),
        );
        self.roll.draw(&mut self.display, rows, |frame, y| {
            style.draw(run, x as i32, y, frame);
        });
        self.blank = self.blank.max(self.cursor);
        len
    }

    /// `rows` is the first row of the glass, and how many.
    fn wipe(&mut self, x: u32, width: u32, rows: (u8, u8)) {
        self.roll.draw(&mut self.display, rows, |frame, y| {
            let mut sheet = Target::lend_sheet(frame, Key);
            sheet.fill_rectangle(x as i32, y, width, rows.1.into(), self.paper);
        });
    }
}

impl<T: ConsoleDisplay> fmt::Write for Console<'_, T> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

impl<T: ConsoleDisplay> Deref for Console<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.display
    }
}

impl<T: ConsoleDisplay> DerefMut for Console<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.display
    }
}

impl<T: ConsoleDisplay> fmt::Debug for Console<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Console");
        fields.field("cursor", &self.cursor).finish_non_exhaustive()
    }
}
