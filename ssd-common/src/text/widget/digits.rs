//! Seven-segment digits, three cells wide.

use crate::text::charset::blocks::{TOP, TOP_AND_BOTTOM};

/// How many rows a big digit takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DigitHeight {
    /// Two, drawn with up to four glyphs.
    TwoRows = 2,
    /// Four, drawn with up to three.
    FourRows = 4,
}

/// Among big digits, a blank as wide as `:`. A clock that blinks between the two stands still.
pub const HIDDEN_COLON: char = '\u{2008}';

const WIDTH: usize = 3;

/// From bit 0: top, upper right, lower right, bottom, lower left, upper left, middle.
fn segments(character: char) -> Option<u8> {
    const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];
    match character {
        ' ' => Some(0),
        '-' | '−' => Some(0x40),
        _ => DIGITS
            .get((character as u32).wrapping_sub('0' as u32).min(10) as usize)
            .copied(),
    }
}

fn piece(segments: u8, column: usize, row: u8, height: DigitHeight) -> char {
    let lit = |segment: u8| segments >> segment & 1 == 1;
    let (top, middle, bottom) = (lit(0), lit(6), lit(3));
    let (upper, lower) = match column {
        0 => (lit(5), lit(4)),
        1 => (false, false),
        _ => (lit(1), lit(2)),
    };
    let (pieces, over, under) = match (height, row) {
        (DigitHeight::TwoRows, 0) if upper => return '█',
        (DigitHeight::TwoRows, 1) if lower => return '█',
        (DigitHeight::TwoRows, 0) => ([TOP, '▂', TOP_AND_BOTTOM], top, middle),
        (DigitHeight::TwoRows, _) => ([TOP, '▂', TOP_AND_BOTTOM], false, bottom),
        (_, 0) => (['▀', '▄', '█'], top || upper, upper),
        (_, 1) => (['▀', '▄', '█'], upper, upper || middle || lower),
        (_, 2) => (['▀', '▄', '█'], lower, lower),
        (_, _) => (['▀', '▄', '█'], lower || bottom, false),
    };
    match (over, under) {
        (false, false) => ' ',
        (true, false) => pieces[0],
        (false, true) => pieces[1],
        (true, true) => pieces[2],
    }
}

/// The cells of one row of `text`. A blank column parts two big characters, and small ones take a
/// column each.
pub(crate) fn row(text: &str, row: u8, height: DigitHeight) -> impl Iterator<Item = char> {
    let last = height as u8 - 1;
    let mut after_big = false;
    text.chars().flat_map(move |character| {
        let segments = segments(character);
        let gap = usize::from(after_big && segments.is_some());
        after_big = segments.is_some();
        let columns = if after_big { gap + WIDTH } else { 1 };
        (0..columns).map(move |column| match (segments, column.checked_sub(gap)) {
            (Some(segments), Some(column)) => piece(segments, column, row, height),
            (None, _) if character == ':' && (row == last / 2 || row == last / 2 + 1) => '.',
            (None, _) if !matches!(character, ':' | HIDDEN_COLON) && row == last => character,
            _ => ' ',
        })
    })
}
