//! The header of a BMP file. No crate reads one in `const` code.

use super::error::PackError;
use super::rows::{Meaning, Order, Rows, number};

const FILE_HEADER: u32 = 14;
/// The oldest header, the oldest with sizes of 32 bits, and the oldest with a mask for alpha.
const CORE_HEADER: u32 = 12;
const INFO_HEADER: u32 = 40;
const ALPHA_HEADER: u32 = 56;

const UNCOMPRESSED: u32 = 0;
const RLE8: u32 = 1;
const RLE4: u32 = 2;
const WITH_MASKS: u32 = 3;
const WITH_ALPHA_MASK: u32 = 6;

const fn field(file: &[u8], at: u32) -> u32 {
    number(file, at, 4, false)
}

const fn short(file: &[u8], at: u32) -> u32 {
    number(file, at, 2, false)
}

const fn from(file: &[u8], at: u32) -> Option<&[u8]> {
    match file.split_at_checked(at as usize) {
        Some((_, rest)) if at as usize as u32 == at => Some(rest),
        _ => None,
    }
}

pub(super) const fn rows(file: &[u8]) -> Result<Rows<'_>, PackError> {
    let [b'B', b'M', ..] = file else {
        return Err(PackError::NotBmp);
    };
    let header = field(file, FILE_HEADER);
    let (Some(pixels), Some(palette)) = (
        from(file, field(file, 10)),
        from(file, header.saturating_add(FILE_HEADER)),
    ) else {
        return Err(PackError::Incomplete);
    };
    let (width, height, bits, compression, entry_len) = match header {
        CORE_HEADER => (
            short(file, 18),
            short(file, 20) as i32,
            short(file, 24),
            UNCOMPRESSED,
            3,
        ),
        INFO_HEADER.. => (
            field(file, 18),
            field(file, 22) as i32,
            short(file, 28),
            field(file, 30),
            4,
        ),
        _ => return Err(PackError::UnsupportedBmp),
    };
    let meaning = match (bits, compression) {
        (1 | 2 | 4 | 8, UNCOMPRESSED) | (8, RLE8) | (4, RLE4) => Meaning::Palette {
            entries: palette,
            entry_len,
        },
        (16, UNCOMPRESSED) => Meaning::Masks([0x7C00, 0x03E0, 0x001F, 0]),
        (24, UNCOMPRESSED) => Meaning::Masks([0xFF_0000, 0xFF00, 0xFF, 0]),
        // The format calls the fourth byte unused, but Pillow keeps alpha there.
        (32, UNCOMPRESSED) => Meaning::Masks([0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000]),
        (16 | 32, WITH_MASKS | WITH_ALPHA_MASK) => {
            let has_alpha = header >= ALPHA_HEADER || compression == WITH_ALPHA_MASK;
            let alpha = if has_alpha { field(file, 66) } else { 0 };
            Meaning::Masks([field(file, 54), field(file, 58), field(file, 62), alpha])
        }
        _ => return Err(PackError::UnsupportedBmp),
    };
    let order = Order::Bmp {
        bottom_up: height > 0,
        run_length: matches!(compression, RLE8 | RLE4),
    };
    Rows::new(pixels, [width, height.unsigned_abs(), bits], order, meaning)
}
