//! Reads the generated tables.
//!
//! A table is a list of pages: the high byte of 256 characters, the number of bytes that follow, and
//! segments. A segment is the low byte of its first character, its kind in two bits with its length
//! less one in six, and values. A value is 0 for none or 1 to 95 for printable ASCII. Those above
//! count through `SHORT`, whose entries are one character or with the top bit set two bytes, and
//! then through `LONG`, whose entries are three bytes.

use super::Spelling;
use super::tables::{LONG, SHORT};

// Kind 0 has one value for all its characters.
/// One value, which counts up with the characters.
const COUNT: usize = 1;
/// A value for each character.
const EACH: usize = 2;
/// A value for each capital, which its small letter follows.
const PAIRS: usize = 3;

const FIRST_SHORT: usize = 96;

#[inline(never)]
pub(super) fn find(character: u32, table: &[u8]) -> Spelling {
    search(character, table).unwrap_or(Spelling::NONE)
}

#[inline(always)]
fn search(character: u32, table: &[u8]) -> Option<Spelling> {
    let byte = |at: usize| table.get(at).map(|&byte| usize::from(byte));
    let (mut at, mut page_end) = (0, 0);
    loop {
        let (header, first) = (byte(at + 1)?, byte(at)?);
        at += 2;
        if at > page_end {
            page_end = at + header;
            if first as u32 != character >> 8 {
                at = page_end;
            }
            continue;
        }
        let (kind, last) = (header >> 6, header & 0x3F);
        let offset = usize::from(character as u8).wrapping_sub(first);
        // The first two kinds have one value, and a pair has one for two characters.
        let shift = kind.wrapping_sub(EACH) & 7;
        if offset > last {
            at += (last >> shift) + 1;
            continue;
        }
        let spelling = Spelling(decode(byte(at + (offset >> shift))?)?);
        return Some(match kind {
            COUNT => Spelling(spelling.0 + offset as u32),
            PAIRS if offset & 1 == 1 => spelling.small(),
            _ => spelling,
        });
    }
}

#[inline(always)]
fn decode(value: usize) -> Option<u32> {
    let Some(index) = value.checked_sub(FIRST_SHORT) else {
        return (value != 0).then_some(value as u32 + 0x1F);
    };
    let [first, second, third] = match SHORT.get(index).map(|entry| entry.to_le_bytes()) {
        Some([low, high @ ..0x80]) => return Some(u16::from_le_bytes([low, high]).into()),
        Some([first, second]) => [first, second & 0x7F, 0],
        None => *LONG.get(index - SHORT.len())?,
    };
    Some(u32::from_le_bytes([first, 0, second, third]))
}
