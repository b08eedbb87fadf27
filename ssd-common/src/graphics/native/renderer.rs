//! A [`FontStyle`] as embedded-graphics' text renderer.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor, Text};

use super::direct::{DrawNative, lay_out, top_left};
use super::font::{TIER_ROWS, tier_mask};
use super::style::{FontStyle, RuleColor};
use crate::graphics::packing::Packing;
use crate::graphics::surface::Target;

impl<C: PixelColor> FontStyle<'_, C> {
    fn top_left(&self, position: Point, baseline: Baseline) -> Point {
        top_left(position, baseline, self.font.height, self.font.baseline)
    }

    fn draw_glyph<D>(&self, character: char, mut at: Point, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let (font, width) = (self.font, usize::from(self.font.width));
        let (glyph, mut first, mut below) = (font.columns_from(character, 0), 0, font.height);
        while below > 0 {
            let rows = below.min(TIER_ROWS);
            match glyph.map(|columns| columns.get(first..first + width)) {
                Some(Some(tier)) => self.draw_tier(tier, rows, at, target)?,
                Some(None) => {}
                None => (0..width).try_for_each(|column| {
                    let at = Point::new(at.x.saturating_add(column as i32), at.y);
                    self.draw_tier(&[font.checkered_column(column)], rows, at, target)
                })?,
            }
            (at.y, first, below) = (
                at.y.saturating_add(rows.into()),
                first + width,
                below - rows,
            );
        }
        Ok(())
    }

    fn draw_tier<D>(
        &self,
        tier: &[u16],
        rows: u8,
        at: Point,
        target: &mut D,
    ) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let pixels = |flip: u16, color| {
            let (shown, mut columns) = (tier_mask(rows.into()), tier.iter());
            let (mut x, mut y, mut left) = (at.x.wrapping_sub(1), at.y, 0);
            core::iter::from_fn(move || {
                while left == 0 {
                    (x, y) = (x.wrapping_add(1), at.y.wrapping_sub(1));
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
                target.fill_contiguous(&Rectangle::new(at, size), colors.map(color))
            }
            (Some(ink), None) => target.draw_iter(pixels(0, ink)),
            (None, Some(paper)) => target.draw_iter(pixels(u16::MAX, paper)),
            (None, None) => Ok(()),
        }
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

impl<C> From<DecorationColor<C>> for RuleColor<C> {
    fn from(color: DecorationColor<C>) -> Self {
        match color {
            DecorationColor::None => Self::None,
            DecorationColor::TextColor => Self::OfText,
            DecorationColor::Custom(color) => Self::Own(color),
        }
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
        self.underline = color.into();
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough = color.into();
    }
}

impl<P: Packing, C: PixelColor + Into<P::Color>> DrawNative<P> for Text<'_, FontStyle<'_, C>> {
    fn draw_native(&self, target: &mut impl Target<P>) -> Point {
        let style = &self.character_style;
        lay_out(self, |line, position, baseline| {
            let Point { x, y } = style.top_left(position, baseline);
            style.draw(line, x, y, target)
        })
    }
}
