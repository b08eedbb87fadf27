//! Reads the generated tables.
//!
//! A table is a list of pages: the high byte of 256 characters, the number of bytes that follow, and
//! segments. A segment is the low byte of its first character, its kind in two bits with its length
//! less one in six, and values. A value is 0 for none, 1 to 95 for printable ASCII, or an entry of
//! `SPELLINGS`: up to three Latin-1 characters, or a zero and any one character.

use super::tables::SPELLINGS;

/// One value for every character.
const SAME: u8 = 0;
/// One value, which counts up with the characters.
const COUNT: u8 = 1;
/// A value for each character.
const EACH: u8 = 2;
/// A value for each capital, which its small letter follows.
const PAIRS: u8 = 3;

const FIRST_SPELLING: usize = 96;

/// What a table has for a character.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// Zero where there is none.
    pub(super) first: u16,
    pub(super) rest: [u8; 2],
    /// It is the capital's, and is to be made small.
    pub(super) small: bool,
}

#[inline(never)]
pub(super) fn find(mut table: &[u8], character: u16) -> Option<Entry> {
    let [page, low] = character.to_be_bytes();
    let mut segments = loop {
        let (&[number, len], rest) = table.split_first_chunk()?;
        if number == page {
            break rest.get(..len.into())?;
        }
        table = rest.get(len.into()..)?;
    };
    loop {
        let (&[first, header], values) = segments.split_first_chunk()?;
        let (kind, last) = (header >> 6, usize::from(header & 0x3F));
        let offset = usize::from(low.checked_sub(first)?);
        let shift = match kind {
            SAME | COUNT => 6,
            _ => kind - EACH,
        };
        if offset > last {
            segments = values.get((last >> shift) + 1..)?;
            continue;
        }
        let value = usize::from(*values.get(offset >> shift)?).checked_sub(1)? + 1;
        let (first, rest) = match value.checked_sub(FIRST_SPELLING) {
            None => (value as u16 + 0x1F, [0; 2]),
            Some(index) => match *SPELLINGS.get(3 * index..)?.first_chunk()? {
                [0, high, low] => (u16::from_be_bytes([high, low]), [0; 2]),
                [first, second, third] => (first.into(), [second, third]),
            },
        };
        return Some(Entry {
            first: first.wrapping_add(if kind == COUNT { offset as u16 } else { 0 }),
            rest,
            small: kind == PAIRS && offset & 1 == 1,
        });
    }
}
