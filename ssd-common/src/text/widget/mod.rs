//! Where and how the widgets of [`TextDisplay`](crate::text::TextDisplay) draw.

pub(crate) mod bars;
pub(crate) mod digits;
mod field;
pub(crate) mod wrap;

pub use bars::Bar;
pub use digits::{DigitHeight, HIDDEN_COLON};
pub use field::{Align, Field};

/// The characters of one row of the test screen.
pub(crate) fn test_row(row: u8, columns: u8) -> impl Iterator<Item = char> {
    let text = [char::from(b'1'.saturating_add(row)), '>']
        .into_iter()
        .chain("@$_[ä]".chars())
        .chain(core::iter::repeat('-'));
    text.take(columns.saturating_sub(1).into()).chain(['<'])
}
