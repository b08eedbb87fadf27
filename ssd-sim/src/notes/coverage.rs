//! Compares where a graphic chip's RAM was written with where the glass looks.

use std::collections::BTreeSet;

/// A pixel of RAM: its column and row.
pub(crate) type Position = (usize, usize);

/// The pixels on one side of the glass's edge.
struct Part<V> {
    pixels: usize,
    written: usize,
    values: BTreeSet<V>,
}

impl<V: Ord> Part<V> {
    fn of(pixels: impl Iterator<Item = Option<V>>) -> Self {
        let pixels = Vec::from_iter(pixels);
        Self {
            pixels: pixels.len(),
            written: pixels.iter().flatten().count(),
            values: pixels.into_iter().flatten().collect(),
        }
    }
}

pub(crate) struct Coverage<V> {
    shown: Part<V>,
    hidden: Part<V>,
}

impl<V: Ord> Coverage<V> {
    /// `value` is `None` for a pixel that was never written. A write cannot be smaller than `unit`,
    /// so a pixel that shares one with a shown pixel does not count as hidden.
    pub(crate) fn new(
        (width, height): (usize, usize),
        unit: (usize, usize),
        shown: impl Iterator<Item = Position>,
        value: impl Fn(Position) -> Option<V>,
    ) -> Self {
        let shown = Vec::from_iter(shown);
        let unit_of = |(x, y): Position| y / unit.1 * width + x / unit.0;
        let mut touched = vec![false; width * height];
        for &position in &shown {
            touched[unit_of(position)] = true;
        }
        let all = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        Self {
            hidden: Part::of(
                all.filter(|&position| !touched[unit_of(position)])
                    .map(&value),
            ),
            shown: Part::of(shown.into_iter().map(&value)),
        }
    }

    /// Whether RAM off the glass holds more than a fill. While `scrolled`, that is expected, and
    /// counts only if the glass shows no picture.
    pub(crate) fn hides_a_picture(&self, backgrounds: &[V], scrolled: bool) -> bool {
        let Self { shown, hidden } = self;
        let has_ink = |part: &Part<V>| part.values.iter().any(|value| !backgrounds.contains(value));
        let is_picture =
            |part: &Part<V>| part.values.len() > 1 || has_ink(part) && part.written < part.pixels;
        let missed_the_glass = shown.written == 0 && hidden.written > 0;
        missed_the_glass || is_picture(hidden) && !(scrolled && is_picture(shown))
    }

    /// Whether RAM off the glass holds another value than these, if only as a fill.
    pub(crate) fn hides_other_than(&self, values: &[V]) -> bool {
        !self
            .hidden
            .values
            .iter()
            .all(|value| values.contains(value))
    }

    /// The percentage of the glass that a fill left out. A trace that writes less than half of the
    /// glass is taken for a fragment, and not for a fill.
    pub(crate) fn left_out(&self) -> Option<usize> {
        let Part {
            pixels, written, ..
        } = self.shown;
        (written < pixels && 2 * written >= pixels)
            .then(|| (100 * (pixels - written)).div_ceil(pixels))
    }

    /// How many different values were written where the glass looks.
    pub(crate) fn shown_values(&self) -> usize {
        self.shown.values.len()
    }

    pub(crate) fn shows(&self, value: &V) -> bool {
        self.shown.values.contains(value)
    }
}
