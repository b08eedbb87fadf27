//! Which characters take a cell of a console, and which of those are not looked up in its font.

use core::ops::Range;

use super::escape::{Meaning, Parser};

/// The characters of `line` that take a cell.
pub(crate) fn cells(line: &str) -> impl Iterator<Item = char> {
    let mut parser = Parser::default();
    line.chars()
        .filter(move |&next| parser.take(next) == Meaning::Plain && !takes_no_cell(next))
}

/// Whether it shows nothing in a cell of its own: a control character, a combining mark, a soft
/// hyphen, a space without width, a mark of direction or byte order, or a modifier of an emoji.
pub(super) fn takes_no_cell(character: char) -> bool {
    !matches!(character, ' '..='~')
        && matches!(character as u32,
            0..0xA0 | 0xAD | 0x0300..=0x036F | 0x0483..=0x0489 | 0x0591..=0x05BD | 0x061C
            | 0x064B..=0x065F | 0x180E | 0x1AB0..=0x1AFF | 0x1DC0..=0x1DFF | 0x200B..=0x200F
            | 0x202A..=0x202E | 0x2060..=0x206F | 0x20D0..=0x20FF | 0x3099..=0x309A
            | 0xFE00..=0xFE0F | 0xFE20..=0xFE2F | 0xFEFF | 0x1_F3FB..=0x1_F3FF | 0xE_0000..=0xE_0FFF
        )
}

/// The eighths of a cell that a block element covers: how many from the left, and which from the
/// top. Bars and big digits are made of these, and few fonts have them.
pub(super) fn block(character: char) -> Option<(u8, Range<u8>)> {
    let number = character as u8 % 16;
    match character {
        '▀' => Some((8, 0..4)),
        '▁'..='█' => Some((8, 8 - number..8)),
        '▉'..='▏' => Some((16 - number, 0..8)),
        _ => None,
    }
}
