use core::fmt;
use core::num::NonZeroU8;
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
    /// The font has no `?`, and any glyph of its own would be a lie.
    Checkered,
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
    /// they are packed or captured. The fonts of embedded-graphics' `ascii` module have 96 glyphs.
    /// All its others, such as those of `iso_8859_1` that have `°`, need 192.
    pub const fn storage_len([width, height]: [u8; 2], glyphs: u16) -> usize {
        Self::column_count([width, height], glyphs as u32) as usize + glyphs as usize
    }

    /// Cuts `bitmap` into glyphs of `size`, a width and a height, and keeps them in `storage`. Its
    /// light pixels are the ink. Row by row, its glyphs are those of `characters`. Any other
    /// character is drawn as `?`, or if there is none as a checkered cell.
    pub const fn pack(
        bitmap: &Bitmap<'_>,
        size: [u8; 2],
        characters: &'a [RangeInclusive<char>],
        storage: &'a mut [u16],
    ) -> Result<Self, PackError> {
        let rows = match bitmap.rows {
            Ok(rows) => rows,
            Err(error) => return Err(error),
        };
        let (Some(width), Some(height)) = (NonZeroU8::new(size[0]), NonZeroU8::new(size[1])) else {
            return Err(PackError::TooFewGlyphs);
        };
        let (count, across) = (count(characters), split(rows.width, width).0);
        if count == 0 || count > across * split(rows.height, height).0 {
            return Err(PackError::TooFewGlyphs);
        }
        let columns = match claim(storage, Self::column_count(size, count)) {
            Ok(columns) => columns,
            Err(error) => return Err(error),
        };
        let mut scan = rows.scan();
        while let Some((x, y, rgba)) = scan.next() {
            let ((right, column), (down, row)) = (split(x, width), split(y, height));
            let (tier, bit) = (row / TIER_ROWS as u32, row % TIER_ROWS as u32);
            let index =
                Self::column_count(size, down * across + right) + tier * size[0] as u32 + column;
            if right < across && index < columns.len() as u32 && (index as usize) < columns.len() {
                let ink = matches!(bitmap.color(rgba), Some(rgb) if brightness(rgb) >= 128);
                // Only the rows of its tier may stay, whatever the storage held.
                let kept = tier_mask(size[1] as u32 - tier * TIER_ROWS as u32) & !(1 << bit);
                columns[index as usize] = columns[index as usize] & kept | (ink as u16) << bit;
            }
        }
        Ok(Self::from_packed(size, characters, columns))
    }

    /// For [`font!`](super::font): how much of its storage `pack` uses.
    #[doc(hidden)]
    pub const fn packed_len(size: [u8; 2], characters: &[RangeInclusive<char>]) -> usize {
        Self::column_count(size, count(characters)) as usize
    }

    /// For [`font!`](super::font) and `ssd-assets`, whose releases count on it: `columns` is as `pack` left it.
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
            others: match position(characters, '?') {
                Some(glyph) => Others::Glyph(glyph),
                None => Others::Checkered,
            },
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
    /// other glyphs. Empty if it maps beyond the glyphs, and `None` if it is to be checkered.
    pub(super) fn columns_from(&self, character: char, first: usize) -> Option<&'a [u16]> {
        let glyph = match (position(self.characters, character), self.others) {
            (Some(position), _) => self.glyphs.get(position).map_or(position, |&at| at.into()),
            (None, Others::Glyph(glyph)) => glyph,
            (None, Others::Checkered) => return None,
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
        Some(rest.unwrap_or_default())
    }

    /// A column of the cell that stands for a character that the font lacks.
    pub(super) fn checkered_column(&self, column: usize) -> u16 {
        let is_gap = self.width > 2 && column + 1 == self.width.into();
        if is_gap { 0 } else { 0x5555 << (column % 2) }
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

/// Which glyph of a sheet a coordinate falls in, and where within it.
const fn split(coordinate: u16, glyph: NonZeroU8) -> (u32, u32) {
    let (coordinate, glyph) = (coordinate as u32, glyph.get() as u32);
    (coordinate / glyph, coordinate % glyph)
}

/// A bit for each row of a tier that has so many `rows` from its top on.
pub(super) const fn tier_mask(rows: u32) -> u16 {
    if rows < TIER_ROWS as u32 {
        (1 << rows) - 1
    } else {
        u16::MAX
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
