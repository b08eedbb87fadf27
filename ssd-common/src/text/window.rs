//! Formatting without a heap, for code that must wait between the pieces.

use core::fmt;

const CAPACITY: usize = 40;

/// Some consecutive characters of a formatted text.
pub(crate) struct Window {
    characters: [char; CAPACITY],
    len: usize,
    skip: usize,
}

impl Window {
    /// Formats `text` and keeps what fits after its first `skip` characters.
    pub(crate) fn of(text: fmt::Arguments<'_>, skip: usize) -> Self {
        let mut window = Self {
            characters: [' '; CAPACITY],
            len: 0,
            skip,
        };
        // An error means that the window is full, or that the text ends early.
        let _ = fmt::write(&mut window, text);
        window
    }

    pub(crate) fn characters(&self) -> &[char] {
        self.characters.get(..self.len).unwrap_or_default()
    }

    pub(crate) fn is_full(&self) -> bool {
        self.len == CAPACITY
    }
}

impl fmt::Write for Window {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            if self.skip > 0 {
                self.skip -= 1;
            } else {
                *self.characters.get_mut(self.len).ok_or(fmt::Error)? = character;
                self.len += 1;
            }
        }
        Ok(())
    }
}
