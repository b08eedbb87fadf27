use super::font::{Font, Rule, TIER_ROWS, tier_mask};
use crate::graphics::geometry::Rect;
use crate::graphics::packing::Packing;
use crate::graphics::surface::{Key, Target};

/// The colour of an underline or a strikethrough.
#[derive(Clone, Copy, Debug)]
pub(super) enum RuleColor<C> {
    None,
    OfText,
    #[cfg_attr(not(feature = "graphics"), expect(dead_code))]
    Own(C),
}

impl<C> RuleColor<C> {
    pub(super) fn or_of(self, text: Option<C>) -> Option<C> {
        match self {
            Self::None => None,
            Self::OfText => text,
            Self::Own(color) => Some(color),
        }
    }
}

/// Which pixels of a line of text to colour.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layer {
    Ink,
    /// The rest of each glyph, and the spacing.
    Paper,
}

/// A [`Font`] and its colours: what `MonoTextStyle` is to a `MonoFont`.
///
/// [`draw`](Self::draw) puts a line straight into a frame. It is an embedded-graphics text renderer
/// too, so `Text` draws it on any target, and `DrawNative` draws that `Text` at full speed.
#[derive(Clone, Copy, Debug)]
pub struct FontStyle<'a, C> {
    pub(super) font: &'a Font<'a>,
    pub(super) text: Option<C>,
    pub(super) background: Option<C>,
    pub(super) underline: RuleColor<C>,
    pub(super) strikethrough: RuleColor<C>,
}

impl<'a, C: Copy> FontStyle<'a, C> {
    /// Text in `color` on a transparent background.
    pub const fn new(font: &'a Font<'a>, color: C) -> Self {
        Self {
            font,
            text: Some(color),
            background: None,
            underline: RuleColor::None,
            strikethrough: RuleColor::None,
        }
    }

    /// Paints the rest of each glyph, and the spacing between glyphs.
    #[must_use]
    pub const fn with_background(mut self, color: C) -> Self {
        self.background = Some(color);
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

    /// Draws one line with its top left corner at `x`, `y`, and gives the `x` after its last glyph.
    /// What is off screen is clipped.
    pub fn draw<P: Packing>(&self, text: &str, x: i32, y: i32, target: &mut impl Target<P>) -> i32
    where
        C: Into<P::Color>,
    {
        let (font, mut sheet) = (self.font, Target::lend_sheet(target, Key));
        let width = font.measure(text);
        for (layer, color) in [(Layer::Paper, self.background), (Layer::Ink, self.text)] {
            let Some(color) = color else { continue };
            let (mut row, mut tier) = (0, 0);
            while row < u32::from(font.height) {
                let rows = (u32::from(font.height) - row).min(TIER_ROWS.into());
                let rect = Rect::new(x, y.saturating_add_unsigned(row), width, rows);
                let set = |line: &mut [u16], hidden| {
                    font.set_line(text, (tier, tier_mask(rows)), layer, hidden, line)
                };
                sheet.write(&rect, set, color.into());
                (row, tier) = (row + rows, tier + usize::from(font.width));
            }
        }
        let end = self.with_trailing_space(text, x.saturating_add_unsigned(width));
        for (rule, color) in self.rules() {
            let top = y.saturating_add(rule.offset.into());
            sheet.fill_rectangle(x, top, end.abs_diff(x), rule.height.into(), color.into());
        }
        end
    }

    /// `MonoTextStyle` counts the spacing after the last glyph too, if it has neither colour.
    pub(super) fn with_trailing_space(&self, text: &str, end: i32) -> i32 {
        match (self.text, self.background) {
            (None, None) if !text.is_empty() => end.saturating_add(self.font.spacing.into()),
            _ => end,
        }
    }

    /// The lines to draw over the text, in order.
    pub(super) fn rules(&self) -> impl Iterator<Item = (Rule, C)> {
        let rule = |rule, color: RuleColor<C>| Some((rule, color.or_of(self.text)?));
        let through = rule(self.font.strikethrough, self.strikethrough);
        through
            .into_iter()
            .chain(rule(self.font.underline, self.underline))
    }
}

impl Font<'_> {
    /// Sets a layer of `text` in `line`, but for its first `hidden` columns. The tier starts so many
    /// columns into each glyph, and has these rows. A glyph that has no columns is left out, paper
    /// and all.
    fn set_line(
        &self,
        text: &str,
        (tier, rows): (usize, u16),
        layer: Layer,
        hidden: u32,
        line: &mut [u16],
    ) {
        let (width, flip) = (
            usize::from(self.width),
            if layer == Layer::Paper { rows } else { 0 },
        );
        if layer == Layer::Paper {
            line.fill(rows);
        }
        // Wraps while it is left of the line.
        let mut left = hidden.wrapping_neg();
        for character in text.chars() {
            let (glyph, end) = (
                self.columns_from(character, tier),
                left.saturating_add(width as u32),
            );
            if end <= line.len() as u32
                && let Some(place) = line.get_mut(left as usize..end as usize)
                && let Some(glyph) = glyph
                && glyph.len() >= place.len()
            {
                place
                    .iter_mut()
                    .zip(glyph)
                    .for_each(|(place, column)| *place = column ^ flip);
            } else if left as i32 >= line.len() as i32 {
                return;
            } else {
                self.set_part(line, left, glyph, [rows, flip]);
            }
            left = left.wrapping_add(self.advance());
        }
    }

    /// For a glyph that is cut off or missing.
    fn set_part(&self, line: &mut [u16], left: u32, glyph: Option<&[u16]>, [rows, flip]: [u16; 2]) {
        for index in 0..self.width.into() {
            let at = left.wrapping_add(index as u32);
            if let Some(place) = usize::try_from(at).ok().and_then(|at| line.get_mut(at)) {
                *place = match glyph {
                    Some(columns) => columns.get(index).map_or(0, |column| column ^ flip),
                    None => self.checkered_column(index) & rows ^ flip,
                };
            }
        }
    }
}
