//! Proportional fonts. A line is set as columns of bits, and those are drawn, so glyphs that
//! overlap come out the same on a frame and on any other target.

mod renderer;
mod style;

use core::fmt;
use core::ops::Range;

use super::font::TIER_ROWS;
use super::packed::{Face, Glyph, Run};
pub use style::TypefaceStyle;

/// A proportional font, sharp or smoothed, that lies in flash.
///
/// The `ssd-assets` crate makes one from a TTF, OTF or BDF file. It suits every chip and colour.
/// Draw with a [`TypefaceStyle`].
#[derive(Clone, Copy)]
pub struct Typeface<'a> {
    face: Face<'a>,
}

/// The columns of a line of text, counted from its origin.
struct Extent {
    /// Up to the origin of what follows.
    advance: i32,
    /// Holds `0..advance`, and any ink that hangs over it.
    inked: Range<i32>,
}

/// Up to 16 rows of every glyph.
#[derive(Clone, Copy)]
struct Tier {
    /// How many columns of bits come before it in a glyph, for each column of the glyph.
    first_plane: u32,
    /// From the top of the line.
    top: u32,
    rows: u32,
}

impl<'a> Typeface<'a> {
    #[doc(hidden)]
    pub const fn from_packed(face: Face<'a>) -> Self {
        Self { face }
    }

    /// The height of a line.
    pub const fn height(&self) -> u8 {
        self.face.height
    }

    /// How far a line of `text` reaches: where the next character would start.
    pub fn width_of(&self, text: &str) -> u32 {
        self.extent(text).advance as u32
    }

    fn glyph(&self, character: char) -> Option<&Glyph> {
        let within = |run: &Run| {
            let offset = (character as u32).wrapping_sub(run.first as u32);
            (offset < run.len.into()).then(|| run.glyph.wrapping_add(offset as u16))
        };
        let runs = self.face.runs;
        let searched = || {
            let after = runs.partition_point(|run| run.first <= character);
            within(runs.get(after.checked_sub(1)?)?)
        };
        // Most text lies in the first run.
        let index = runs.first().and_then(within).or_else(searched);
        self.face
            .glyphs
            .get(usize::from(index.unwrap_or(self.face.missing)))
    }

    /// Each glyph, after the origin that it has.
    fn glyphs(&self, text: &str) -> impl Iterator<Item = (i32, &Glyph)> {
        let mut next = 0_i32;
        text.chars().filter_map(move |character| {
            let (origin, glyph) = (next, self.glyph(character)?);
            next = origin.wrapping_add(glyph.advance.into());
            Some((origin, glyph))
        })
    }

    fn extent(&self, text: &str) -> Extent {
        /// Keeps sums within 32 bits. What lies beyond is not drawn.
        const LONGEST: i32 = 1 << 30;
        let (mut advance, mut inked) = (0, 0..0);
        for (origin, glyph) in self
            .glyphs(text)
            .take_while(|&(origin, _)| origin < LONGEST)
        {
            let left = origin + i32::from(glyph.left);
            inked = inked.start.min(left)..inked.end.max(left + i32::from(glyph.width));
            advance = origin + i32::from(glyph.advance);
        }
        Extent {
            advance,
            inked: inked.start..inked.end.max(advance),
        }
    }

    fn tiers(&self) -> impl Iterator<Item = Tier> {
        let (top, rows) = (u32::from(self.face.ink_top), u32::from(self.face.ink_rows));
        let (planes, tier_rows) = (1 + u32::from(self.face.is_smooth), u32::from(TIER_ROWS));
        (0..rows.div_ceil(tier_rows)).map(move |index| Tier {
            first_plane: index * planes,
            top: top + index * tier_rows,
            rows: tier_rows.min(rows - index * tier_rows),
        })
    }

    /// The rows of a line that are in no tier.
    fn margins(&self) -> [Range<u32>; 2] {
        let top = u32::from(self.face.ink_top);
        [
            0..top,
            top + u32::from(self.face.ink_rows)..self.face.height.into(),
        ]
    }

    /// Adds one plane of `text` to `line`, which stands for its columns from `first` on.
    fn set_line(&self, text: &str, plane: u32, first: i32, line: &mut [u16]) {
        for (origin, glyph) in self.glyphs(text) {
            let left = origin.wrapping_sub(first).wrapping_add(glyph.left.into());
            // No later glyph hangs back so far.
            if left > line.len() as i32 + i32::from(u8::MAX) {
                return;
            }
            let (width, hidden) = (u32::from(glyph.width), left.min(0).unsigned_abs());
            if hidden >= width {
                continue;
            }
            let start = glyph.start.wrapping_add(plane * width + hidden) as usize;
            let end = start.wrapping_add((width - hidden) as usize);
            if let (Some(places), Some(columns)) = (
                line.get_mut(left.max(0) as usize..),
                self.face.columns.get(start..end),
            ) {
                add(places, columns);
            }
        }
    }
}

fn add(places: &mut [u16], columns: &[u16]) {
    for (place, column) in places.iter_mut().zip(columns) {
        *place |= column;
    }
}

impl fmt::Debug for Typeface<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "Typeface({} rows, {} glyphs)",
            self.face.height,
            self.face.glyphs.len()
        )
    }
}
