//! From cells to a [`Screen`] and a [`Picture`].

use super::font;
use super::rom::Rom;
use crate::{Cell, Picture, Rgb, Screen, View};

pub(crate) const LIT: Rgb = [24, 32, 40];
pub(crate) const UNLIT: Rgb = [218, 228, 216];
pub(crate) const GAP: Rgb = [232, 240, 230];
const MARGIN: usize = 3;
const ROW_PITCH: usize = 9;

impl Cell {
    pub(crate) fn from_rom(code: u8, rom: &Rom) -> Self {
        Self {
            code,
            character: rom.character(code),
            dots: font::dots(rom, code),
        }
    }

    pub(crate) fn custom(code: u8, dots: [u8; 8]) -> Self {
        Self {
            code,
            character: if dots == [0; 8] { ' ' } else { '▒' },
            dots,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Height {
    Normal,
    UpperHalf,
    LowerHalf,
}

/// One row of the glass.
#[derive(Clone)]
pub(crate) struct Row {
    /// May run past the right edge, for scrolling to draw on.
    pub(crate) cells: Vec<Cell>,
    pub(crate) cursor: Option<usize>,
    /// Dots scrolled out to the left, fewer than a cell's.
    pub(crate) scroll: usize,
    pub(crate) height: Height,
}

impl Row {
    pub(crate) const UNDRIVEN: Self = Self {
        cells: Vec::new(),
        cursor: None,
        scroll: 0,
        height: Height::Normal,
    };
}

/// What the cursor does to its cell at this moment.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cursor {
    pub(crate) underline: bool,
    pub(crate) block: bool,
    pub(crate) inverted: bool,
}

pub(crate) struct Scene {
    pub(crate) columns: usize,
    pub(crate) cell_width: usize,
    pub(crate) rows: Vec<Row>,
    pub(crate) cursor: Cursor,
    pub(crate) reverse: bool,
    pub(crate) flip_x: bool,
    pub(crate) flip_y: bool,
}

impl Scene {
    pub(crate) fn screen(&self) -> Screen {
        let text = |row: &Row| {
            let cell = |column| {
                row.cells
                    .get(column)
                    .copied()
                    .filter(|_| row.height != Height::LowerHalf)
            };
            (0..self.columns)
                .map(|column| cell(column).unwrap_or(Cell::BLANK))
                .collect()
        };
        let cursor_in = |(index, row): (usize, &Row)| {
            Some((row.cursor.filter(|&column| column < self.columns)?, index))
        };
        Screen {
            cells: self.rows.iter().map(text).collect(),
            cursor: self.rows.iter().enumerate().find_map(cursor_in),
            view: match (self.flip_x, self.flip_y) {
                (false, false) => View::Upright,
                (true, true) => View::UpsideDown,
                _ => View::Mirrored,
            },
        }
    }

    pub(crate) fn picture(&self) -> Picture {
        // Glass for the 6-dot font has no gaps between its cells.
        let inner = (
            (self.columns * 6).saturating_sub(6 - self.cell_width),
            (self.rows.len() * ROW_PITCH).saturating_sub(1),
        );
        let place = |position: usize, len: usize, flip: bool| {
            let inside = position
                .checked_sub(MARGIN)
                .filter(|&inside| inside < len)?;
            Some(if flip { len - 1 - inside } else { inside })
        };
        Picture::from_fn(inner.0 + 2 * MARGIN, inner.1 + 2 * MARGIN, |x, y| {
            match (
                place(x, inner.0, self.flip_x),
                place(y, inner.1, self.flip_y),
            ) {
                (Some(x), Some(y)) if x % 6 < self.cell_width && y % ROW_PITCH < 8 => {
                    let lit = self.is_lit(
                        &self.rows[y / ROW_PITCH],
                        x / 6 * self.cell_width + x % 6,
                        y % ROW_PITCH,
                    );
                    if lit { LIT } else { UNLIT }
                }
                _ => GAP,
            }
        })
    }

    fn is_lit(&self, row: &Row, dot: usize, y: usize) -> bool {
        let (column, x) = (
            (dot + row.scroll) / self.cell_width,
            (dot + row.scroll) % self.cell_width,
        );
        let Some(cell) = row.cells.get(column) else {
            return false;
        };
        let y = match row.height {
            Height::Normal => y,
            Height::UpperHalf => y / 2,
            Height::LowerHalf => 4 + y / 2,
        };
        let lit = cell.dots[y] >> (self.cell_width - 1 - x) & 1 == 1;
        let cursor = if row.cursor == Some(column) {
            self.cursor
        } else {
            Cursor::default()
        };
        (lit || cursor.block || cursor.underline && y == 7) ^ cursor.inverted ^ self.reverse
    }
}

/// The row of cells at this height of the picture.
pub(crate) fn row_at(y: usize) -> usize {
    y.saturating_sub(MARGIN) / ROW_PITCH
}

/// Icon RAM as one darkness per icon: `width` icons to a byte, the first in the highest bit.
pub(crate) fn icon_row(bytes: impl Iterator<Item = u8>, width: usize) -> Vec<u8> {
    bytes
        .flat_map(|byte| (0..width).rev().map(move |dot| (byte >> dot & 1) * 255))
        .collect()
}
