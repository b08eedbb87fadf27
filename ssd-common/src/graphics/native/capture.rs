//! From a `MonoFont`, whose bitmap only run-time code can read.

use core::ops::RangeInclusive;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{DecorationDimensions, MonoFont};
use embedded_graphics::prelude::{OriginDimensions, Point};

use super::error::{PackError, claim};
use super::font::{Font, Others, Rule, TIER_ROWS, count};

fn small<T: TryFrom<u32>>(measure: u32) -> Result<T, PackError> {
    T::try_from(measure).map_err(|_| PackError::TooLarge)
}

fn rule(line: DecorationDimensions) -> Result<Rule, PackError> {
    Ok(Rule {
        offset: small(line.offset)?,
        height: small(line.height)?,
    })
}

impl<'a> Font<'a> {
    /// Copies every glyph of `font` into `storage`, whose length
    /// [`storage_len`](Self::storage_len) gives. The result draws the very same pixels.
    ///
    /// ASCII characters are found at once. Others take `font`'s own slow search, unless you name
    /// them to [`capture_with`](Self::capture_with).
    pub fn capture(font: &MonoFont<'a>, storage: &'a mut [u16]) -> Result<Self, PackError> {
        // A font of a few digits has no room for the whole table, and its search is short.
        let (_, _, glyphs) = layout(font)?;
        let ascii = glyphs >= count(Self::ASCII);
        Self::capture_with(font, if ascii { Self::ASCII } else { &[] }, storage)
    }

    /// As [`capture`](Self::capture), and it is `characters` that are found at once. Each takes one
    /// element of `storage`, which [`storage_len`](Self::storage_len) allows for each glyph.
    pub fn capture_with(
        font: &MonoFont<'a>,
        characters: &'a [RangeInclusive<char>],
        storage: &'a mut [u16],
    ) -> Result<Self, PackError> {
        let (size, across, glyph_count) = layout(font)?;
        let column_count = Self::column_count(size, glyph_count);
        let storage = claim(storage, column_count.saturating_add(count(characters)))?;
        let (columns, glyphs) = storage
            .split_at_mut_checked(column_count as usize)
            .unwrap_or_default();

        let [width, height] = size.map(i32::from);
        let (mut corner, mut free) = (Point::zero(), columns.iter_mut());
        for _ in 0..glyph_count {
            for top in (0..height).step_by(TIER_ROWS.into()) {
                for (x, column) in (0..width).zip(&mut free) {
                    let rows = top..height.min(top + i32::from(TIER_ROWS));
                    *column = rows.rfold(0, |below, y| {
                        let pixel = font.image.pixel(corner + Point::new(x, y));
                        below << 1 | u16::from(pixel.is_some_and(|pixel| pixel.is_on()))
                    });
                }
            }
            corner.x += width;
            if corner.x == i32::from(across) * width {
                corner = Point::new(0, corner.y + height);
            }
        }
        let codes = characters
            .iter()
            .flat_map(|range| *range.start() as u32..*range.end() as u32 + 1);
        for (glyph, code) in glyphs.iter_mut().zip(codes) {
            let index = font
                .glyph_mapping
                .index(char::from_u32(code).unwrap_or_default());
            *glyph = u16::try_from(index).unwrap_or(u16::MAX);
        }
        Ok(Self {
            width: size[0],
            height: size[1],
            spacing: small(font.character_spacing)?,
            baseline: small(font.baseline)?,
            underline: rule(font.underline)?,
            strikethrough: rule(font.strikethrough)?,
            glyph_len: Self::column_count(size, 1) as u16,
            columns,
            characters,
            glyphs,
            others: Others::Mapped(font.glyph_mapping),
        })
    }
}

/// The size of a glyph, how many are in a row of the sheet, and how many in all.
fn layout(font: &MonoFont<'_>) -> Result<([u8; 2], u16, u32), PackError> {
    let (glyph, sheet) = (font.character_size, font.image.size());
    let size: [u8; 2] = [small(glyph.width)?, small(glyph.height)?];
    let fit = |sheet, glyph: u8| Ok(small::<u16>(sheet)?.checked_div(glyph.into()).unwrap_or(0));
    let (across, down) = (fit(sheet.width, size[0])?, fit(sheet.height, size[1])?);
    let glyphs: u16 = small(u32::from(across) * u32::from(down))?;
    Ok((size, across, glyphs.into()))
}
