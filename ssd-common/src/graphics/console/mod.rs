//! A scrolling text console on a graphic display.

pub(crate) mod characters;
mod display;
mod escape;
mod grid;
mod pen;
mod print;
pub(super) mod roll;
pub(super) mod scroll;

use core::fmt;
use core::ops::{Deref, DerefMut};

pub use display::ConsoleDisplay;
use escape::Parser;
use grid::{Cell, Grid};
use pen::Pen;
use roll::{Roll, Scrolling};

use super::native::Font;
use super::packing::Packing;
use super::surface::Key;
use crate::OutOfRange;
use crate::control::Control;
#[cfg(feature = "async")]
pub use crate::text::AsyncTextDisplay;
use crate::text::Overflow;
pub use crate::text::TextDisplay;
pub use crate::text::widget::Field;

/// Prints like a terminal on `T`, a graphic driver with a frame or a `&mut` to one.
///
/// Writing never fails and never touches the bus. A console derefs to its driver, blocking or async,
/// whose `flush` shows the text. If the orientation changes, the next write starts on clear glass.
///
/// Lines wrap at the edge. `\n` starts a line, `\r` goes back to its start, `\t` goes on to every
/// fourth column and backspace goes one back. Escape sequences set colours and inverse
/// (`ESC [ .. m`) and erase (`ESC [ K`, `ESC [ J`). Other sequences, control characters and
/// characters without width take no cell. The text moves up only when something is written below
/// the last row, so `writeln!` leaves no row empty.
///
/// It moves by the chip's scroll register, so that a new line sends only that line, and otherwise in
/// the frame: see [`uses_scroll_register`](Self::uses_scroll_register). The register moves whatever
/// else is drawn too, until [`release`](Self::release) or the driver's `init` puts it back. `init`
/// keeps the text where it is.
///
/// It is a [`TextDisplay`] too, or on an async driver an `AsyncTextDisplay`, so fields, word wrap,
/// the marquee and bars work on it.
pub struct Console<'a, T: ConsoleDisplay> {
    display: T,
    font: &'a Font<'a>,
    layout: Layout,
    grid: Grid,
    pub(crate) overflow: Overflow,
    parser: Parser,
    pen: Pen<T::Color>,
    /// The paper of the last clearing, which lines that scroll in get too.
    background: T::Color,
    /// May be one past the last column or row, until something is written there.
    cursor: Cell,
    /// From here to the last row that scrolls, the cells hold only the background.
    blank: Cell,
}

/// What the program chose of the grid.
#[derive(Clone, Copy, Default)]
struct Layout {
    line_height: Option<u8>,
    /// At the top and at the bottom.
    fixed_rows: [u8; 2],
}

impl Layout {
    fn grid<T: ConsoleDisplay>(self, display: &T, font: &Font<'_>) -> Grid {
        let scrolling = match (self.fixed_rows, self.line_height) {
            ([0, 0], None) => Scrolling::ByRegisterStretched,
            ([0, 0], Some(_)) => Scrolling::ByRegister,
            _ => Scrolling::InFrame,
        };
        let line_height = self.line_height.unwrap_or(0).max(font.height()).max(1);
        let (placement, _) = T::console_placement(display, Key);
        Grid::new(
            Roll::new(placement, line_height, scrolling),
            font,
            self.fixed_rows,
        )
    }
}

impl<'a, T: ConsoleDisplay> Console<'a, T> {
    /// Clears the frame, and starts at the top left. The text is black on white on the SSD1850, and
    /// white on black on the SSD1770.
    pub fn new(display: T, font: &'a Font<'a>) -> Self {
        let (layout, pen) = (Layout::default(), Pen::new(T::console_colors(Key)));
        let mut console = Self {
            grid: layout.grid(&display, font),
            display,
            font,
            layout,
            overflow: Overflow::Scroll,
            parser: Parser::default(),
            pen,
            background: pen.paper(),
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
        self.layout.line_height = Some(pixels);
        self.clear();
        self
    }

    /// Keeps so many rows of text still at the top and at the bottom, for a title or a status line,
    /// and clears the console. One row at least must be left to scroll.
    ///
    /// Write to them with [`set_cursor`](Self::set_cursor) or a field. Text there is cut off at the
    /// edge. The other rows then move in the frame, so a new line sends all that changed in them.
    pub fn set_fixed_rows(&mut self, top: u8, bottom: u8) -> Result<(), OutOfRange> {
        let layout = Layout {
            fixed_rows: [top, bottom],
            ..self.layout
        };
        let rows = layout.grid(&self.display, self.font).rows;
        OutOfRange::check(i32::from(top) + i32::from(bottom), 0, i16::from(rows) - 1)?;
        self.layout = layout;
        self.clear();
        Ok(())
    }

    /// Sets the colours of what is written from now on, and that `ESC [ 0 m` goes back to. To give
    /// the rest of the glass and the lines that scroll in this paper, [`clear`](Self::clear) next.
    pub fn set_colors(&mut self, ink: impl Into<T::Color>, paper: impl Into<T::Color>) {
        self.pen = Pen::new([ink.into(), paper.into()]);
    }

    /// Fills the glass with the colour of the paper, and goes to the first row that scrolls.
    pub fn clear(&mut self) {
        let (old, across) = (&self.grid.roll, || 0..u16::MAX);
        T::scroll_at_flush(&mut self.display, 0, Key);
        // A later scroll would bring old lines into view.
        old.fill(
            &mut self.display,
            across(),
            old.hidden_rows(),
            T::Packing::ZERO,
        );
        self.grid = self.current_grid();
        let roll = &self.grid.roll;
        roll.fill(
            &mut self.display,
            across(),
            0..roll.height,
            self.pen.paper(),
        );
        self.start_blank();
    }

    /// How many characters a line holds.
    pub fn columns(&self) -> u8 {
        self.current_grid().columns
    }

    /// How many lines the glass holds, fixed ones included.
    pub fn rows(&self) -> u8 {
        self.current_grid().rows
    }

    /// The pixels from one line to the next.
    pub fn line_height(&self) -> u8 {
        self.current_grid().roll.line_height
    }

    /// Whether the chip does the scrolling. It does not with fixed rows, when the picture is turned
    /// by 90 or 270 degrees, when an SSD1850's frame lacks the rows below short glass, or when an
    /// SSD1770's line height is no multiple of four.
    pub fn uses_scroll_register(&self) -> bool {
        self.current_grid().roll.uses_register
    }

    /// The column and row of the next character. The column is [`columns`](Self::columns) while a
    /// wrap is due, and the row is [`rows`](Self::rows) while a scroll is.
    pub fn cursor(&self) -> (u8, u8) {
        (self.cursor.column, self.cursor.row)
    }

    /// Goes to a cell, or to a place that [`cursor`](Self::cursor) gave. What is written there
    /// replaces the old text.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), OutOfRange> {
        let Grid { columns, rows, .. } = self.current_grid();
        OutOfRange::check(column.into(), 0, columns.into())?;
        OutOfRange::check(row.into(), 0, i16::from(rows) - i16::from(column > 0))?;
        self.follow_orientation();
        self.cursor = Cell { row, column };
        Ok(())
    }

    /// Gives back the display, cleared and no longer scrolled from its next flush on.
    pub fn release(mut self) -> T {
        self.pen.reset();
        self.clear();
        self.display
    }

    /// The grid for the display's orientation, which the next write changes to.
    fn current_grid(&self) -> Grid {
        self.layout.grid(&self.display, self.font)
    }

    fn follow_orientation(&mut self) {
        if T::console_placement(&self.display, Key).0 != self.grid.roll.placement {
            self.clear();
        }
    }

    /// Comes after the rows that scroll were filled with the paper.
    fn start_blank(&mut self) {
        let first = Cell::first_of(self.grid.scrolling.start);
        (self.cursor, self.blank, self.background) = (first, first, self.pen.paper());
    }
}

impl<T: ConsoleDisplay + Control> Console<'_, T> {
    /// The driver's `flush`, with the driver's error whichever traits are in scope.
    pub fn flush(&mut self) -> Result<(), T::Error> {
        self.display.flush()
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
