//! Clips embedded-graphics rectangles. Its own `intersection` overflows on huge ones.

use embedded_graphics_core::prelude::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::viewport::{Area, Dot, Viewport};

impl Viewport {
    /// The size of the picture.
    pub fn size(&self) -> Size {
        Size::new(self.width().into(), self.height().into())
    }

    /// The part of the picture that is kept.
    pub fn kept(&self) -> Rectangle {
        let corner = |x: u8, y: u8| Point::new(x.into(), y.into());
        match self.visible(0, 0, u32::MAX, u32::MAX) {
            Some(kept) => Rectangle::with_corners(
                corner(kept.left, kept.top),
                corner(kept.right, kept.bottom),
            ),
            None => Rectangle::zero(),
        }
    }

    /// The RAM behind the part of `area` that is on screen.
    pub fn clip(&self, area: &Rectangle) -> Option<Area> {
        let Rectangle { top_left, size } = *area;
        self.area(top_left.x, top_left.y, size.width, size.height)
    }

    /// The lines of `area` that are on screen.
    #[inline(never)]
    pub fn lines(&self, area: &Rectangle) -> Lines {
        let Rectangle { top_left, size } = *area;
        let Some(seen) = self.visible(top_left.x, top_left.y, size.width, size.height) else {
            return Lines::default();
        };
        let line = Line {
            next: self.dot_on_screen(seen.left, seen.top),
            step: self.step_x.into(),
            left: usize::from(seen.right - seen.left) + 1,
        };
        let hidden = |first: u8, start: i32| i32::from(first).wrapping_sub(start) as u32;
        Lines {
            area: Some(self.in_ram(seen)),
            hidden: u64::from(hidden(seen.top, top_left.y)) * u64::from(size.width)
                + u64::from(hidden(seen.left, top_left.x)),
            hidden_between: size.width - line.left as u32,
            line,
            step: self.step_y.into(),
            left: seen.bottom - seen.top + 1,
        }
    }
}

/// Walks a rectangle as `fill_contiguous` does.
#[derive(Debug, Default)]
pub struct Lines {
    area: Option<Area>,
    left: u8,
    line: Line,
    step: isize,
    /// How many colours come before the next line.
    hidden: u64,
    hidden_between: u32,
}

impl Lines {
    /// The RAM behind all of them.
    pub fn area(&self) -> Option<Area> {
        self.area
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
        self.line.next = line.next.moved(self.step);
        Some(line)
    }
}

/// The dots of one row of the picture.
#[derive(Clone, Debug, Default)]
pub struct Line {
    pub(super) next: Dot,
    step: isize,
    pub(super) left: usize,
}

impl Iterator for Line {
    type Item = Dot;

    #[inline(always)]
    fn next(&mut self) -> Option<Dot> {
        self.left = self.left.checked_sub(1)?;
        let dot = self.next;
        self.next = dot.moved(self.step);
        Some(dot)
    }
}
