//! Puts characters into the cells of a screen.

use core::cmp::Ordering;
use core::fmt;
use core::ops::Range;

use super::Screen;
use super::geometry::{Geometry, Position, Shift};
use super::slots::{SlotSet, every_slot};
use crate::text::charset::blocks;
use crate::text::charset::cell::{Cell, GlyphNumber};
use crate::text::charset::repertoire::Repertoire;
use crate::text::charset::spell::Output;
use crate::text::charset::unicode::Character;
use crate::text::values::{Direction, FontWidth, Overflow};

const TAB_STOP: isize = 4;

/// Writes a character that the ROM lacks.
pub(crate) type Fallback = fn(&mut Typesetter<'_>, Character);

/// A charset, as the typesetter needs it.
#[derive(Clone, Copy)]
pub(crate) struct Face {
    pub(crate) repertoire: &'static Repertoire,
    pub(crate) fallback: Option<Fallback>,
}

/// The cursor, and what the text so far means for the text that follows it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    pub(crate) at: Position,
    /// How far autoscroll has yet to shift the display.
    pub(crate) to_follow: Shift,
    overflow: Overflow,
    /// Finds a cell for a character past the row or the rows. A pointer, so that only programs that
    /// wrap or scroll link it: that is a twentieth of the flash with a minimal charset.
    make_room: Option<fn(&mut Typesetter<'_>)>,
    /// The character in the cell before the cursor, for a combining mark.
    previous: Option<Character>,
    /// The glyphs written since the cursor last went back, each in the place of a free slot.
    glyphs: [Option<GlyphNumber>; 8],
}

impl Pen {
    pub(crate) const fn new(at: Position) -> Self {
        Self {
            at,
            to_follow: Shift::NONE,
            overflow: Overflow::Clip,
            make_room: None,
            previous: None,
            glyphs: [None; 8],
        }
    }

    pub(crate) fn set_overflow(&mut self, overflow: Overflow) {
        self.overflow = overflow;
        self.make_room = match overflow {
            Overflow::Clip => None,
            Overflow::Wrap => Some(wrap),
            Overflow::Scroll => Some(scroll),
        };
    }

    pub(crate) fn scrolls(&self) -> bool {
        self.overflow == Overflow::Scroll
    }

    /// For text that has nothing to do with what came before.
    pub(crate) fn restart_at(&mut self, at: Position) {
        (self.at, self.previous, self.glyphs) = (at, None, [None; 8]);
    }

    /// For when the cell before the cursor may have changed.
    pub(crate) fn forget_previous(&mut self) {
        self.previous = None;
    }

    pub(crate) fn move_to(&mut self, at: Position) {
        match at.cmp(&self.at) {
            // What follows may overwrite the glyphs so far.
            Ordering::Less => self.restart_at(at),
            Ordering::Equal => {}
            Ordering::Greater => (self.at, self.previous) = (at, None),
        }
    }

    /// The cell of a visible cursor: where the next character lands, or the nearest if it is clipped.
    pub(crate) fn landing(&self, geometry: Geometry, entry: Direction) -> Position {
        let (Geometry { columns, rows, .. }, mut at) = (geometry, self.at);
        if at.column >= columns {
            let wraps = self.overflow != Overflow::Clip;
            let at_left = wraps == (entry == Direction::Right);
            at.row = at.row.wrapping_add(wraps.into());
            at.column = if at_left { 0 } else { columns.wrapping_sub(1) };
        }
        if at.row >= rows {
            at.row = match self.overflow {
                Overflow::Wrap => 0,
                _ => rows.wrapping_sub(1),
            };
        }
        at
    }
}

pub(crate) struct Typesetter<'a> {
    geometry: Geometry,
    reserved: SlotSet,
    /// Columns count from the right.
    mirrored: bool,
    shows_cursor: bool,
    /// The text is that of a field.
    in_field: bool,
    /// Goes on counting past the window, so that text can be measured.
    column: isize,
    /// The columns that may be written.
    window: Range<isize>,
    /// The column that tab stops count from.
    origin: isize,
    /// Its row is current, and its column is where the text began.
    pen: &'a mut Pen,
    face: Face,
    /// `None` while text is only measured.
    screen: Option<&'a mut Screen>,
}

impl<'a> Typesetter<'a> {
    pub(crate) fn new(
        screen: &'a mut Screen,
        face: Face,
        geometry: Geometry,
        pen: &'a mut Pen,
    ) -> Self {
        let mut new = Self::without_screen(screen.slots.reserved, face, geometry, pen);
        new.screen = Some(screen);
        new
    }

    fn without_screen(reserved: SlotSet, face: Face, geometry: Geometry, pen: &'a mut Pen) -> Self {
        Self {
            screen: None,
            reserved,
            face,
            geometry,
            column: pen.at.column.into(),
            pen,
            window: 0..geometry.columns.into(),
            origin: 0,
            in_field: false,
            mirrored: false,
            shows_cursor: false,
        }
    }

    /// The cells of the longest line of `text`.
    pub(crate) fn measure(screen: &Screen, face: Face, geometry: Geometry, text: &str) -> usize {
        let pen = &mut Pen::new(Position::HOME);
        let mut ruler = Typesetter::without_screen(screen.slots.reserved, face, geometry, pen);
        ruler.window.end = isize::MAX;
        let mut longest = 0;
        for character in text.chars() {
            ruler.character(character);
            longest = longest.max(ruler.column);
        }
        longest as usize
    }

    /// For text at the cursor, which may run from right to left and may be visible.
    pub(crate) fn follow_cursor(&mut self, entry: Direction, shows_cursor: bool) {
        (self.mirrored, self.shows_cursor) = (entry == Direction::Left, shows_cursor);
        self.column = self.on_glass(self.column);
    }

    /// Converts between the text's columns and the glass's. Just past the row is the same in both.
    fn on_glass(&self, column: isize) -> isize {
        if self.mirrored && column < self.window.end {
            self.window.end - 1 - column
        } else {
            column
        }
    }

    /// Leaves the pen where the text ended.
    pub(crate) fn finish(mut self) {
        if self.pen.at.row >= self.geometry.rows {
            (self.column, self.pen.previous) = (0, None);
        } else if self.column > self.window.end {
            (self.column, self.pen.previous) = (self.window.end, None);
        }
        self.pen.at.column = self.on_glass(self.column) as u8;
    }

    /// Blanks the next `cells`, and writes the part of `line` that falls in them.
    pub(crate) fn field(&mut self, cells: u8, indent: i16, line: &str) {
        let first = self.column;
        self.window = first..first + isize::from(cells);
        (0..cells).for_each(|_| self.put_cell(Cell::BLANK));
        self.column = first.saturating_add(indent.into());
        (self.origin, self.in_field, self.pen.previous) = (self.column, true, None);
        self.text(line);
    }

    /// Writes a character to each cell. Blocks are as wide as the font, whatever the charset.
    pub(crate) fn cells(&mut self, characters: &[char], font: FontWidth) {
        for &character in characters {
            let next = self.column + 1;
            self.field(1, 0, "");
            let in_rom = || {
                self.face
                    .repertoire
                    .code(Character::of(character))
                    .is_some()
            };
            match blocks::piece_number(character) {
                Some(block) if font == FontWidth::SixDots || !in_rom() => self.put_block(block),
                _ if character < ' ' => {}
                _ => self.character(character),
            }
            self.column = next;
        }
    }

    pub(crate) fn codes(&mut self, codes: &[u8]) {
        for &code in codes {
            self.put_cell(Cell::code(code));
        }
        self.pen.previous = None;
    }

    pub(crate) fn text(&mut self, text: &str) {
        text.chars().for_each(|character| self.character(character));
    }

    pub(crate) fn character(&mut self, next: char) {
        let character = Character::of(next);
        if let Some(code) = self.face.repertoire.code(character) {
            self.pen.previous = Some(character);
            return self.put_cell(Cell::code(code));
        }
        match (next, self.face.fallback) {
            ('\n', _) => self.new_line(),
            ('\r', _) => {
                self.column = 0;
                self.pen.restart_at(self.pen.at);
            }
            (_, Some(fallback)) => fallback(self, character),
            (_, None) => self.put_cell(Cell::REPLACEMENT),
        }
    }

    fn new_line(&mut self) {
        (self.column, self.pen.previous) = (0, None);
        self.make_room();
        self.pen.at.row += u8::from(self.pen.at.row < self.geometry.rows);
        // A scroll waits for the next row's text, so that a log fills every row.
        if self.pen.overflow == Overflow::Wrap || self.shows_cursor {
            self.make_room();
        }
    }

    pub(super) fn tab(&mut self) {
        self.pen.previous = None;
        loop {
            self.put_cell(Cell::BLANK);
            let at_stop = self.column.wrapping_sub(self.origin) % TAB_STOP == 0;
            if at_stop || self.column >= self.window.end {
                return;
            }
        }
    }

    fn put_block(&mut self, block: GlyphNumber) {
        if let Some(screen) = &mut self.screen {
            screen.ask_for_slots_for_blocks();
        }
        self.put_cell(Cell::block(block));
    }

    fn put_cell(&mut self, cell: Cell) {
        self.make_room();
        let column = match self.mirrored {
            true => self.window.end.wrapping_sub(1).wrapping_sub(self.column),
            false => self.column,
        };
        let at = Position {
            column: column as u8,
            row: self.pen.at.row,
        };
        if self.window.contains(&self.column)
            && at.row < self.geometry.rows
            && let Some(screen) = &mut self.screen
        {
            screen.set(self.geometry.cell(at), cell);
        }
        self.column = self.column.wrapping_add(1);
    }

    fn make_room(&mut self) {
        if let Some(make_room) = self.pen.make_room {
            make_room(self);
        }
    }

    /// Starts the next row if this one is full, and says whether that is below the last.
    fn is_below_after_wrapping(&mut self) -> bool {
        if self.column >= self.window.end {
            self.column = 0;
            self.pen.at.row = self.pen.at.row.saturating_add(1);
        }
        let is_below = self.pen.at.row >= self.geometry.rows;
        if is_below {
            self.column = 0;
        }
        is_below
    }
}

fn wrap(typesetter: &mut Typesetter<'_>) {
    if typesetter.is_below_after_wrapping() {
        typesetter.pen.at.row = 0;
        typesetter.pen.glyphs = [None; 8];
    }
}

fn scroll(typesetter: &mut Typesetter<'_>) {
    if typesetter.is_below_after_wrapping()
        && let Some(screen) = &mut typesetter.screen
    {
        screen.scroll(typesetter.geometry);
        typesetter.pen.at.row = typesetter.geometry.rows.saturating_sub(1);
        typesetter.pen.glyphs = [None; 8];
    }
}

impl Output for Typesetter<'_> {
    fn repertoire(&self) -> &'static Repertoire {
        self.face.repertoire
    }

    fn previous(&mut self) -> &mut Option<Character> {
        &mut self.pen.previous
    }

    fn put(&mut self, cell: Cell) {
        if cell.glyph.is_some()
            && let Some(screen) = &mut self.screen
        {
            screen.ask_for_slots();
        }
        self.put_cell(cell);
    }

    fn step_back(&mut self) {
        self.column = self.column.wrapping_sub(1);
    }

    fn admits(&mut self, glyph: GlyphNumber) -> bool {
        self.make_room();
        // A clipped glyph needs no slot. In a field it counts all the same, so that the text is as
        // wide as it measures, however it is scrolled.
        if !self.in_field && !self.window.contains(&self.column) {
            return true;
        }
        every_slot().zip(&mut self.pen.glyphs).any(|(slot, place)| {
            !self.reserved.contains(slot) && *place.get_or_insert(glyph) == glyph
        })
    }
}

impl fmt::Write for Typesetter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text(text);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::ROM_B;

    const GLASS: Geometry = Geometry {
        columns: 4,
        rows: 2,
        lines: 2,
    };

    /// Checks the two rows, and gives the cursor.
    #[track_caller]
    fn typeset(overflow: Overflow, entry: Direction, text: &str, rows: [&str; 2]) -> (u8, u8) {
        let (mut screen, mut pen) = (Screen::blank(), Pen::new(Position::HOME));
        pen.set_overflow(overflow);
        let mut typesetter = Typesetter::new(&mut screen, ROM_B.face(), GLASS, &mut pen);
        typesetter.follow_cursor(entry, false);
        typesetter.text(text);
        typesetter.finish();
        let end = pen.at;
        let row = |first| str::from_utf8(&screen.codes[first..][..4]).unwrap();
        assert_eq!([row(0), row(4)], rows);
        (end.column, end.row)
    }

    #[test]
    fn text_that_reaches_the_end_of_a_row() {
        use Overflow::*;
        let end = |overflow, text, rows| typeset(overflow, Direction::Right, text, rows);
        assert_eq!(end(Clip, "abcdef\ng", ["abcd", "g   "]), (1, 1));
        assert_eq!(end(Wrap, "abcdefghi", ["ibcd", "efgh"]), (1, 0));
        assert_eq!(end(Scroll, "abcdefghi", ["efgh", "i   "]), (1, 1));
        assert_eq!(end(Scroll, "abcd\ne\n", ["abcd", "e   "]), (0, 2));
    }

    #[test]
    fn right_to_left_a_new_row_starts_at_the_right() {
        let end = typeset(Overflow::Clip, Direction::Left, "a\nbc", ["a   ", "  cb"]);
        assert_eq!(end, (1, 1));
    }
}
