//! What a character panel shows.

use std::fmt;

/// How the picture lies on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// As the module is normally mounted.
    Upright,
    /// Legible from the other side.
    UpsideDown,
    /// Only one scan direction is reversed, so it is legible from neither side.
    Mirrored,
}

/// One character position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// The code in display RAM.
    pub code: u8,
    /// What it reads as: `▒` for a custom character with any dot set, and U+FFFD for a ROM
    /// pattern that has no known Unicode.
    pub character: char,
    /// Its dots, top row first and rightmost dot in bit 0. ROM shapes are an approximation.
    pub dots: [u8; 8],
}

impl Cell {
    pub(crate) const BLANK: Self = Self {
        code: b' ',
        character: ' ',
        dots: [0; 8],
    };
}

/// The cells on the glass, read from the side that makes them upright.
///
/// It prints as rows between bars. A double-height row is followed by a blank one. Dot scrolling
/// moves the text by the whole cells that have scrolled out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen {
    pub(crate) cells: Vec<Vec<Cell>>,
    pub(crate) cursor: Option<(usize, usize)>,
    pub(crate) view: View,
}

impl Screen {
    /// Each row as Unicode.
    pub fn rows(&self) -> Vec<String> {
        self.cells
            .iter()
            .map(|row| row.iter().map(|cell| cell.character).collect())
            .collect()
    }

    /// One cell, or `None` off the glass.
    pub fn cell(&self, column: usize, row: usize) -> Option<Cell> {
        self.cells.get(row)?.get(column).copied()
    }

    /// The column and row of the cursor, if one is switched on and on the glass.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        self.cursor
    }

    /// From which side the text is legible.
    pub fn view(&self) -> View {
        self.view
    }
}

impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows()
            .iter()
            .try_for_each(|row| writeln!(f, "|{row}|"))
    }
}
