//! Rows of pixels as files hold them, read in `const` code.

use super::error::PackError;

/// Keeps every size that follows from it within 32 bits.
const LONGEST_SIDE: u32 = 4_096;

/// What the number of a pixel stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Meaning<'a> {
    /// Its bits of red, green, blue and alpha. Gray has the same bits for the first three.
    Masks([u32; 4]),
    /// An index into entries of blue, green, red and a spare byte.
    Palette(&'a [u8]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    /// Top row first, and a pixel's high byte first.
    Raw,
    /// Rows padded to four bytes, and a pixel's low byte first.
    Bmp { bottom_up: bool },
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
        if (bytes.len() as u64) < (Self::stride(width, bits, order) * height) as u64 {
            return Err(PackError::Incomplete);
        }
        Ok(Self {
            bytes,
            width: width as u16,
            height: height as u16,
            bits,
            order,
            meaning,
        })
    }

    pub(super) const fn has_alpha(&self) -> bool {
        matches!(self.meaning, Meaning::Masks([.., 1..=u32::MAX]))
    }

    /// Red, green, blue and alpha, each out of 255.
    pub(super) const fn pixel(&self, x: u16, y: u16) -> [u8; 4] {
        let row = match self.order {
            Order::Bmp { bottom_up: true } => self.height - 1 - y,
            _ => y,
        };
        let bit = x as u32 * self.bits;
        let at = row as u32 * Self::stride(self.width as u32, self.bits, self.order) + bit / 8;
        let high_first = matches!(self.order, Order::Raw);
        let mut value = number(self.bytes, at, self.bits.div_ceil(8), high_first);
        if self.bits < 8 {
            value = value >> (8 - self.bits - bit % 8) & ((1 << self.bits) - 1);
        }
        match self.meaning {
            Meaning::Masks([red, green, blue, alpha]) => [
                channel(value, red),
                channel(value, green),
                channel(value, blue),
                channel(value, alpha),
            ],
            Meaning::Palette(entries) => {
                let [_, red, green, blue] = number(entries, 4 * value, 3, false).to_be_bytes();
                [red, green, blue, u8::MAX]
            }
        }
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
