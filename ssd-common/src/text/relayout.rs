//! Keeps the text when the ROM, the font or the number of lines changes at run time.

use super::blocks;
use super::charset::AnyCharset;
use super::cursor::{Geometry, Position};
use super::screen::{Content, Screen};
use super::typeset::{Flow, Typesetter};

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub(crate) geometry: Geometry,
    pub(crate) charset: &'static AnyCharset,
}

/// Each character keeps its column and row, if there still is such a cell. All become stale.
pub(crate) fn relayout(screen: &mut Screen, before: Layout, after: Layout, pages: u8) {
    let old = screen.take();
    let lines = after.geometry.lines.saturating_mul(pages);
    let geometry = Geometry {
        rows: lines,
        lines,
        ..after.geometry
    };
    let same_charset = core::ptr::eq(before.charset, after.charset);
    for cell in 0..geometry.cells() {
        let Some(at @ Position { column, row }) = Position::of_cell(cell, geometry.columns) else {
            return;
        };
        let Geometry { columns, lines, .. } = before.geometry;
        let content = if column < columns && row < lines.saturating_mul(pages) {
            old.get(usize::from(row) * usize::from(columns) + usize::from(column))
        } else {
            Content::BLANK
        };
        let character = match content.glyph() {
            Some(number) => before
                .charset
                .glyph(number)
                .map(|&(character, _)| character),
            None if same_charset || content.code == b' ' => None,
            None => char::from_u32(before.charset.character(content.code.into()).into()),
        };
        match (character, content.glyph()) {
            (Some(character @ '\u{1}'..), _) => {
                Typesetter::new(screen, &mut { Flow::NEW }, at, after.charset, geometry).field(
                    1,
                    0,
                    character.encode_utf8(&mut [0; 4]),
                )
            }
            (_, Some(block)) => {
                screen.want_slots();
                screen.set(cell, Content::new(blocks::stand_in(block), Some(block)));
            }
            _ => screen.set(cell, content),
        }
    }
}
