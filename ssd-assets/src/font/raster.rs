//! Glyphs as pixels, whichever kind of file they came from.

use std::collections::BTreeMap;
use std::ops::Range;

/// How much of a pixel the ink covers, in thirds.
pub const SOLID: u8 = 3;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Glyph {
    /// From this glyph's origin to the next one's.
    pub advance: i32,
    /// The pixels that have ink, by `x` and `y`. The first row below the baseline is zero.
    pub ink: BTreeMap<(i32, i32), u8>,
}

impl Glyph {
    pub fn columns(&self) -> Range<i32> {
        span(self.ink.keys().map(|&(x, _)| x))
    }

    /// Gives it a new advance, and keeps it in the middle.
    pub fn widen(&mut self, advance: i32) {
        let shift = (advance - self.advance) / 2;
        self.ink = self
            .ink
            .iter()
            .map(|(&(x, y), &level)| ((x + shift, y), level))
            .collect();
        self.advance = advance;
    }

    /// Bit `plane` of the levels in one column, for 16 rows from `top` on, which is bit 0.
    pub fn column(&self, x: i32, top: i32, plane: u8) -> u16 {
        let pixels = self.ink.range((x, top)..(x, top + 16));
        pixels
            .map(|(&(_, y), level)| u16::from(level >> plane & 1) << (y - top))
            .sum()
    }
}

/// The glyphs that a file has of those asked for.
#[derive(Debug, Default)]
pub struct Raster {
    /// The em, in pixels.
    pub size: i32,
    /// The rows of a line above the baseline, and below it.
    pub ascent: i32,
    pub descent: i32,
    pub glyphs: BTreeMap<char, Glyph>,
}

impl Raster {
    /// The rows that have ink in any glyph.
    pub fn ink_rows(&self) -> Range<i32> {
        span(
            self.glyphs
                .values()
                .flat_map(|glyph| glyph.ink.keys().map(|&(_, y)| y)),
        )
    }

    /// The rows of a line: the font's own, and any more that its ink needs.
    pub fn line_rows(&self) -> Range<i32> {
        let ink = self.ink_rows();
        ink.start.min(-self.ascent).min(-1)..ink.end.max(self.descent)
    }

    /// A glyph for a font that has no `?`, no larger than its own. A hollow box would pass for a zero.
    pub fn checkerboard(&self) -> Glyph {
        let height = (-self.ink_rows().start).clamp(3, 255);
        let widest = self.glyphs.values().map(|glyph| glyph.advance).max();
        let advance = (2 * height / 3 + 1).min(widest.unwrap_or(0)).max(4);
        let area = (0..advance - 1).flat_map(|x| (-height..0).map(move |y| (x, y)));
        let marked = area.filter(|(x, y)| (x + y) % 2 == 0);
        Glyph {
            advance,
            ink: marked.map(|at| (at, SOLID)).collect(),
        }
    }

    /// Gives the glyphs of these characters the advance of the widest.
    pub fn equalize(&mut self, among: impl Fn(char) -> bool) {
        let chosen = self
            .glyphs
            .iter_mut()
            .filter(|(character, _)| among(**character));
        let chosen: Vec<_> = chosen.map(|(_, glyph)| glyph).collect();
        let widest = chosen.iter().map(|glyph| glyph.advance).max().unwrap_or(0);
        chosen.into_iter().for_each(|glyph| glyph.widen(widest));
    }
}

fn span(values: impl Iterator<Item = i32> + Clone) -> Range<i32> {
    values.clone().min().unwrap_or(0)..values.max().map_or(0, |last| last + 1)
}
