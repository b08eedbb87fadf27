//! Reads the generated tables.
//!
//! A table is a list of pages: the high byte of 256 characters, the number of bytes that follow, and
//! segments. A segment is the low byte of its first character, its kind in two bits with its length
//! less one in six, and values. A value is 0 for none or 1 to 95 for printable ASCII. Those above
//! count through `SHORT`, whose two-byte entries are one character or with the top bit set two, and
//! then through `LONG`, whose entries are three characters.

use core::num::NonZeroU32;

use super::character::{Character, Spelling};
use super::storage::Table;
use super::tables::{LONG, SHORT, SHORT_ENTRIES};

// Kind 0 has one value for all its characters.
/// One value, which counts up with the characters.
const COUNT: usize = 1;
/// A value for each character.
const EACH: usize = 2;
/// A value for each capital, which its small letter follows.
const PAIRS: usize = 3;

const FIRST_SHORT: usize = 96;
const FIRST_LONG: usize = FIRST_SHORT + SHORT_ENTRIES;

#[inline(never)] // A copy for each table is 18 % more flash on an AVR.
pub(super) fn find(character: Character, table: Table) -> Option<Spelling> {
    let byte = |at| table.byte(at).map(usize::from);
    let (mut at, mut page_end) = (0, 0);
    loop {
        // A page and a segment both start with two bytes.
        let (header, first) = (byte(at + 1)?, byte(at)?);
        at += 2;
        if at > page_end {
            page_end = at + header;
            if first as u32 != character.number() >> 8 {
                at = page_end;
            }
            continue;
        }
        let (kind, last) = (header >> 6, header & 0x3F);
        let offset = usize::from(character.number() as u8).wrapping_sub(first);
        // `offset >> shift` counts the values before a character's own.
        let shift = match kind {
            EACH => 0,
            PAIRS => 1,
            _ => 6,
        };
        if offset > last {
            at += (last >> shift) + 1;
            continue;
        }
        let spelling = decode(byte(at + (offset >> shift))?)?;
        return match kind {
            COUNT => NonZeroU32::new(spelling.0.get() + offset as u32).map(Spelling),
            PAIRS if offset % 2 == 1 => Some(spelling.small()),
            _ => Some(spelling),
        };
    }
}

fn decode(value: usize) -> Option<Spelling> {
    let bytes = match value {
        0 => return None,
        1..FIRST_SHORT => [value as u8 + 0x1F, 0, 0, 0],
        FIRST_SHORT..FIRST_LONG => match SHORT.entry(value - FIRST_SHORT)? {
            [low, high @ ..0x80] => {
                return NonZeroU32::new(u16::from_le_bytes([low, high]).into()).map(Spelling);
            }
            [first, second] => [first, 0, second & 0x7F, 0],
        },
        _ => {
            let [first, second, third] = LONG.entry(value - FIRST_LONG)?;
            [first, 0, second, third]
        }
    };
    NonZeroU32::new(u32::from_le_bytes(bytes)).map(Spelling)
}
