//! A [`FontStyle`] as embedded-graphics' text renderer.

use core::cell::RefCell;
use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor, Text};

use super::font::TIER_ROWS;
use super::style::{FontStyle, RuleColor};
use crate::graphics::packing::Packing;
use crate::graphics::surface::Target;

impl<C: PixelColor> FontStyle<'_, C> {
    fn top_left(&self, position: Point, baseline: Baseline) -> Point {
        let last_row = self.font.height.saturating_sub(1);
        let rows = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => last_row / 2,
            Baseline::Bottom => last_row,
            Baseline::Alphabetic => self.font.baseline,
        };
        Point::new(position.x, position.y.saturating_sub(rows.into()))
    }

    fn draw_glyph<D>(&self, character: char, at: Point, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let (mut top, mut below) = (at.y, self.font.height);
        let columns = self.font.columns_from(character, 0);
        let glyph = columns
            .get(..self.font.glyph_len.into())
            .unwrap_or_default();
        for tier in glyph.chunks(usize::from(self.font.width).max(1)) {
            let rows = below.min(TIER_ROWS);
            let pixels = |flip: u16, color| {
                let shown = u16::MAX >> ((TIER_ROWS - rows) % TIER_ROWS);
                let mut columns = tier.iter();
                let (mut x, mut y, mut left) = (at.x.wrapping_sub(1), top, 0);
                core::iter::from_fn(move || {
                    while left == 0 {
                        (x, y) = (x.wrapping_add(1), top.wrapping_sub(1));
                        left = (columns.next()? ^ flip) & shown;
                    }
                    loop {
                        let lit = left & 1 == 1;
                        (y, left) = (y.wrapping_add(1), left >> 1);
                        if lit {
                            return Some(Pixel(Point::new(x, y), color));
                        }
                    }
                })
            };
            match (self.text, self.background) {
                (Some(ink), Some(paper)) => {
                    let size = Size::new(tier.len() as u32, rows.into());
                    let color = |bits: u16| if bits & 1 == 1 { ink } else { paper };
                    let colors = (0..rows).flat_map(|row| tier.iter().map(move |bits| bits >> row));
                    let area = Rectangle::new(Point::new(at.x, top), size);
                    target.fill_contiguous(&area, colors.map(color))?;
                }
                (Some(ink), None) => target.draw_iter(pixels(0, ink))?,
                (None, Some(paper)) => target.draw_iter(pixels(u16::MAX, paper))?,
                (None, None) => {}
            }
            (top, below) = (top.saturating_add(rows.into()), below - rows);
        }
        Ok(())
    }

    fn draw_gap<D>(&self, at: Point, width: u32, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let gap = Rectangle::new(at, Size::new(width, self.font.height.into()));
        match self.background {
            Some(paper) if width > 0 => target.fill_solid(&gap, paper),
            _ => Ok(()),
        }
    }

    fn draw_rules<D>(&self, at: Point, width: u32, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        self.rules()
            .filter(|_| width > 0)
            .try_for_each(|(rule, color)| {
                let corner = Point::new(at.x, at.y.saturating_add(rule.offset.into()));
                target.fill_solid(
                    &Rectangle::new(corner, Size::new(width, rule.height.into())),
                    color,
                )
            })
    }
}

impl<C: PixelColor> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let start = self.top_left(position, baseline);
        let mut at = start;
        for (index, character) in text.char_indices() {
            if index > 0 {
                self.draw_gap(at, self.font.spacing.into(), target)?;
                at.x = at.x.saturating_add(self.font.spacing.into());
            }
            self.draw_glyph(character, at, target)?;
            at.x = at.x.saturating_add(self.font.width.into());
        }
        let end = self.with_trailing_space(text, at.x);
        self.draw_rules(start, end.abs_diff(start.x), target)?;
        Ok(Point::new(end, position.y))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let start = self.top_left(position, baseline);
        self.draw_gap(start, width, target)?;
        self.draw_rules(start, width, target)?;
        Ok(Point::new(
            position.x.saturating_add_unsigned(width),
            position.y,
        ))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let font = self.font;
        let width = font.measure(text);
        let height = match self.underline {
            RuleColor::None => font.height.into(),
            _ => u32::from(font.underline.offset) + u32::from(font.underline.height),
        };
        TextMetrics {
            bounding_box: Rectangle::new(
                self.top_left(position, baseline),
                Size::new(width, height),
            ),
            next_position: Point::new(position.x.saturating_add_unsigned(width), position.y),
        }
    }

    fn line_height(&self) -> u32 {
        self.font.height.into()
    }
}

fn rule_color<C>(color: DecorationColor<C>) -> RuleColor<C> {
    match color {
        DecorationColor::None => RuleColor::None,
        DecorationColor::TextColor => RuleColor::OfText,
        DecorationColor::Custom(color) => RuleColor::Own(color),
    }
}

impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.text = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.underline = rule_color(color);
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough = rule_color(color);
    }
}

/// Draws a `Text` that has a [`FontStyle`] straight into a frame, with its baseline, alignment and
/// lines. `Drawable::draw` gives the same pixels on any target, but one at a time.
pub trait DrawNative<P: Packing> {
    /// Draws it, and gives the position after its last glyph.
    fn draw_native(&self, target: &mut impl Target<P>) -> Point;
}

impl<P: Packing, C: PixelColor + Into<P::Color>> DrawNative<P> for Text<'_, FontStyle<'_, C>> {
    fn draw_native(&self, target: &mut impl Target<P>) -> Point {
        let direct = Direct {
            style: &self.character_style,
            target: RefCell::new(target),
            packing: PhantomData,
        };
        let text = Text::with_text_style(self.text, self.position, direct, self.text_style);
        let Ok(next) = text.draw(&mut Nowhere(PhantomData));
        next
    }
}

/// Lets `Text` lay out the lines, and draws them on a target of its own.
struct Direct<'a, C, P, T> {
    style: &'a FontStyle<'a, C>,
    target: RefCell<&'a mut T>,
    packing: PhantomData<P>,
}

impl<C: PixelColor + Into<P::Color>, P: Packing, T: Target<P>> TextRenderer
    for Direct<'_, C, P, T>
{
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        mut position: Point,
        baseline: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        let Point { x, y } = self.style.top_left(position, baseline);
        if let Ok(mut target) = self.target.try_borrow_mut() {
            position.x = self.style.draw(text, x, y, *target);
        }
        Ok(position)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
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
