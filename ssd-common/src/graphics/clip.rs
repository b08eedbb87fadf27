//! Clips embedded-graphics rectangles. Its own `intersection` overflows on huge ones.

use embedded_graphics_core::prelude::Size;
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

    /// Walks `area` as `fill_contiguous` does and hands `put` the colours that land on screen.
    /// `colors` may end early or never.
    #[inline]
    pub fn scan<C>(
        &self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = C>,
        mut put: impl FnMut(Dot, C),
    ) -> Option<()> {
        let Rectangle { top_left, size } = *area;
        let (first_x, last_x) = visible(top_left.x, size.width, self.width())?;
        let (first_y, last_y) = visible(top_left.y, size.height, self.height())?;
        let columns = u32::from(last_x - first_x) + 1;
        let mut colors = colors.into_iter();

        let mut hidden = u64::from(top_left.x.abs_diff(first_x.into()));
        if top_left.y < 0 {
            hidden += u64::from(top_left.y.unsigned_abs()) * u64::from(size.width);
        }
        let mut row_start = self.dot_on_screen(first_x, first_y).0;
        for _ in 0..=last_y - first_y {
            skip(&mut colors, hidden)?;
            let mut dot = row_start;
            for _ in 0..columns {
                put(Dot(dot), colors.next()?);
                dot = dot.wrapping_add_signed(self.step_x.into());
            }
            row_start = row_start.wrapping_add_signed(self.step_y.into());
            hidden = (size.width - columns).into();
        }
        Some(())
    }
}

fn skip(items: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count > 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        items.nth(step - 1)?;
        count -= step as u64;
    }
    Some(())
}
