//! Pictures that are kept in the chip's packing.

use super::words::{self, Span, blend, row_bits};
use super::{Count, Sheet};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;
use crate::graphics::viewport::Area;

/// Bands of any width, each padded to whole words.
#[derive(Clone, Copy, Debug)]
pub(in crate::graphics) struct Picture<'a> {
    pub(in crate::graphics) width: u16,
    pub(in crate::graphics) height: u16,
    pub(in crate::graphics) pixels: &'a [u32],
    /// Like `pixels`, with ones for each pixel that shows. Empty if all do.
    pub(in crate::graphics) opaque: &'a [u32],
}

impl Picture<'_> {
    /// The words in a band of `width` columns.
    pub(in crate::graphics) const fn stride<P: Packing>(width: u16) -> usize {
        (width as u32 * P::COLUMN_BITS as u32).div_ceil(32) as usize
    }

    /// The pixels and the opaque bits of the band that holds row `y`.
    #[inline(always)]
    fn band<P: Packing>(&self, y: usize) -> (&[u32], &[u32]) {
        let start = (y / P::BAND_ROWS).wrapping_mul(Self::stride::<P>(self.width));
        (
            self.pixels.get(start..).unwrap_or_default(),
            self.opaque.get(start..).unwrap_or_default(),
        )
    }

    /// Reads a pixel within the picture, or `None` for a transparent one.
    #[inline]
    pub(in crate::graphics) fn get<P: Packing>(&self, x: usize, y: usize) -> Option<P::Color> {
        let ((pixels, opaque), row) = (self.band::<P>(y), y % P::BAND_ROWS);
        (opaque.is_empty() || P::get(opaque, x, row) != P::ZERO).then(|| P::get(pixels, x, row))
    }
}

/// Where a band's words find their bits in a band of the picture.
#[derive(Clone, Copy)]
struct Offset {
    /// The word that holds the first bit. It may be the one before the first.
    word: usize,
    bits: u32,
    /// How many rows the picture's band lies below the sheet's, modulo 32.
    rows: u32,
}

impl Offset {
    /// The words of `source`, moved to where the sheet's band needs them.
    #[inline(always)]
    fn words<P: Packing>(self, source: &[u32]) -> impl FnMut() -> u32 {
        let big_endian = |word: Option<&u32>| word.map_or(0, |word| word.to_be());
        let mut ahead = big_endian(source.get(self.word));
        let mut rest = source
            .get(self.word.wrapping_add(1)..)
            .unwrap_or_default()
            .iter();
        move || {
            let word = core::mem::replace(&mut ahead, big_endian(rest.next()));
            let word = u32::from_be(word << (self.bits % 32) | ahead >> 1 >> (!self.bits % 32));
            match P::BAND_ROWS {
                1 => word,
                _ => word.rotate_left(self.rows),
            }
        }
    }
}

impl<P: Packing, R: Record, N: Count> Sheet<P, R, N> {
    /// Draws `picture` with its top left corner at `x`, `y`.
    pub(in crate::graphics) fn draw_picture(&mut self, picture: &Picture<'_>, x: i32, y: i32) {
        let viewport = *self.viewport();
        let Some(seen) = viewport.visible(x, y, picture.width.into(), picture.height.into()) else {
            return;
        };
        let area = viewport.in_ram(seen);
        let hidden = |first: u8, start: i32| i32::from(first).wrapping_sub(start) as usize;
        self.note(area);
        if viewport.is_upright() {
            return self.copy(picture, hidden(seen.left, x), hidden(seen.top, y), area);
        }
        for row in seen.top..=seen.bottom {
            let mut dot = viewport.dot_on_screen(seen.left, row);
            for column in hidden(seen.left, x)..hidden(seen.right, x).wrapping_add(1) {
                if let Some(color) = picture.get::<P>(column, hidden(row, y)) {
                    self.plot(dot, color);
                }
                dot = dot.moved(viewport.step_x.into());
            }
        }
    }

    /// Covers `area` with `picture` from column `x` and row `y` on.
    fn copy(&mut self, picture: &Picture<'_>, x: usize, y: usize, area: Area) {
        let same_bands = usize::from(picture.width) == P::COLUMNS && y.is_multiple_of(P::BAND_ROWS);
        if same_bands
            && picture.opaque.is_empty()
            && let Some(words) = self.whole_bands(area)
        {
            return words::copy(picture.band::<P>(y).0, words);
        }

        let span = Span::new::<P>(area);
        let before_area = usize::from(area.left) * P::COLUMN_BITS % 32;
        let first_bit = (x as u32 * P::COLUMN_BITS as u32).wrapping_sub(before_area as u32);
        let (word, bits) = ((first_bit as i32 >> 5) as usize, first_bit % 32);
        self.edit(area, |band, record, top, rows| {
            // The picture's row at the band's first. Above the picture it wraps, and is masked.
            let y = y.wrapping_add(top).wrapping_sub(area.top.into());
            let lowered = (y % P::BAND_ROWS) as u32;
            let mut put = |y, rows: u8, lowered| {
                if rows != 0 {
                    let offset = Offset {
                        word,
                        bits,
                        rows: lowered,
                    };
                    copy_band::<P, R>(band, record, &span, rows, picture.band::<P>(y), offset);
                }
            };
            // A band of the sheet lies across two of the picture's.
            let upper = u8::MAX >> lowered;
            put(y, rows & upper, lowered.wrapping_neg());
            put(y.wrapping_add(P::BAND_ROWS), rows & !upper, 8 - lowered);
        });
    }
}

#[inline(never)]
fn copy_band<P: Packing, R: Record>(
    band: &mut P::Band,
    record: &mut R,
    span: &Span,
    rows: u8,
    (pixels, opaque): (&[u32], &[u32]),
    offset: Offset,
) {
    let Some((last, body)) = span.words(band.as_mut()) else {
        return;
    };
    let (rows, mut value) = (row_bits::<P>(rows), offset.words::<P>(pixels));
    let (mut mask, mut last_mask) = (span.first_mask & rows, span.last_mask);
    if opaque.is_empty() {
        for (index, word) in (span.first..).zip(body) {
            blend::<P, R>(word, value(), mask, (record, index));
            mask = rows;
        }
    } else {
        let mut shows = offset.words::<P>(opaque);
        for (index, word) in (span.first..).zip(body) {
            blend::<P, R>(word, value(), mask & shows(), (record, index));
            mask = rows;
        }
        last_mask &= shows();
    }
    blend::<P, R>(last, value(), mask & last_mask, (record, span.last));
}
