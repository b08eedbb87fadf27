//! The few drawing helpers that an application would have.

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};

use super::Palette;

/// How text goes onto a background that is already painted. Both give the same picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lettering {
    /// Only the ink, which is usual with a frame.
    Transparent,
    /// With its background colour, which is far faster without a frame.
    Opaque,
}

pub struct Canvas<'a, T> {
    pub target: &'a mut T,
    pub size: Size,
    pub lettering: Lettering,
}

type Drawn<T> = Result<(), <T as DrawTarget>::Error>;

impl<'a, T: DrawTarget<Color: Palette>> Canvas<'a, T> {
    pub fn new(target: &'a mut T, lettering: Lettering) -> Self {
        let size = target.bounding_box().size;
        Self {
            target,
            size,
            lettering,
        }
    }

    pub fn clear(&mut self) -> Drawn<T> {
        self.target.clear(T::Color::PAPER)
    }

    pub fn fill(&mut self, area: Rectangle, color: T::Color) -> Drawn<T> {
        area.into_styled(PrimitiveStyle::with_fill(color))
            .draw(self.target)
    }

    pub fn outline(&mut self, area: Rectangle, color: T::Color) -> Drawn<T> {
        area.into_styled(PrimitiveStyle::with_stroke(color, 1))
            .draw(self.target)
    }

    pub fn line(&mut self, from: Point, to: Point, color: T::Color, width: u32) -> Drawn<T> {
        Line::new(from, to)
            .into_styled(PrimitiveStyle::with_stroke(color, width))
            .draw(self.target)
    }

    /// Returns the place after the text.
    pub fn text(
        &mut self,
        text: &str,
        at: Point,
        font: &MonoFont<'_>,
        [ink, paper]: [T::Color; 2],
    ) -> Result<Point, T::Error> {
        let mut style = MonoTextStyle::new(font, ink);
        style.background_color = (self.lettering == Lettering::Opaque).then_some(paper);
        Text::with_baseline(text, at, style, Baseline::Top).draw(self.target)
    }

    /// A line of text across the glass. Transparent lettering takes it that the glass was cleared.
    pub fn row(&mut self, text: &str, y: i32, colors @ [_, paper]: [T::Color; 2]) -> Drawn<T> {
        let width = self.size.width;
        let from = |x: i32| Rectangle::new(Point::new(x, y), Size::new(width - x as u32, 10));
        if self.lettering == Lettering::Transparent && paper != T::Color::PAPER {
            self.fill(from(0), paper)?;
        }
        let end = self.text(text, Point::new(0, y), &FONT_6X10, colors)?;
        match self.lettering {
            Lettering::Opaque => self.fill(from(end.x), paper),
            Lettering::Transparent => Ok(()),
        }
    }

    pub fn title(&mut self, text: &str) -> Drawn<T> {
        self.row(text, 0, [T::Color::PAPER, T::Color::INK])
    }
}
