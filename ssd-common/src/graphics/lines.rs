//! Walks a rectangle as `fill_contiguous` does.

use super::geometry::Dot;
use super::viewport::{Placed, Viewport};

/// A number of colours. A microcontroller saves the code to count beyond any image in its memory.
#[cfg(target_pointer_width = "64")]
type Colors = u64;
#[cfg(not(target_pointer_width = "64"))]
type Colors = u32;

/// The rows of a rectangle that are on screen.
#[derive(Debug, Default)]
pub struct Lines {
    line: Line,
    step: u16,
    left: usize,
    /// How many colours come before the next line.
    hidden: Colors,
    hidden_between: Colors,
}

impl Lines {
    /// For a rectangle that is `width` wide before it is clipped.
    #[inline(always)]
    pub(super) fn new(viewport: &Viewport, placed: &Placed, width: u32) -> Self {
        let Placed {
            corner,
            across,
            down,
            ..
        } = *placed;
        Self {
            line: Line {
                next: corner,
                step: viewport.x.step,
                left: across.len,
            },
            step: viewport.y.step,
            left: down.len,
            hidden: colors_before(across.hidden as Colors, down.hidden, width as Colors),
            hidden_between: width as Colors - across.len as Colors,
        }
    }

    /// Skips the colours that fall off screen, and gives the dots that the next ones land on.
    #[inline(always)]
    pub fn next(&mut self, colors: &mut impl Iterator) -> Option<Line> {
        self.skip_hidden(colors)?;
        let line = self.line.clone();
        self.pass_line();
        Some(line)
    }

    /// Skips the colours before the next line. Gives `None` if there is none, or they end.
    #[inline(always)]
    pub(super) fn skip_hidden(&mut self, colors: &mut impl Iterator) -> Option<()> {
        self.left.checked_sub(1)?;
        while self.hidden > 0 {
            colors.nth(self.pass_hidden(usize::MAX) - 1)?;
        }
        Some(())
    }

    /// How many colours to take next, at most `most`, which a line must not exceed. They are whole
    /// lines from the dot on, or without one they fall off screen.
    #[inline(always)]
    pub(super) fn next_batch(&mut self, most: usize) -> Option<(usize, Option<Dot>)> {
        self.left.checked_sub(1)?;
        if self.hidden > 0 {
            return Some((self.pass_hidden(most), None));
        }
        let (start, mut len) = (self.line.next, 0);
        loop {
            len += self.line.left;
            self.pass_line();
            if self.left == 0 || self.hidden_between > 0 || len + self.line.left > most {
                return Some((len, Some(start)));
            }
        }
    }

    #[inline(always)]
    fn pass_hidden(&mut self, most: usize) -> usize {
        let count = self.hidden.min(most as Colors);
        self.hidden -= count;
        count as usize
    }

    #[inline(always)]
    fn pass_line(&mut self) {
        (self.left, self.hidden) = (self.left - 1, self.hidden_between);
        self.line.next = self.line.next.moved(self.step, 1);
    }
}

/// Multiplies by shifts, since a Cortex-M0 would call a routine to notice an overflow.
#[inline(always)]
fn colors_before(mut sum: Colors, mut rows: u32, mut width: Colors) -> Colors {
    while rows > 0 {
        if rows & 1 == 1 {
            sum = sum.saturating_add(width);
        }
        (rows, width) = (rows >> 1, width.saturating_add(width));
    }
    sum
}

/// The dots of one row of the picture.
#[derive(Clone, Debug, Default)]
pub struct Line {
    next: Dot,
    step: u16,
    left: usize,
}

impl Iterator for Line {
    type Item = Dot;

    #[inline(always)]
    fn next(&mut self) -> Option<Dot> {
        self.left = self.left.checked_sub(1)?;
        let dot = self.next;
        self.next = dot.moved(self.step, 1);
        Some(dot)
    }
}
