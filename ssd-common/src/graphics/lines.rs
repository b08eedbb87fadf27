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
            hidden: (width as Colors)
                .saturating_mul(down.hidden as Colors)
                .saturating_add(across.hidden as Colors),
            hidden_between: width as Colors - across.len as Colors,
        }
    }

    /// Skips the colours that fall off screen, and gives the dots that the next ones land on.
    pub fn next(&mut self, colors: &mut impl Iterator) -> Option<Line> {
        self.left = self.left.checked_sub(1)?;
        // In parts, where `usize` has 16 bits.
        while self.hidden > 0 {
            let part = self.hidden.min(usize::MAX as Colors);
            colors.nth(part as usize - 1)?;
            self.hidden -= part;
        }
        let line = self.line.clone();
        self.line.next = line.next.moved(self.step, 1);
        self.hidden = self.hidden_between;
        Some(line)
    }
}

/// The dots of one row of the picture.
#[derive(Clone, Debug, Default)]
pub struct Line {
    next: Dot,
    step: u16,
    left: usize,
}

impl Line {
    pub(super) const fn start(&self) -> Dot {
        self.next
    }
}

impl Iterator for Line {
    type Item = Dot;

    fn next(&mut self) -> Option<Dot> {
        self.left = self.left.checked_sub(1)?;
        let dot = self.next;
        self.next = dot.moved(self.step, 1);
        Some(dot)
    }
}

#[cfg(test)]
mod tests {
    use embedded_graphics_core::prelude::{Point, Size};
    use embedded_graphics_core::primitives::Rectangle;

    use super::Viewport;

    /// ```text
    /// abcd
    /// e┌──┐      fg
    /// i│  │  ->  jk
    /// m└──┘
    /// ```
    #[test]
    fn colours_that_fall_off_screen_are_skipped() {
        let screen = Viewport::new(0, 2, 2, Default::default());
        let mut lines = screen.lines(&Rectangle::new(Point::new(-1, -1), Size::new(4, 4)));
        let (mut colors, mut ram) = (b'a'.., [[b'.'; 2]; 2]);
        while let Some(line) = lines.next(&mut colors) {
            for (dot, color) in line.zip(&mut colors) {
                ram[dot.row()][dot.column()] = color;
            }
        }
        assert_eq!(ram, [*b"fg", *b"jk"]);
    }
}
