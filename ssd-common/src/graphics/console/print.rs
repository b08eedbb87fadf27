//! From text to the frame.

use core::ops::Range;

use super::characters::{block, takes_no_cell};
use super::escape::Meaning;
use super::grid::Cell;
use super::{Console, ConsoleDisplay};
use crate::graphics::native::FontStyle;
use crate::graphics::surface::Key;
use crate::text::Overflow;

const TAB_COLUMNS: u8 = 4;

/// From a place in a line to the edge of any glass.
const TO_EDGE: u16 = u16::MAX;

impl<T: ConsoleDisplay> Console<'_, T> {
    /// Writes `text` into the frame.
    pub fn print(&mut self, text: &str) {
        self.follow_orientation();
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let mut taken = first.len_utf8();
            match self.parser.take(first) {
                Meaning::Plain if takes_no_cell(first) => self.obey(first),
                Meaning::Plain => taken = self.put(rest).max(taken),
                Meaning::Taken => {}
                Meaning::Rendition(numbers) => {
                    self.pen.select(numbers, |rgb| T::console_color(rgb, Key));
                }
                Meaning::EraseInLine(part) => self.erase_in_line(part),
                Meaning::EraseInDisplay(part) => self.erase_in_display(part),
            }
            rest = rest.get(taken..).unwrap_or_default();
        }
    }

    /// Writes a character to each cell from `column` of `row`, and leaves the cursor alone.
    pub(crate) fn put_cells(&mut self, column: u8, row: u8, cells: impl Iterator<Item = char>) {
        self.follow_orientation();
        for (column, character) in (column..self.grid.columns).zip(cells) {
            let (cell, block) = (Cell { row, column }, block(character));
            if block.is_some() || takes_no_cell(character) {
                self.draw(cell, 1, "");
            } else {
                self.draw(cell, 1, character.encode_utf8(&mut [0; 4]));
            }
            if let Some((width, height)) = block {
                let (x, y) = (
                    self.grid.across(column..column + 1),
                    self.grid.down(row..row.saturating_add(1)),
                );
                let part = |len: usize, eighths: u8| (len * usize::from(eighths)).div_ceil(8);
                let row = |eighths| y.start.saturating_add(part(y.len(), eighths) as u8);
                let (x, [ink, _]) = (
                    x.start..x.start.saturating_add(part(x.len(), width) as u16),
                    self.pen.colors(),
                );
                self.grid.roll.fill(
                    &mut self.display,
                    x,
                    row(height.start)..row(height.end),
                    ink,
                );
            }
        }
    }

    fn obey(&mut self, control: char) {
        match control {
            '\n' => self.new_line(),
            '\r' => self.cursor.column = 0,
            '\x08' => self.cursor.column = self.cursor.column.saturating_sub(1),
            '\t' if self.reach_row() => {
                let stop = (self.cursor.column | (TAB_COLUMNS - 1)).saturating_add(1);
                self.cursor.column = stop.min(self.grid.columns);
            }
            _ => {}
        }
    }

    fn new_line(&mut self) {
        self.reach_row();
        let below = self.cursor.row.saturating_add(1);
        let is_beyond = below == self.grid.scrolling.end || below > self.grid.rows;
        self.cursor = Cell::first_of(if is_beyond { self.grid.rows } else { below });
    }

    /// Brings a cursor that is below the last row onto the glass, unless such text is dropped. Says
    /// whether it is on the glass then.
    fn reach_row(&mut self) -> bool {
        if self.cursor.row >= self.grid.rows {
            match self.overflow {
                Overflow::Clip => return false,
                Overflow::Wrap => self.cursor.row = self.grid.scrolling.start,
                Overflow::Scroll => self.scroll(),
            }
        }
        true
    }

    fn scroll(&mut self) {
        let (grid, last) = (&self.grid, self.grid.scrolling.end - 1);
        grid.roll
            .advance(&mut self.display, grid.down(grid.scrolling.clone()));
        let rows = grid.down_to_edge(last..last + 1);
        grid.roll
            .fill(&mut self.display, 0..TO_EDGE, rows, self.background);
        (self.cursor.row, self.blank) = (last, Cell::first_of(last));
    }

    /// Draws `text` up to the end of the line or a character that takes no cell, and says how many
    /// bytes that was.
    fn put(&mut self, text: &str) -> usize {
        let wraps =
            self.overflow != Overflow::Clip && self.grid.scrolling.contains(&self.cursor.row);
        if self.cursor.column >= self.grid.columns && wraps {
            self.new_line();
        }
        if !self.reach_row() {
            return 0;
        }
        let (start, mut characters) = (self.cursor, text.char_indices());
        let len = loop {
            match characters.next() {
                Some((_, next))
                    if !takes_no_cell(next) && self.cursor.column < self.grid.columns =>
                {
                    self.cursor.column += 1;
                }
                other => break other.map_or(text.len(), |(index, _)| index),
            }
        };
        self.draw(
            start,
            self.cursor.column - start.column,
            text.get(..len).unwrap_or_default(),
        );
        len
    }

    /// Gives `count` cells from `start` on their paper, and `text`.
    fn draw(&mut self, start: Cell, count: u8, text: &str) {
        let ([ink, paper], grid) = (self.pen.colors(), &self.grid);
        let end = Cell {
            column: start.column.saturating_add(count),
            ..start
        };
        let x = grid.across(start.column..end.column);
        let rows = grid.down(start.row..start.row.saturating_add(1));
        let scrolls = start.row < grid.scrolling.end;
        if start < self.blank || !scrolls || paper != self.background {
            grid.roll
                .fill(&mut self.display, x.clone(), rows.clone(), paper);
        }
        let style = FontStyle::new(self.font, ink);
        grid.roll.draw(&mut self.display, rows, |display, y| {
            style.draw(text, x.start.into(), y, display);
        });
        if scrolls {
            self.blank = self.blank.max(end);
        }
    }

    /// Erases from the cursor on (0), up to and with the cursor (1), or the whole line (2).
    fn erase_in_line(&mut self, part: u8) {
        let Cell { row, column } = self.cursor;
        let cell = self.grid.across(column..column.saturating_add(1));
        let x = match part {
            0 => cell.start..TO_EDGE,
            1 => 0..cell.end,
            2 => 0..TO_EDGE,
            _ => return,
        };
        // A line that has yet to scroll in is blank, and is worth a scroll only for another paper.
        if row < self.grid.rows || (self.pen.paper() != self.background && self.reach_row()) {
            let row = self.cursor.row;
            self.erase(x, self.grid.down(row..row.saturating_add(1)));
        }
    }

    /// As `erase_in_line`, for all the rows that scroll. Erasing all of them goes to the first.
    fn erase_in_display(&mut self, part: u8) {
        let (Range { start, end }, row) = (self.grid.scrolling.clone(), self.cursor.row);
        let rows = match part {
            0 => row.saturating_add(1).max(start)..end,
            1 => start..row.min(end),
            2 => start..end,
            _ => return,
        };
        if !rows.is_empty() {
            self.erase(0..TO_EDGE, self.grid.down_to_edge(rows));
        }
        if part == 2 {
            self.start_blank();
        } else {
            self.erase_in_line(part);
        }
    }

    fn erase(&mut self, x: Range<u16>, rows: Range<u8>) {
        let paper = self.pen.paper();
        self.grid.roll.fill(&mut self.display, x, rows, paper);
        if paper != self.background {
            self.blank = Cell::first_of(self.grid.rows);
        }
    }
}
