//! Pictures that are kept in the chip's packing.

use super::Sheet;
use super::turn::Turn;
use super::words::{self, Span, blend};
use crate::graphics::geometry::{Block, ROW, Rect};
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;
use crate::graphics::viewport::Placed;

/// Bands of any width, each padded to whole words.
#[derive(Clone, Copy, Debug)]
pub(in crate::graphics) struct Picture<'a> {
    pub(in crate::graphics) columns: u16,
    pub(in crate::graphics) rows: u16,
    pub(in crate::graphics) turn: Turn,
    pub(in crate::graphics) pixels: &'a [u32],
    /// Like `pixels`, with ones for each pixel that shows. Empty if all do.
    pub(in crate::graphics) opaque: &'a [u32],
}

impl Picture<'_> {
    /// The words in a band of `width` columns.
    pub(in crate::graphics) const fn stride<P: Packing>(width: u16) -> usize {
        (width as u32 * P::COLUMN_BITS as u32).div_ceil(32) as usize
    }

    /// Its width and height as it is seen.
    pub(in crate::graphics) const fn size(&self) -> (u16, u16) {
        self.turn.swap((self.columns, self.rows))
    }

    /// The band that holds row `y`.
    fn band<P: Packing>(&self, y: usize) -> Band<'_> {
        let start = (y / P::BAND_ROWS).wrapping_mul(Self::stride::<P>(self.columns));
        Band {
            pixels: self.pixels.get(start..).unwrap_or_default(),
            opaque: self.opaque.get(start..).unwrap_or_default(),
        }
    }

    /// Reads a pixel within the picture, or `None` for a transparent one.
    pub(in crate::graphics) fn get<P: Packing>(&self, x: usize, y: usize) -> Option<P::Color> {
        let (column, row) = self.turn.locate(self.size(), (x, y), (1, 1));
        self.band::<P>(row).get::<P>(column, row % P::BAND_ROWS)
    }
}

/// A picture from the start of one band on.
struct Band<'a> {
    pixels: &'a [u32],
    opaque: &'a [u32],
}

impl Band<'_> {
    fn get<P: Packing>(&self, column: usize, row: usize) -> Option<P::Color> {
        let shows = self.opaque.is_empty() || P::get(self.opaque, column, row) != P::ZERO;
        shows.then(|| P::get(self.pixels, column, row))
    }
}

impl<P: Packing, R: Record> Sheet<'_, P, R> {
    /// Draws `picture` with its top left corner at `x`, `y`.
    pub(in crate::graphics) fn draw_picture(&mut self, picture: &Picture<'_>, x: i32, y: i32) {
        let size @ (width, height) = picture.size();
        let rect = Rect::new(x, y, width.into(), height.into());
        let Some(Placed {
            block,
            corner,
            across,
            down,
        }) = &self.viewport().place(&rect)
        else {
            return;
        };
        let (x, y) = (across.hidden as usize, down.hidden as usize);
        self.note(block);
        if picture.turn == Turn::in_viewport(self.viewport()) {
            let (column, row) = picture.turn.locate(size, (x, y), (across.len, down.len));
            return self.copy(picture, column, row, block);
        }
        let is_upright = picture.turn == Turn::UPRIGHT;
        let mut buffer = [P::ZERO; ROW as usize];
        let line = buffer.get_mut(..across.len).unwrap_or_default();
        for index in 0..down.len {
            let (start, y) = (self.viewport().from(*corner, 0, index), y + index);
            let (band, row) = (picture.band::<P>(y), y % P::BAND_ROWS);
            if is_upright && band.opaque.is_empty() {
                read_line::<P>(band.pixels, x, row, line);
                self.plot_each(start, line);
                continue;
            }
            for offset in 0..across.len {
                let color = match is_upright {
                    true => band.get::<P>(x + offset, row),
                    false => picture.get::<P>(x + offset, y),
                };
                if let Some(color) = color {
                    self.plot(self.viewport().from(start, offset, 0), color);
                }
            }
        }
    }

    /// Covers `block` with `picture` from column `x` and row `y` on.
    fn copy(&mut self, picture: &Picture<'_>, x: usize, y: usize, block: &Block) {
        let same_bands =
            usize::from(picture.columns) == P::COLUMNS && y.is_multiple_of(P::BAND_ROWS);
        if same_bands
            && picture.opaque.is_empty()
            && let Some(words) = self.whole_bands(block)
        {
            return words::copy(picture.band::<P>(y).pixels, words);
        }

        let span = Span::new::<P>(block);
        let first_bit = (x as u32 * P::COLUMN_BITS as u32)
            .wrapping_sub((block.left * P::COLUMN_BITS % 32) as u32);
        self.edit(block, |band, record, top, rows| {
            // The picture's row at the band's first. Above the picture it wraps, and is masked.
            let y = y.wrapping_add(top).wrapping_sub(block.top);
            if P::BAND_ROWS == 1 {
                return copy_row::<P, R>(band, record, &span, &picture.band::<P>(y), first_bit);
            }
            // A page of the sheet lies across two of the picture's.
            let raised = (y % P::BAND_ROWS) as u32;
            let upper = 0xFF >> raised;
            for (y, rows, turn) in [
                (y, rows & upper, raised),
                (y.wrapping_add(8), rows & !upper, raised + 24),
            ] {
                if rows != 0 {
                    let (source, mask) = (picture.band::<P>(y), rows * 0x0101);
                    copy_page(band.as_mut(), record, block, &source, x, mask, turn);
                }
            }
        });
    }
}

fn read_line<P: Packing>(band: &[u32], first: usize, row: usize, line: &mut [P::Color]) {
    for (column, color) in (first..).zip(line) {
        *color = P::get(band, column, row);
    }
}

/// Gives the columns of `block` the bits in `mask` of the picture's from `x` on, which are first
/// turned right by `turn`.
fn copy_page<R: Record>(
    page: &mut [u32],
    record: &mut R,
    block: &Block,
    source: &Band<'_>,
    x: usize,
    mask: u32,
    turn: u32,
) {
    fn columns_from(words: &[u32], first: usize) -> &[u16] {
        bytemuck::must_cast_slice(words)
            .get(first..)
            .unwrap_or_default()
    }
    let page: &mut [u16] = bytemuck::must_cast_slice_mut(page);
    let page = page.get_mut(block.left..block.right).unwrap_or_default();
    let pixels = columns_from(source.pixels, x).iter();
    let turned = move |column: &u16| u32::from(*column).rotate_right(turn);
    if source.opaque.is_empty() {
        blend_columns(
            page,
            record,
            block.left,
            pixels.map(move |column| (turned(column), mask)),
        );
    } else {
        let both = pixels.zip(columns_from(source.opaque, x));
        blend_columns(
            page,
            record,
            block.left,
            both.map(|(column, shows)| (turned(column), turned(shows) & mask)),
        );
    }
}

fn blend_columns<R: Record>(
    columns: &mut [u16],
    record: &mut R,
    left: usize,
    values: impl Iterator<Item = (u32, u32)>,
) {
    for (index, (column, (value, mask))) in columns.iter_mut().zip(values).enumerate() {
        let difference = (u32::from(*column) ^ value) & mask;
        *column ^= difference as u16;
        if difference != 0 {
            record.mark(left + index, 1);
        }
    }
}

/// The 32 bits that start `bits` into the first of two words.
fn joined(first: u32, second: u32, bits: u32) -> u32 {
    u32::from_be(first.to_be() << (bits % 32) | second.to_be() >> 1 >> (31 - bits % 32))
}

/// The bits of `source` from `bit` on, which may lie in the word before its first.
fn word_at(source: &[u32], bit: u32) -> u32 {
    let index = (bit as i32 >> 5) as usize;
    let word = |index: usize| source.get(index).copied().unwrap_or(0);
    joined(word(index), word(index.wrapping_add(1)), bit)
}

fn copy_row<P: Packing, R: Record>(
    row: &mut P::Band,
    record: &mut R,
    span: &Span,
    source: &Band<'_>,
    mut bit: u32,
) {
    let (words, mut index, mut mask) = (row.as_mut(), span.first, span.first_mask);
    let last = span.last.min(words.len() - 1);
    while index <= last {
        if index == last {
            mask &= span.last_mask;
        }
        if !source.opaque.is_empty() {
            mask &= word_at(source.opaque, bit);
        }
        blend::<P, R>(
            &mut words[index],
            word_at(source.pixels, bit),
            mask,
            (record, index),
        );
        (index, bit, mask) = (index + 1, bit.wrapping_add(32), u32::MAX);
        if index < last && source.opaque.is_empty() {
            let pixels = source.pixels.get((bit / 32) as usize..).unwrap_or_default();
            copy_words::<P, R>(&mut words[index..last], pixels, bit, (record, index));
            (index, bit) = (last, bit.wrapping_add(32 * (last - index) as u32));
        }
    }
}

fn copy_words<P: Packing, R: Record>(
    words: &mut [u32],
    source: &[u32],
    bits: u32,
    (record, first): (&mut R, usize),
) {
    let pairs = source.iter().zip(source.get(1..).unwrap_or_default());
    for (index, (word, (&one, &two))) in words.iter_mut().zip(pairs).enumerate() {
        blend::<P, R>(
            word,
            joined(one, two, bits),
            u32::MAX,
            (record, first + index),
        );
    }
}
