//! Custom characters.

use core::fmt;

/// Which dots of a glyph or icon group blink, once the driver's `set_blink` is on. The SSD1800
/// driver ignores it, as that datasheet gives no bits for it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Blink {
    /// None.
    #[default]
    Steady = 0,
    /// The leftmost.
    FirstDot = 0x40,
    /// All.
    AllDots = 0x80,
}

/// A picture of eight rows of five dots, or six for the 6-dot font. Make one with [`glyph!`](crate::glyph).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // Part of the released interface.
pub struct Glyph(pub(crate) [u8; 8]);

impl Glyph {
    /// From rows of `#` and `.`, the top row first.
    pub const fn from_picture(picture: [&str; 8]) -> Result<Self, GlyphError> {
        let mut rows = [0; 8];
        let mut row = 0;
        while row < 8 {
            let mut dots = picture[row].as_bytes();
            if !matches!(dots.len(), 5 | 6) || dots.len() != picture[0].len() {
                return Err(GlyphError { row: row as u8 });
            }
            while let [dot, rest @ ..] = dots {
                if !matches!(dot, b'#' | b'.') {
                    return Err(GlyphError { row: row as u8 });
                }
                rows[row] = rows[row] << 1 | (*dot == b'#') as u8;
                dots = rest;
            }
            row += 1;
        }
        Ok(Self(rows))
    }

    /// From bytes as character RAM holds them: the top row first, the rightmost dot in bit 0, and
    /// the blink control in bits 7 and 6.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        Self(rows)
    }

    /// Sets how every row blinks.
    #[must_use]
    pub const fn with_blink(mut self, blink: Blink) -> Self {
        let mut row = 0;
        while row < 8 {
            self.0[row] = self.0[row] & 0x3F | blink as u8;
            row += 1;
        }
        self
    }

    /// The bytes for character RAM.
    pub const fn rows(&self) -> [u8; 8] {
        self.0
    }
}

/// A glyph's picture is not eight equal rows of five or six `#` and `.`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GlyphError {
    row: u8,
}

impl GlyphError {
    /// The first bad row, from 0.
    pub const fn row(&self) -> u8 {
        self.row
    }
}

impl fmt::Display for GlyphError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "row {} of the glyph is not five or six of # and .",
            self.row
        )
    }
}

impl core::error::Error for GlyphError {}

/// Makes a [`Glyph`] from eight rows of `#` and `.`, checked at compile time.
///
/// ```
/// let heart = ssd_common::glyph![
///     ".....",
///     ".#.#.",
///     "#####",
///     "#####",
///     ".###.",
///     "..#..",
///     ".....",
///     ".....",
/// ];
/// assert_eq!(heart.rows()[1], 0b01010);
/// ```
#[macro_export]
macro_rules! glyph {
    ($($row:expr),* $(,)?) => {
        const {
            match $crate::text::Glyph::from_picture([$($row),*]) {
                Ok(glyph) => glyph,
                Err(_) => panic!("a glyph is eight equal rows of five or six # and ."),
            }
        }
    };
}
