use core::fmt;
use core::ops::RangeInclusive;

use super::bitmap::{Bitmap, brightness};
use super::error::{PackError, claim};

/// A glyph is kept in tiers of so many rows.
pub(super) const TIER_ROWS: u8 = 16;

/// A line through or under the text.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rule {
    pub(super) offset: u8,
    pub(super) height: u8,
}

/// The glyph for a character that is not among a font's ranges.
#[derive(Clone, Copy)]
pub(super) enum Others<'a> {
    Glyph(usize),
    #[cfg(feature = "graphics")]
    Mapped(&'a dyn embedded_graphics::mono_font::mapping::GlyphMapping),
    #[cfg(not(feature = "graphics"))]
    #[expect(dead_code, reason = "it keeps the lifetime")]
    Mapped(&'a core::convert::Infallible),
}

/// A monospaced font whose glyphs are kept as columns, which a frame takes whole.
///
/// Make one at compile time with [`font!`](super::font), or at start-up from any `MonoFont` with
/// `capture`. It suits every chip and colour. Draw with a [`FontStyle`](super::FontStyle).
#[derive(Clone, Copy)]
pub struct Font<'a> {
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) spacing: u8,
    pub(super) baseline: u8,
    pub(super) underline: Rule,
    pub(super) strikethrough: Rule,
    /// The columns in all the tiers of a glyph.
    pub(super) glyph_len: u16,
    /// For each glyph and each of its tiers, `width` columns with the top row in bit 0.
    pub(super) columns: &'a [u16],
    pub(super) characters: &'a [RangeInclusive<char>],
    /// The glyph of each of `characters`. Empty if they are in the same order.
    pub(super) glyphs: &'a [u16],
    pub(super) others: Others<'a>,
}

impl<'a> Font<'a> {
    /// The characters that print in ASCII.
    pub const ASCII: &'static [RangeInclusive<char>] = &[' '..='~'];

    /// How long the storage must be for so many `glyphs` of `width` by `height` pixels, whether
    /// they are packed or captured. The ASCII fonts of embedded-graphics have 96 glyphs, and its
    /// other fonts at most 192.
    pub const fn storage_len([width, height]: [u8; 2], glyphs: u16) -> usize {
        Self::column_count([width, height], glyphs as u32) as usize + glyphs as usize
    }

    /// Cuts `bitmap` into glyphs of `size`, a width and a height, and keeps them in `storage`. Its
    /// light pixels are the ink. Row by row, its glyphs are those of `characters`. Any other
    /// character is drawn as `?`, or if there is none as the first glyph.
    pub const fn pack(
        bitmap: &Bitmap<'_>,
        size: [u8; 2],
        characters: &'a [RangeInclusive<char>],
        storage: &'a mut [u16],
    ) -> Result<Self, PackError> {
        if let Err(error) = bitmap.rows {
            return Err(error);
        }
        let (count, (sheet_width, sheet_height)) = (count(characters), bitmap.size());
        let [width, height] = [size[0] as u16, size[1] as u16];
        let across = match (
            sheet_width.checked_div(width),
            sheet_height.checked_div(height),
        ) {
            (Some(across), Some(down)) if 0 < count && count <= across as u32 * down as u32 => {
                across
            }
            _ => return Err(PackError::TooFewGlyphs),
        };
        let columns = match claim(storage, Self::column_count(size, count)) {
            Ok(columns) => columns,
            Err(error) => return Err(error),
        };
        let (mut walk, mut index) = (Walk::new(size, across), 0);
        while index < columns.len() {
            let (x, y, mut rows) = walk.next();
            columns[index] = 0;
            while rows > 0 {
                rows -= 1;
                let ink = matches!(bitmap.pixel(x, y + rows), Some(rgb) if brightness(rgb) >= 128);
                columns[index] = columns[index] << 1 | ink as u16;
            }
            index += 1;
        }
        Ok(Self::from_packed(size, characters, columns))
    }

    /// For [`font!`](super::font): how much of its storage `pack` uses.
    #[doc(hidden)]
    pub const fn packed_len(size: [u8; 2], characters: &[RangeInclusive<char>]) -> usize {
        Self::column_count(size, count(characters)) as usize
    }

    /// For [`font!`](super::font): `columns` is as `pack` left it.
    #[doc(hidden)]
    pub const fn from_packed(
        [width, height]: [u8; 2],
        characters: &'a [RangeInclusive<char>],
        columns: &'a [u16],
    ) -> Self {
        let last_row = height.saturating_sub(1);
        Self {
            width,
            height,
            spacing: 0,
            baseline: last_row,
            underline: Rule {
                offset: height.saturating_add(1),
                height: 1,
            },
            strikethrough: Rule {
                offset: last_row / 2,
                height: 1,
            },
            glyph_len: Self::column_count([width, height], 1) as u16,
            columns,
            characters,
            glyphs: &[],
            others: Others::Glyph(match position(characters, '?') {
                Some(glyph) => glyph,
                None => 0,
            }),
        }
    }

    /// Puts so many pixels between glyphs. A packed font starts with none.
    #[must_use]
    pub const fn with_spacing(mut self, pixels: u8) -> Self {
        self.spacing = pixels;
        self
    }

    /// Names the row of a glyph that letters stand on. A packed font starts with its last.
    #[must_use]
    pub const fn with_baseline(mut self, row: u8) -> Self {
        self.baseline = row;
        self
    }

    /// Names the row where the underline starts, and its height. A packed font starts with one row,
    /// a row clear of the glyphs.
    #[must_use]
    pub const fn with_underline(mut self, offset: u8, height: u8) -> Self {
        self.underline = Rule { offset, height };
        self
    }

    /// The width of a glyph.
    pub const fn width(&self) -> u8 {
        self.width
    }

    /// The height of a glyph.
    pub const fn height(&self) -> u8 {
        self.height
    }

    /// The pixels between glyphs.
    pub const fn spacing(&self) -> u8 {
        self.spacing
    }

    pub(super) const fn advance(&self) -> u32 {
        self.width as u32 + self.spacing as u32
    }

    /// The width of a line, without spacing at its end.
    pub(super) fn measure(&self, text: &str) -> u32 {
        // Every character has one byte that is not `10xx_xxxx`.
        let characters = text.bytes().filter(|&byte| byte as i8 >= -0x40).count();
        let characters = u32::try_from(characters).unwrap_or(u32::MAX).min(1 << 22);
        (characters * self.advance()).saturating_sub(self.spacing.into())
    }

    pub(super) const fn column_count([width, height]: [u8; 2], glyphs: u32) -> u32 {
        glyphs.saturating_mul(width as u32 * height.div_ceil(TIER_ROWS) as u32)
    }

    /// The columns of a character's glyph from its `first` on, tier after tier, and then those of
    /// other glyphs. Empty if there is no such glyph.
    #[inline(never)]
    pub(super) fn columns_from(&self, character: char, first: usize) -> &'a [u16] {
        let glyph = match (position(self.characters, character), self.others) {
            (Some(position), _) => self.glyphs.get(position).map_or(position, |&at| at.into()),
            (None, Others::Glyph(glyph)) => glyph,
            #[cfg(feature = "graphics")]
            (None, Others::Mapped(mapping)) => mapping.index(character).min(u16::MAX.into()),
            #[cfg(not(feature = "graphics"))]
            (None, Others::Mapped(never)) => match *never {},
        };
        let start = (glyph as u32)
            .wrapping_mul(self.glyph_len.into())
            .wrapping_add(first as u32);
        let rest = usize::try_from(start)
            .ok()
            .and_then(|start| self.columns.get(start..));
        rest.unwrap_or_default()
    }
}

impl fmt::Debug for Font<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Font({} x {})", self.width, self.height)
    }
}

const fn len(range: &RangeInclusive<char>) -> u32 {
    (*range.end() as u32 + 1).saturating_sub(*range.start() as u32)
}

/// How many characters the ranges have.
pub(super) const fn count(mut ranges: &[RangeInclusive<char>]) -> u32 {
    let mut total = 0_u32;
    while let [range, rest @ ..] = ranges {
        (total, ranges) = (total.saturating_add(len(range)), rest);
    }
    total
}

/// How many characters of the ranges come before this one.
#[inline]
const fn position(mut ranges: &[RangeInclusive<char>], character: char) -> Option<usize> {
    let mut before = 0_u32;
    while let [range, rest @ ..] = ranges {
        let offset = (character as u32).wrapping_sub(*range.start() as u32);
        if offset < len(range) {
            return Some(before.wrapping_add(offset) as usize);
        }
        (before, ranges) = (before.wrapping_add(len(range)), rest);
    }
    None
}

/// Goes through a sheet of glyphs in the order that a font keeps their columns.
pub(super) struct Walk {
    size: [u16; 2],
    sheet_width: u16,
    glyph: [u16; 2],
    within: [u16; 2],
}

impl Walk {
    /// For a sheet with `across` glyphs in a row.
    pub(super) const fn new([width, height]: [u8; 2], across: u16) -> Self {
        Self {
            size: [width as u16, height as u16],
            sheet_width: across.wrapping_mul(width as u16),
            glyph: [0; 2],
            within: [0; 2],
        }
    }

    /// Where the next column starts on the sheet, and how many rows it has.
    pub(super) const fn next(&mut self) -> (u16, u16, u16) {
        let ([width, height], [left, top], [column, row]) = (self.size, self.glyph, self.within);
        let below = height - row;
        self.within = [0; 2];
        if column + 1 < width {
            self.within = [column + 1, row];
        } else if below > TIER_ROWS as u16 {
            self.within = [0, row + TIER_ROWS as u16];
        } else if left + width < self.sheet_width {
            self.glyph = [left + width, top];
        } else {
            self.glyph = [0, top.wrapping_add(height)];
        }
        let rows = if below < TIER_ROWS as u16 {
            below
        } else {
            TIER_ROWS as u16
        };
        (left + column, top.wrapping_add(row), rows)
    }
}

/// Packs a font at compile time, from the first three arguments of
/// [`Font::pack`](crate::graphics::native::Font::pack). Only the result goes into flash, and a
/// broken bitmap is a compile error.
#[doc(hidden)]
#[macro_export]
macro_rules! __native_font {
    ($bitmap:expr, $size:expr, $characters:expr $(,)?) => {{
        const PACKED_LEN: usize = $crate::graphics::native::Font::packed_len($size, $characters);
        #[allow(long_running_const_eval)]
        static PACKED_COLUMNS: [u16; PACKED_LEN] = {
            let mut columns = [0; PACKED_LEN];
            if let Err(error) =
                $crate::graphics::native::Font::pack(&$bitmap, $size, $characters, &mut columns)
            {
                panic!("{}", error.message());
            }
            columns
        };
        const { $crate::graphics::native::Font::from_packed($size, $characters, &PACKED_COLUMNS) }
    }};
}
