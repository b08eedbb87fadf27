//! The header of a BMP file. No crate reads one in `const` code.

use super::error::PackError;
use super::rows::{Meaning, Order, Rows, number};

const FILE_HEADER: u32 = 14;
/// The oldest header with sizes of 32 bits, and the oldest with a mask for alpha.
const INFO_HEADER: u32 = 40;
const ALPHA_HEADER: u32 = 56;
const UNCOMPRESSED: u32 = 0;
const WITH_MASKS: u32 = 3;

const fn field(file: &[u8], at: u32) -> u32 {
    number(file, at, 4, false)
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
    let (width, height) = (field(file, 18), field(file, 22) as i32);
    let bits = number(file, 28, 2, false);
    let meaning = match (bits, field(file, 30)) {
        _ if header < INFO_HEADER => return Err(PackError::UnsupportedBmp),
        (1 | 2 | 4 | 8, UNCOMPRESSED) => Meaning::Palette(palette),
        (16, UNCOMPRESSED) => Meaning::Masks([0x7C00, 0x03E0, 0x001F, 0]),
        (24 | 32, UNCOMPRESSED) => Meaning::Masks([0xFF_0000, 0xFF00, 0xFF, 0]),
        (16 | 32, WITH_MASKS) => {
            let alpha = if header < ALPHA_HEADER {
                0
            } else {
                field(file, 66)
            };
            Meaning::Masks([field(file, 54), field(file, 58), field(file, 62), alpha])
        }
        _ => return Err(PackError::UnsupportedBmp),
    };
    let order = Order::Bmp {
        bottom_up: height > 0,
    };
    Rows::new(pixels, [width, height.unsigned_abs(), bits], order, meaning)
}
