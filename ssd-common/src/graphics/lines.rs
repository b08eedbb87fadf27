//! Walks a rectangle as `fill_contiguous` does.

use super::geometry::Dot;
use super::viewport::{Placed, Viewport};

/// The rows of a rectangle that are on screen.
#[derive(Debug, Default)]
pub struct Lines {
    line: Line,
    step: u16,
    left: usize,
    /// How many colours come before the next line.
    hidden: u64,
    hidden_between: u32,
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
            hidden: u64::from(down.hidden) * u64::from(width) + u64::from(across.hidden),
            hidden_between: width - across.len as u32,
        }
    }

    /// Skips the colours that fall off screen, and gives the dots that the next ones land on.
    #[inline(always)]
    pub fn next(&mut self, colors: &mut impl Iterator) -> Option<Line> {
        self.left = self.left.checked_sub(1)?;
        while self.hidden > 0 {
            let step = usize::try_from(self.hidden).unwrap_or(usize::MAX);
            colors.nth(step - 1)?;
            self.hidden -= step as u64;
        }
        self.hidden = self.hidden_between.into();
        let line = self.line.clone();
        self.line.next = line.next.moved(self.step, 1);
        Some(line)
    }
}

/// The dots of one row of the picture.
#[derive(Clone, Debug, Default)]
pub struct Line {
    pub(super) next: Dot,
    pub(super) step: u16,
    pub(super) left: usize,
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
