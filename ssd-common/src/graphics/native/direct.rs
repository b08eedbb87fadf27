//! embedded-graphics' `Text`, laid out by itself and drawn straight into a frame.

use core::cell::RefCell;
use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::{TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, Text};

use crate::graphics::packing::Packing;
use crate::graphics::surface::Target;

/// Draws a `Text` that has a [`FontStyle`](super::FontStyle) or a
/// [`TypefaceStyle`](super::TypefaceStyle) straight into a frame, with its baseline, alignment and
/// lines. `Drawable::draw` works on any target, but a pixel at a time.
pub trait DrawNative<P: Packing> {
    /// Draws it, and gives the position after its last glyph.
    fn draw_native(&self, target: &mut impl Target<P>) -> Point;
}

/// The corner of a line of `height` rows whose letters stand on row `alphabetic`.
pub(super) fn top_left(position: Point, baseline: Baseline, height: u8, alphabetic: u8) -> Point {
    let last_row = height.saturating_sub(1);
    let rows = match baseline {
        Baseline::Top => 0,
        Baseline::Middle => last_row / 2,
        Baseline::Bottom => last_row,
        Baseline::Alphabetic => alphabetic,
    };
    Point::new(position.x, position.y.saturating_sub(rows.into()))
}

/// Hands each line of `text` to `draw`, which gives the `x` after it.
pub(super) fn lay_out<S: TextRenderer>(
    text: &Text<'_, S>,
    draw: impl FnMut(&str, Point, Baseline) -> i32,
) -> Point {
    let direct = Direct {
        style: &text.character_style,
        draw: RefCell::new(draw),
    };
    let text = Text::with_text_style(text.text, text.position, direct, text.text_style);
    let Ok(next) = text.draw(&mut Nowhere(PhantomData));
    next
}

/// Measures as `style` does, and draws on a target of its own.
struct Direct<'a, S, F> {
    style: &'a S,
    draw: RefCell<F>,
}

impl<S: TextRenderer, F: FnMut(&str, Point, Baseline) -> i32> TextRenderer for Direct<'_, S, F> {
    type Color = S::Color;

    fn draw_string<D: DrawTarget<Color = S::Color>>(
        &self,
        text: &str,
        mut position: Point,
        baseline: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        if let Ok(mut draw) = self.draw.try_borrow_mut() {
            position.x = draw(text, position, baseline);
        }
        Ok(position)
    }

    fn draw_whitespace<D: DrawTarget<Color = S::Color>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        self.style
            .draw_whitespace(width, position, baseline, target)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        self.style.measure_string(text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.style.line_height()
    }
}

/// The target that `Text` insists on.
struct Nowhere<C>(PhantomData<C>);

impl<C> OriginDimensions for Nowhere<C> {
    fn size(&self) -> Size {
        Size::zero()
    }
}

impl<C: PixelColor> DrawTarget for Nowhere<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, _: I) -> Result<(), Infallible> {
        Ok(())
    }
}
