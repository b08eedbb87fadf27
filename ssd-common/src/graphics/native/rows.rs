//! Rows of pixels as files hold them, read in `const` code.

use super::error::PackError;
use super::rle::Decoder;

/// Keeps every size that follows from it within 32 bits.
const LONGEST_SIDE: u32 = 4_096;

/// What the number of a pixel stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Meaning<'a> {
    /// Its bits of red, green, blue and alpha. Gray has the same bits for the first three.
    Masks([u32; 4]),
    /// An index into entries of blue, green, red and perhaps a spare byte.
    Palette { entries: &'a [u8], entry_len: u32 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    /// Top row first, and a pixel's high byte first.
    Raw,
    /// Rows run-length encoded or else padded to four bytes, and a pixel's low byte first.
    Bmp { bottom_up: bool, run_length: bool },
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Rows<'a> {
    bytes: &'a [u8],
    pub(super) width: u16,
    pub(super) height: u16,
    bits: u32,
    order: Order,
    meaning: Meaning<'a>,
}

/// The number in `len` bytes from `at` on, with zeros for those that are missing.
pub(super) const fn number(bytes: &[u8], at: u32, len: u32, high_first: bool) -> u32 {
    let (mut value, mut done) = (0, 0);
    while done < len {
        let index = at.saturating_add(if high_first { done } else { len - 1 - done });
        value <<= 8;
        if (index as u64) < bytes.len() as u64 {
            value |= bytes[index as usize] as u32;
        }
        done += 1;
    }
    value
}

/// `level` out of `from` as the nearest level out of `to`.
pub(super) const fn rescale(level: u32, from: u32, to: u32) -> u32 {
    match (level * to + from / 2).checked_div(from) {
        Some(level) => level,
        None => to,
    }
}

impl<'a> Rows<'a> {
    pub(super) const fn stride(width: u32, bits: u32, order: Order) -> u32 {
        match order {
            Order::Raw => width.saturating_mul(bits).div_ceil(8),
            Order::Bmp { .. } => width.saturating_mul(bits).div_ceil(32) * 4,
        }
    }

    pub(super) const fn new(
        bytes: &'a [u8],
        [width, height, bits]: [u32; 3],
        order: Order,
        meaning: Meaning<'a>,
    ) -> Result<Self, PackError> {
        if width > LONGEST_SIDE || height > LONGEST_SIDE {
            return Err(PackError::TooLarge);
        }
        let is_whole = match order {
            Order::Bmp {
                run_length: true, ..
            } => Decoder::new(bytes, bits).is_whole(width, height),
            _ => bytes.len() as u64 >= (Self::stride(width, bits, order) * height) as u64,
        };
        if !is_whole {
            return Err(PackError::Incomplete);
        }
        let rows = Self {
            bytes,
            width: width as u16,
            height: height as u16,
            bits,
            order,
            meaning,
        };
        Ok(rows.without_idle_alpha())
    }

    /// Alpha that hides no pixel would only cost memory. Alpha that is zero throughout was never
    /// filled in, and means opaque too.
    const fn without_idle_alpha(mut self) -> Self {
        let Meaning::Masks([red, green, blue, alpha @ 1..=u32::MAX]) = self.meaning else {
            return self;
        };
        let (mut hides, mut is_filled_in) = (false, false);
        let (mut x, mut row) = (0, 0);
        while row < self.height && self.width > 0 {
            let level = self.value(x, row) & alpha;
            hides |= level <= alpha / 2;
            is_filled_in |= level != 0;
            if hides && is_filled_in {
                return self;
            }
            (x, row) = self.after(x, row);
        }
        self.meaning = Meaning::Masks([red, green, blue, 0]);
        self
    }

    pub(super) const fn has_alpha(&self) -> bool {
        matches!(self.meaning, Meaning::Masks([.., 1..=u32::MAX]))
    }

    /// How many bits red, green and blue have.
    pub(super) const fn depths(&self) -> [u32; 3] {
        match self.meaning {
            Meaning::Masks([red, green, blue, _]) => {
                [red.count_ones(), green.count_ones(), blue.count_ones()]
            }
            Meaning::Palette { .. } => [8; 3],
        }
    }

    pub(super) const fn scan(self) -> Scan<'a> {
        Scan {
            rows: self,
            x: 0,
            row: 0,
            decoder: Decoder::new(self.bytes, self.bits),
        }
    }

    const fn after(&self, x: u16, row: u16) -> (u16, u16) {
        if x + 1 < self.width {
            (x + 1, row)
        } else {
            (0, row + 1)
        }
    }

    /// The number of a pixel that is not compressed. `row` counts in the order of the bytes.
    const fn value(&self, x: u16, row: u16) -> u32 {
        let bit = x as u32 * self.bits;
        let at = row as u32 * Self::stride(self.width as u32, self.bits, self.order) + bit / 8;
        let high_first = matches!(self.order, Order::Raw);
        let value = number(self.bytes, at, self.bits.div_ceil(8), high_first);
        if self.bits < 8 {
            return value >> (8 - self.bits - bit % 8) & ((1 << self.bits) - 1);
        }
        value
    }

    const fn color(&self, value: u32) -> [u8; 4] {
        match self.meaning {
            Meaning::Masks([red, green, blue, alpha]) => [
                channel(value, red),
                channel(value, green),
                channel(value, blue),
                channel(value, alpha),
            ],
            Meaning::Palette { entries, entry_len } => {
                let [_, red, green, blue] =
                    number(entries, entry_len * value, 3, false).to_be_bytes();
                [red, green, blue, u8::MAX]
            }
        }
    }
}

/// Goes through the pixels in the order of the bytes, the only one that a compressed file allows.
pub(super) struct Scan<'a> {
    rows: Rows<'a>,
    x: u16,
    row: u16,
    decoder: Decoder<'a>,
}

impl Scan<'_> {
    /// A pixel's `x` and `y`, and its red, green, blue and alpha out of 255.
    pub(super) const fn next(&mut self) -> Option<(u16, u16, [u8; 4])> {
        let (rows, x, row) = (&self.rows, self.x, self.row);
        if row >= rows.height || rows.width == 0 {
            return None;
        }
        (self.x, self.row) = rows.after(x, row);
        let value = match rows.order {
            Order::Bmp {
                run_length: true, ..
            } => self.decoder.index(x as u32, row as u32),
            _ => rows.value(x, row),
        };
        let y = match rows.order {
            Order::Bmp {
                bottom_up: true, ..
            } => rows.height - 1 - row,
            _ => row,
        };
        Some((x, y, rows.color(value)))
    }
}

/// The bits of `value` under `mask`, out of 255. Without a mask it is 255.
const fn channel(value: u32, mask: u32) -> u8 {
    // Of a wide channel, the highest 16 bits are plenty.
    let (lowest, cut) = (
        mask.trailing_zeros(),
        16u32.saturating_sub(mask.leading_zeros()),
    );
    let shift = if lowest > cut { lowest } else { cut } % 32;
    rescale((value & mask) >> shift, mask >> shift, 255) as u8
}
