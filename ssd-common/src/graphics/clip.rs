//! Clips embedded-graphics rectangles. Its own `intersection` overflows on huge ones.

use embedded_graphics_core::prelude::{Pixel, PixelColor, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::viewport::{Area, Dot, Viewport, visible};

impl Viewport {
    pub fn size(&self) -> Size {
        Size::new(self.width().into(), self.height().into())
    }

    pub fn clip(&self, area: &Rectangle) -> Option<Area> {
        self.area(
            area.top_left.x,
            area.top_left.y,
            area.size.width,
            area.size.height,
        )
    }

    /// Hands `put` the pixels that land on screen.
    #[inline(always)]
    pub fn place<C: PixelColor>(
        self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
        mut put: impl FnMut(Dot, C),
    ) {
        for Pixel(at, color) in pixels {
            if let Some(dot) = self.dot(at.x, at.y) {
                put(dot, color);
            }
        }
    }

    /// Walks `area` as `fill_contiguous` does and hands `put` the colours that land on screen.
    /// `colors` may end early or never.
    #[inline(always)]
    pub fn scan<C>(
        self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = C>,
        mut put: impl FnMut(Dot, C),
    ) {
        let (mut lines, mut colors) = (self.lines(area), colors.into_iter());
        while let Some(line) = lines.next(&mut colors) {
            for dot in line {
                let Some(color) = colors.next() else { return };
                put(dot, color);
            }
        }
    }

    /// The lines of `area` that are on screen.
    pub fn lines(&self, area: &Rectangle) -> Lines {
        let Rectangle { top_left, size } = *area;
        let across = visible(top_left.x, size.width, self.width());
        let Some(((first_x, last_x), (first_y, last_y))) =
            across.zip(visible(top_left.y, size.height, self.height()))
        else {
            return Lines::default();
        };
        let line = Line {
            next: self.dot_on_screen(first_x, first_y).0,
            step: self.step_x.into(),
            left: usize::from(last_x - first_x) + 1,
        };
        let above = top_left.y.abs_diff(first_y.into());
        Lines {
            hidden: u64::from(above) * u64::from(size.width)
                + u64::from(top_left.x.abs_diff(first_x.into())),
            hidden_between: size.width - line.left as u32,
            line,
            step: self.step_y.into(),
            left: last_y - first_y + 1,
        }
    }
}

#[derive(Debug, Default)]
pub struct Lines {
    line: Line,
    step: isize,
    left: u8,
    /// How many colours come before the next line.
    hidden: u64,
    hidden_between: u32,
}

impl Lines {
    /// Skips the colours that fall off screen, and gives the dots that the next ones land on.
    pub fn next(&mut self, colors: &mut impl Iterator) -> Option<Line> {
        self.left = self.left.checked_sub(1)?;
        while self.hidden > 0 {
            let step = usize::try_from(self.hidden).unwrap_or(usize::MAX);
            colors.nth(step - 1)?;
            self.hidden -= step as u64;
        }
        self.hidden = self.hidden_between.into();
        let line = self.line.clone();
        self.line.next = line.next.wrapping_add_signed(self.step);
        Some(line)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Line {
    next: usize,
    step: isize,
    left: usize,
}

impl Iterator for Line {
    type Item = Dot;

    #[inline(always)]
    fn next(&mut self) -> Option<Dot> {
        self.left = self.left.checked_sub(1)?;
        let dot = Dot(self.next);
        self.next = self.next.wrapping_add_signed(self.step);
        Some(dot)
    }
}
