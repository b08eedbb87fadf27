use core::ops::Range;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::{Tier, Typeface};
use crate::graphics::geometry::{ROW, Rect};
use crate::graphics::native::font::tier_mask;
use crate::graphics::native::style::RuleColor;
use crate::graphics::packing::Packing;
use crate::graphics::surface::{Key, Target};

/// A pixel's level is how many thirds of it are ink.
pub(super) const PAPER: u8 = 0;
pub(super) const INK: u8 = 3;

/// A [`Typeface`] and its colours.
///
/// It is an embedded-graphics text renderer, so `Text` and embedded-text draw it on any target.
/// `DrawNative` and [`draw`](Self::draw) put it straight into a frame, which is faster.
///
/// The edges of a smoothed font are mixed with the colour of [`with_background`](Self::with_background)
/// or [`over`](Self::over). Without either, native drawing mixes them with what the frame holds. Other
/// targets cannot be read, so there dark text is taken to be on white, and any other on black.
#[derive(Clone, Copy, Debug)]
pub struct TypefaceStyle<'a, C> {
    pub(super) font: &'a Typeface<'a>,
    pub(super) text: Option<C>,
    pub(super) background: Option<C>,
    backdrop: Option<C>,
    pub(super) underline: RuleColor<C>,
    pub(super) strikethrough: RuleColor<C>,
}

impl<'a, C: Copy> TypefaceStyle<'a, C> {
    /// Text in `color` on a transparent background.
    pub const fn new(font: &'a Typeface<'a>, color: C) -> Self {
        Self {
            font,
            text: Some(color),
            background: None,
            backdrop: None,
            underline: RuleColor::None,
            strikethrough: RuleColor::None,
        }
    }

    /// Paints the rest of the line, from the first glyph's origin to the end of the last.
    #[must_use]
    pub const fn with_background(mut self, color: C) -> Self {
        self.background = Some(color);
        self
    }

    /// Names the colour that is already behind the text, for smoothed edges to be mixed with.
    #[must_use]
    pub const fn over(mut self, color: C) -> Self {
        self.backdrop = Some(color);
        self
    }

    /// Adds a line under the text, in its colour.
    #[must_use]
    pub const fn underlined(mut self) -> Self {
        self.underline = RuleColor::OfText;
        self
    }

    /// Adds a line through the text, in its colour.
    #[must_use]
    pub const fn struck_through(mut self) -> Self {
        self.strikethrough = RuleColor::OfText;
        self
    }

    /// The colour behind the text, if it was named.
    pub(super) fn behind(&self) -> Option<C> {
        self.background.or(self.backdrop)
    }

    /// The rows of the lines to draw over the text, in order.
    pub(super) fn rules(&self) -> impl Iterator<Item = (Range<u32>, C)> {
        let face = &self.font.face;
        let rule = |top: u8, color: RuleColor<C>| {
            Some((
                top.into()..u32::from(top) + u32::from(face.thickness),
                color.or_of(self.text)?,
            ))
        };
        let through = rule(face.strikethrough, self.strikethrough);
        through
            .into_iter()
            .chain(rule(face.underline, self.underline))
    }
}

impl<C: Copy + From<Rgb888> + Into<Rgb888>> TypefaceStyle<'_, C> {
    /// Draws one line with its top left corner at `x`, `y`, and gives the `x` after its last glyph.
    /// What is off screen is clipped.
    pub fn draw<P: Packing>(&self, text: &str, x: i32, y: i32, target: &mut impl Target<P>) -> i32
    where
        C: Into<P::Color> + From<P::Color>,
    {
        let (font, mut sheet) = (self.font, Target::lend_sheet(target, Key));
        let extent = font.extent(text);
        let rect = |columns: &Range<i32>, rows: Range<u32>| {
            let (x, y) = (
                x.saturating_add(columns.start),
                y.saturating_add_unsigned(rows.start),
            );
            Rect::new(
                x,
                y,
                columns.end.abs_diff(columns.start),
                rows.end.saturating_sub(rows.start),
            )
        };
        let line = 0..extent.advance;
        for tier in font.tiers() {
            for level in PAPER..=INK {
                let (color, columns) = match level {
                    PAPER => (self.background, &line),
                    _ if level == INK || font.face.is_smooth => (self.text, &extent.inked),
                    _ => continue,
                };
                let Some(color) = color else { continue };
                let area = rect(columns, tier.top..tier.top + tier.rows);
                let set = |bits: &mut [u16], hidden| {
                    font.set_level(
                        text,
                        tier,
                        level,
                        columns.start.saturating_add_unsigned(hidden),
                        bits,
                    );
                };
                match (level, self.behind()) {
                    (PAPER | INK, _) => sheet.write(&area, set, color.into()),
                    (_, Some(behind)) => sheet.write(&area, set, mix(behind, color, level).into()),
                    (_, None) => {
                        sheet.tint(&area, set, |behind| mix(behind.into(), color, level).into())
                    }
                };
            }
        }
        if let Some(paper) = self.background {
            for rows in font.margins() {
                sheet.fill(&rect(&line, rows), paper.into());
            }
        }
        for (rows, color) in self.rules() {
            sheet.fill(&rect(&line, rows), color.into());
        }
        x.saturating_add(extent.advance)
    }
}

impl Typeface<'_> {
    /// Sets the bits of the pixels that have `level` in `line`, which is blank and stands for the
    /// columns of `text` from `first` on.
    fn set_level(&self, text: &str, tier: Tier, level: u8, first: i32, line: &mut [u16]) {
        self.set_line(text, tier.first_plane, first, line);
        if level & 1 == 0 {
            let rows = tier_mask(tier.rows);
            line.iter_mut().for_each(|low| *low ^= rows);
        }
        if self.face.is_smooth {
            let mut buffer = [0; ROW as usize];
            let high = buffer.get_mut(..line.len()).unwrap_or_default();
            self.set_line(text, tier.first_plane + 1, first, high);
            let flip = if level & 2 == 0 { u16::MAX } else { 0 };
            line.iter_mut()
                .zip(high)
                .for_each(|(low, high)| *low &= *high ^ flip);
        }
    }
}

/// `level` thirds of `ink`, and the rest `paper`.
pub(super) fn mix<C: From<Rgb888> + Into<Rgb888>>(paper: C, ink: C, level: u8) -> C {
    let (paper, ink): (Rgb888, Rgb888) = (paper.into(), ink.into());
    let channel = |paper: u8, ink: u8| {
        let thirds = u32::from(paper) * u32::from(INK - level) + u32::from(ink) * u32::from(level);
        // Divides by three.
        ((thirds * 21_846) >> 16) as u8
    };
    Rgb888::new(
        channel(paper.r(), ink.r()),
        channel(paper.g(), ink.g()),
        channel(paper.b(), ink.b()),
    )
    .into()
}
