//! Setting values that the character chips share.

use super::glyph::Blink;
use crate::ranged;

ranged! {
    /// One of the eight custom characters. Its number is also its character code.
    Slot(u8), 0..=7
}

ranged! {
    /// One byte of icon RAM: five icons, or six with the 6-dot font.
    IconGroup(u8), 0..=15
}

ranged! {
    /// One of four lines, counted from the top.
    Line(u8), 0..=3
}

ranged! {
    /// How far text is scrolled to the left, in dots.
    ScrollDots(u8), 0..=48
}

ranged! {
    /// The icons of an [`IconGroup`] as bits, the first icon highest.
    Icons(u8), 0..=63
}

impl Icons {
    #[doc(hidden)]
    pub const fn byte(self, blink: Blink) -> u8 {
        self.0 | blink as u8
    }
}

/// Some of the four lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LineSet(u8);

impl LineSet {
    /// No line.
    pub const NONE: Self = Self(0);
    /// Every line.
    pub const ALL: Self = Self(0b1111);

    /// Adds a line.
    #[must_use]
    pub const fn with(self, line: Line) -> Self {
        Self(self.0 | 1 << (line.0 & 3))
    }

    /// Whether `line` is in the set.
    pub const fn contains(self, line: Line) -> bool {
        self.0 >> (line.0 & 3) & 1 == 1
    }

    /// The first line in bit 0.
    pub const fn bits(self) -> u8 {
        self.0
    }
}

/// Left or right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

/// The width of a character cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FontWidth {
    /// For glass with gaps between its cells.
    FiveDots,
    /// For glass without gaps. A row holds 16 cells in place of 20.
    SixDots,
}

impl FontWidth {
    pub(crate) const fn dots(self) -> u8 {
        match self {
            Self::FiveDots => 5,
            Self::SixDots => 6,
        }
    }

    /// How many cells fit a row of glass made for `five_dot_cells`.
    #[doc(hidden)]
    pub const fn cells(self, five_dot_cells: u8) -> u8 {
        match self {
            Self::FiveDots => five_dot_cells,
            // Four fifths, without linking a division.
            Self::SixDots => ((five_dot_cells as u16 * 205) >> 8) as u8,
        }
    }
}

/// What marks the cursor's cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// Nothing.
    #[default]
    Hidden,
    /// A steady line.
    Underline,
    /// A blinking block. On the SSD1800, the same as `Inverting`.
    Blinking,
    /// The cell alternates with its inverse.
    Inverting,
}

/// What becomes of text that reaches the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It is dropped, up to the next `\n` or `\r`. So is text below the last row.
    #[default]
    Clip,
    /// It goes on in the next row, and after the last row in the first.
    Wrap,
    /// It goes on in the next row, and after the last the rows move up, as in a log. They move when
    /// the new row gets its first character, or with a visible cursor at the `\n`.
    Scroll,
}
