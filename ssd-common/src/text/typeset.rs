//! Puts characters into the cells of a screen. Nothing here waits or fails.

use core::fmt;
use core::ops::Range;

use super::charset::AnyCharset;
use super::cursor::{Geometry, Position};
use super::screen::{Content, Screen};
use super::slots::GlyphNumber;
use super::{FontWidth, Overflow, blocks};

/// Shown for a character that has no code, glyph or stand-in. It is the same in every ROM.
pub(super) const REPLACEMENT: u8 = b'?';

const TAB_STOP: isize = 4;

/// What the text so far means for the text that follows it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flow {
    pub(crate) overflow: Overflow,
    /// The text of a call that failed had scrolled its own start off the top.
    pub(crate) start_lost: bool,
    /// The character in the cell before the cursor, for a combining mark. Zero if there is none.
    pub(crate) previous: u32,
    /// The glyphs written since the cursor last went back, each in the place of a free slot.
    glyphs: [Option<GlyphNumber>; 8],
    /// Finds a cell for a character past the row or the rows. A pointer, so that only programs that
    /// wrap or scroll link it.
    make_room: Option<fn(&mut Typesetter<'_>)>,
}

impl Flow {
    pub(crate) const NEW: Self = Self {
        overflow: Overflow::Clip,
        start_lost: false,
        previous: 0,
        glyphs: [None; 8],
        make_room: None,
    };

    #[inline(always)]
    pub(crate) fn set_overflow(&mut self, overflow: Overflow) {
        self.overflow = overflow;
        self.make_room = match overflow {
            Overflow::Clip => None,
            Overflow::Wrap => Some(wrap),
            Overflow::Scroll => Some(scroll),
        };
    }

    /// For a screen that starts blank.
    pub(crate) const fn without_text(self) -> Self {
        Self {
            overflow: self.overflow,
            make_room: self.make_room,
            ..Self::NEW
        }
    }

    /// The cursor went back, so what follows may overwrite the glyphs so far.
    pub(crate) fn restart(&mut self) {
        self.glyphs = [None; 8];
    }
}

/// Where text ended. It becomes the cursor once the text was sent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct End {
    pub(crate) at: Position,
    pub(crate) previous: u32,
    /// How often the rows moved up.
    pub(crate) scrolled: usize,
}

impl End {
    pub(crate) const fn at(at: Position) -> Self {
        Self {
            at,
            previous: 0,
            scrolled: 0,
        }
    }
}

#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub(crate) struct Typesetter<'a> {
    geometry: Geometry,
    row: u8,
    /// Columns count from the right.
    mirrored: bool,
    shows_cursor: bool,
    /// The glyph that belongs in the next cell.
    glyph: Option<GlyphNumber>,
    /// Goes on counting past the window, so that text can be measured.
    column: isize,
    /// The columns that may be written.
    window: Range<isize>,
    /// The column that tab stops count from.
    origin: isize,
    scrolled: usize,
    pub(super) previous: u32,
    pub(super) charset: &'static AnyCharset,
    screen: &'a mut Screen,
    flow: &'a mut Flow,
}

impl<'a> Typesetter<'a> {
    #[inline(always)]
    pub(crate) fn new(
        screen: &'a mut Screen,
        flow: &'a mut Flow,
        start: Position,
        charset: &'static AnyCharset,
        geometry: Geometry,
    ) -> Self {
        Self {
            geometry,
            row: start.row,
            mirrored: false,
            shows_cursor: false,
            glyph: None,
            column: start.column.into(),
            window: 0..geometry.columns.into(),
            origin: 0,
            scrolled: 0,
            previous: flow.previous,
            charset,
            screen,
            flow,
        }
    }

    /// For text at the cursor, which may run from right to left and may be visible.
    #[inline(always)]
    pub(crate) fn follow(&mut self, mirrored: bool, shows_cursor: bool) {
        (self.mirrored, self.shows_cursor) = (mirrored, shows_cursor);
        self.column = self.on_glass(self.column);
    }

    /// Converts between the text's columns and the glass's. Just past the row is the same in both.
    #[inline(always)]
    fn on_glass(&self, column: isize) -> isize {
        if self.mirrored && column < self.window.end {
            self.window.end - 1 - column
        } else {
            column
        }
    }

    #[inline(always)]
    pub(crate) fn end(&self) -> End {
        let (column, previous) = match self.column {
            _ if self.row >= self.geometry.rows => (0, 0),
            column if column > self.window.end => (self.window.end, 0),
            column => (column, self.previous),
        };
        let at = Position {
            column: self.on_glass(column) as u8,
            row: self.row,
        };
        End {
            at,
            previous,
            scrolled: self.scrolled,
        }
    }

    /// Blanks the next `cells`, and writes the part of `line` that falls in them.
    pub(crate) fn field(&mut self, cells: u8, indent: i16, line: &str) {
        let first = self.column;
        self.window = first..first + isize::from(cells);
        (0..cells).for_each(|_| self.put_code(b' '));
        self.column = first.saturating_add(indent.into());
        self.origin = self.column;
        self.text(line);
    }

    /// Writes a character to each cell. Blocks are as wide as the font, whatever the charset.
    pub(crate) fn cells(&mut self, characters: &[char], font: FontWidth) {
        for &character in characters {
            let cell = self.column;
            self.field(1, 0, "");
            self.previous = 0;
            let in_rom = || self.charset.exact_code(character.into()) != 0;
            match blocks::piece_number(character) {
                Some(number) if font == FontWidth::SixDots || !in_rom() => {
                    self.ask_for_glyph(number);
                    self.put_code(blocks::stand_in(number));
                }
                _ if character < ' ' => {}
                _ => self.character(character),
            }
            self.column = cell + 1;
        }
    }

    pub(crate) fn codes(&mut self, codes: &[u8]) {
        codes.iter().for_each(|&code| self.put_code(code));
        self.previous = 0;
    }

    /// The cells of the longest line of `text`. It writes none.
    pub(crate) fn measure(mut self, text: &str) -> usize {
        (self.row, self.window.end) = (self.geometry.rows, isize::MAX);
        let mut longest = 0;
        for character in text.chars() {
            self.character(character);
            longest = longest.max(self.column);
        }
        longest as usize
    }

    #[inline(never)]
    pub(crate) fn text(&mut self, text: &str) {
        text.chars().for_each(|character| self.character(character));
    }

    #[inline(always)]
    pub(crate) fn character(&mut self, character: char) {
        match self.charset.exact_code(character.into()) {
            0 => self.missing(character),
            code => {
                self.previous = character.into();
                self.put_code(code);
            }
        }
    }

    #[inline(never)]
    fn missing(&mut self, character: char) {
        match (character, self.charset.fallback) {
            ('\n', _) => {
                (self.column, self.previous) = (0, 0);
                self.make_room();
                self.row = self.row + u8::from(self.row < self.geometry.rows);
                // A scroll waits for the next row's text, so that a log fills every row.
                if self.flow.overflow == Overflow::Wrap || self.shows_cursor {
                    self.make_room();
                }
            }
            ('\r', _) => {
                (self.column, self.previous) = (0, 0);
                self.flow.restart();
            }
            (_, Some(fallback)) => fallback(self, character.into()),
            (_, None) => self.put_code(REPLACEMENT),
        }
    }

    #[inline(never)]
    fn make_room(&mut self) {
        if let Some(make_room) = self.flow.make_room {
            make_room(self);
        }
    }

    #[inline(never)]
    pub(super) fn put_code(&mut self, code: u8) {
        self.make_room();
        let content = Content::new(code, self.glyph.take());
        let Geometry { columns, rows, .. } = self.geometry;
        if self.window.contains(&self.column) && self.row < rows {
            let column = self.on_glass(self.column) as usize;
            self.screen.set(
                usize::from(self.row) * usize::from(columns) + column,
                content,
            );
        }
        self.column = self.column.wrapping_add(1);
    }

    /// Makes the next code a stand-in, for as long as this glyph has no slot.
    #[inline(always)]
    pub(super) fn ask_for_glyph(&mut self, number: GlyphNumber) {
        self.screen.want_slots();
        self.glyph = Some(number);
    }

    pub(super) fn asks_for_glyph(&self) -> bool {
        self.glyph.is_some()
    }

    /// Whether there is a slot for this glyph beside those of the text so far.
    pub(super) fn admit(&mut self, number: GlyphNumber) -> bool {
        self.make_room();
        if !self.window.contains(&self.column) {
            return true;
        }
        let mut taken = self.screen.slots.user_defined;
        for place in &mut self.flow.glyphs {
            if taken & 1 == 0 && *place.get_or_insert(number) == number {
                return true;
            }
            taken >>= 1;
        }
        false
    }

    pub(super) fn step_back(&mut self) {
        self.column = self.column.wrapping_sub(1);
    }

    pub(super) fn tab(&mut self) {
        loop {
            self.put_code(b' ');
            let at_stop = self.column.wrapping_sub(self.origin) & (TAB_STOP - 1) == 0;
            if at_stop || self.column >= self.window.end {
                return self.previous = 0;
            }
        }
    }

    /// Starts the next row if this one is full, and says whether that is below the last.
    fn is_below_after_wrapping(&mut self) -> bool {
        if self.column >= self.window.end {
            self.column = 0;
            self.row = self.row.saturating_add(1);
        }
        self.row >= self.geometry.rows
    }
}

fn wrap(typesetter: &mut Typesetter<'_>) {
    if typesetter.is_below_after_wrapping() {
        typesetter.row = 0;
        typesetter.flow.restart();
    }
}

fn scroll(typesetter: &mut Typesetter<'_>) {
    if typesetter.is_below_after_wrapping() {
        typesetter.screen.scroll(typesetter.geometry);
        typesetter.row = typesetter.geometry.rows.saturating_sub(1);
        typesetter.flow.restart();
        typesetter.scrolled = typesetter.scrolled.saturating_add(1);
    }
}

impl fmt::Write for Typesetter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text(text);
        Ok(())
    }
}
