//! A [`Viewport`] in embedded-graphics' terms.

use embedded_graphics_core::prelude::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::geometry::{Area, Rect};
use super::lines::Lines;
use super::viewport::Viewport;

impl From<&Rectangle> for Rect {
    fn from(&Rectangle { top_left, size }: &Rectangle) -> Self {
        Self::new(top_left.x, top_left.y, size.width, size.height)
    }
}

impl Viewport {
    /// The size of the picture.
    pub fn size(&self) -> Size {
        Size::new(self.width().into(), self.height().into())
    }

    /// The part of the picture that is kept.
    pub fn kept(&self) -> Rectangle {
        self.place(&Rect::EVERYWHERE)
            .map_or(Rectangle::zero(), |kept| {
                let corner = Point::new(kept.across.hidden as i32, kept.down.hidden as i32);
                Rectangle::new(
                    corner,
                    Size::new(kept.across.len as u32, kept.down.len as u32),
                )
            })
    }

    /// The RAM behind the part of `area` that is on screen.
    pub fn clip(&self, area: &Rectangle) -> Option<Area> {
        let Rectangle { top_left, size } = *area;
        self.area(top_left.x, top_left.y, size.width, size.height)
    }

    /// The lines of `area` that are on screen.
    pub fn lines(&self, area: &Rectangle) -> Lines {
        self.place(&area.into()).map_or(Lines::default(), |placed| {
            Lines::new(self, &placed, area.size.width)
        })
    }
}
