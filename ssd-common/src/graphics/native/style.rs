use super::font::{Font, Rule, TIER_ROWS};
use crate::graphics::geometry::Rect;
use crate::graphics::packing::Packing;
use crate::graphics::sheet::{Layer, Pitch};
use crate::graphics::surface::{Key, Target};

/// The colour of an underline or a strikethrough.
#[derive(Clone, Copy, Debug)]
pub(super) enum RuleColor<C> {
    None,
    OfText,
    #[cfg_attr(not(feature = "graphics"), expect(dead_code))]
    Own(C),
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
        let pitch = Pitch {
            width: font.width.into(),
            advance: font.advance() as usize,
        };
        for (layer, color) in [(Layer::Paper, self.background), (Layer::Ink, self.text)] {
            let Some(color) = color else { continue };
            let (mut row, mut tier) = (0, 0);
            while row < u32::from(font.height) {
                let rows = (u32::from(font.height) - row).min(TIER_ROWS.into());
                let rect = Rect::new(x, y.saturating_add_unsigned(row), width, rows);
                let glyphs = text
                    .chars()
                    .map(|character| font.columns_from(character, tier));
                sheet.write(&rect, pitch, glyphs, (layer, color.into()));
                (row, tier) = (row + rows, tier + pitch.width);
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
        let rule = |rule, color| match color {
            RuleColor::None => None,
            RuleColor::OfText => Some((rule, self.text?)),
            RuleColor::Own(color) => Some((rule, color)),
        };
        let through = rule(self.font.strikethrough, self.strikethrough);
        through
            .into_iter()
            .chain(rule(self.font.underline, self.underline))
    }
}
