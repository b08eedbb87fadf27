//! A [`TypefaceStyle`] as embedded-graphics' text renderer.

use core::ops::Range;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor, Text};

use super::Tier;
use super::style::{INK, PAPER, TypefaceStyle, mix};
use crate::graphics::native::direct::{DrawNative, lay_out, top_left};
use crate::graphics::native::font::tier_mask;
use crate::graphics::native::style::RuleColor;
use crate::graphics::packing::Packing;
use crate::graphics::surface::Target;

/// So many columns are set at a time.
const PIECE: usize = 64;

/// The colour of each level, where it has one.
type Shades<C> = [Option<C>; 4];

fn rectangle(origin: Point, columns: &Range<i32>, rows: Range<u32>) -> Rectangle {
    let corner = Point::new(
        origin.x.saturating_add(columns.start),
        origin.y.saturating_add_unsigned(rows.start),
    );
    Rectangle::new(
        corner,
        Size::new(
            columns.end.abs_diff(columns.start),
            rows.end.saturating_sub(rows.start),
        ),
    )
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> TypefaceStyle<'_, C> {
    fn origin(&self, position: Point, baseline: Baseline) -> Point {
        top_left(
            position,
            baseline,
            self.font.face.height,
            self.font.face.baseline,
        )
    }

    fn shades(&self) -> Shades<C> {
        let edge = |ink: C, level| {
            let rgb: Rgb888 = ink.into();
            let is_dark = rgb.r() | rgb.g() | rgb.b() < 128;
            let guess = || {
                if is_dark {
                    Rgb888::WHITE
                } else {
                    Rgb888::BLACK
                }
                .into()
            };
            mix(self.behind().unwrap_or_else(guess), ink, level)
        };
        let shade = |level| match self.font.face.is_smooth {
            true => self.text.map(|ink| edge(ink, level)),
            false => self.text,
        };
        [self.background, shade(1), shade(2), self.text]
    }

    /// Draws one tier of at most [`PIECE`] columns of `text`, from `first` on, in `area`.
    fn draw_piece<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        (tier, first): (Tier, i32),
        area: &Rectangle,
        shades: &Shades<C>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let mut planes = [[0; PIECE]; 2];
        let used = 1 + u32::from(self.font.face.is_smooth);
        for (plane, line) in (0..used).zip(&mut planes) {
            self.font
                .set_line(text, tier.first_plane + plane, first, line);
        }
        let [low, high] = &planes;
        let columns = || low.iter().zip(high).take(area.size.width as usize);
        let shade = |(low, high): (&u16, &u16), row: u32| {
            shades[usize::from((high >> row & 1) << 1 | low >> row & 1)]
        };

        if let [Some(paper), .., Some(_)] = *shades {
            let colors =
                (0..tier.rows).flat_map(|row| columns().map(move |column| shade(column, row)));
            return target.fill_contiguous(area, colors.map(|color| color.unwrap_or(paper)));
        }
        let paper = shades[usize::from(PAPER)].map_or(0, |_| tier_mask(tier.rows));
        target.draw_iter((0..).zip(columns()).flat_map(|(x, column)| {
            let drawn = column.0 | column.1 | paper;
            let rows = (0..16).take_while(move |row| drawn >> row != 0);
            rows.filter(move |row| drawn >> row & 1 == 1)
                .filter_map(move |row| {
                    let Point { x: left, y: top } = area.top_left;
                    Some(Pixel(
                        Point::new(left.saturating_add(x), top.saturating_add_unsigned(row)),
                        shade(column, row)?,
                    ))
                })
        }))
    }

    /// Draws the background in the rows of `paper`, and the rules.
    fn draw_bars<D: DrawTarget<Color = C>>(
        &self,
        origin: Point,
        width: i32,
        paper: impl IntoIterator<Item = Range<u32>>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let paper = paper
            .into_iter()
            .filter_map(|rows| Some((rows, self.background?)));
        let mut bars = paper
            .chain(self.rules())
            .filter(|(rows, _)| width > 0 && !rows.is_empty());
        bars.try_for_each(|(rows, color)| {
            target.fill_solid(&rectangle(origin, &(0..width), rows), color)
        })
    }
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> TextRenderer for TypefaceStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let (origin, extent) = (self.origin(position, baseline), self.font.extent(text));
        let shades = self.shades();
        // Ink that hangs over either end has no background.
        let overhanging = [None, shades[1], shades[2], shades[usize::from(INK)]];
        let parts = [
            (extent.inked.start..0, &overhanging),
            (0..extent.advance, &shades),
            (extent.advance..extent.inked.end, &overhanging),
        ];
        for (columns, shades) in parts {
            for first in columns.clone().step_by(PIECE) {
                let piece = first..columns.end.min(first + PIECE as i32);
                for tier in self.font.tiers() {
                    let area = rectangle(origin, &piece, tier.top..tier.top + tier.rows);
                    self.draw_piece(text, (tier, first), &area, shades, target)?;
                }
            }
        }
        self.draw_bars(origin, extent.advance, self.font.margins(), target)?;
        Ok(Point::new(
            position.x.saturating_add(extent.advance),
            position.y,
        ))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let (width, rows) = (
            i32::try_from(width).unwrap_or(i32::MAX),
            0..self.line_height(),
        );
        self.draw_bars(self.origin(position, baseline), width, Some(rows), target)?;
        Ok(Point::new(position.x.saturating_add(width), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let extent = self.font.extent(text);
        let rows = self
            .rules()
            .fold(self.line_height(), |rows, (rule, _)| rows.max(rule.end));
        TextMetrics {
            bounding_box: rectangle(self.origin(position, baseline), &extent.inked, 0..rows),
            next_position: Point::new(position.x.saturating_add(extent.advance), position.y),
        }
    }

    fn line_height(&self) -> u32 {
        self.font.height().into()
    }
}

impl<C: PixelColor> CharacterStyle for TypefaceStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.text = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.underline = RuleColor::from(color);
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough = RuleColor::from(color);
    }
}

impl<P: Packing, C> DrawNative<P> for Text<'_, TypefaceStyle<'_, C>>
where
    C: PixelColor + From<Rgb888> + Into<Rgb888> + From<P::Color> + Into<P::Color>,
{
    fn draw_native(&self, target: &mut impl Target<P>) -> Point {
        let style = &self.character_style;
        lay_out(self, |line, position, baseline| {
            let Point { x, y } = style.origin(position, baseline);
            style.draw(line, x, y, target)
        })
    }
}
