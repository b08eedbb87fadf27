//! From how an outline covers each pixel to the levels that a glyph keeps.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Edges;
use super::raster::SOLID;

/// The least area that two pixels must share for a stroke to run between them.
const THINNEST_STROKE: u32 = 96;
const SMALLEST_SPECK: u8 = 12;

#[derive(Clone, Copy, Default)]
pub struct Covered {
    /// Out of 255.
    pub area: u8,
    /// Hints are written for a rasteriser that goes by this.
    pub at_centre: bool,
}

/// By `x` and `y`.
pub struct Coverage(pub BTreeMap<(i32, i32), Covered>);

impl Coverage {
    pub fn ink(&self, edges: Edges) -> BTreeMap<(i32, i32), u8> {
        let levels = self.0.iter().map(|(&at, covered)| {
            let level = match edges {
                Edges::Sharp if covered.at_centre || self.is_thin_stroke(at) => SOLID,
                Edges::Sharp => 0,
                Edges::Smooth => ((u32::from(covered.area) * u32::from(SOLID) + 127) / 255) as u8,
            };
            (at, level)
        });
        let mut ink: BTreeMap<_, _> = levels.filter(|&(_, level)| level > 0).collect();

        // A full stop that is smaller than a pixel must not vanish.
        let mut specks: Vec<_> = self
            .0
            .iter()
            .filter(|(_, covered)| covered.area >= SMALLEST_SPECK)
            .collect();
        specks.sort_by_key(|(_, covered)| Reverse(covered.area));
        for (&(x, y), _) in specks {
            let mut around = (x - 1..=x + 1).flat_map(|x| (y - 1..=y + 1).map(move |y| (x, y)));
            if !around.any(|at| ink.contains_key(&at)) {
                ink.insert((x, y), if edges == Edges::Sharp { SOLID } else { 1 });
            }
        }
        ink
    }

    /// Whether this pixel has the most of a stroke that passes between centres, and would leave a gap.
    fn is_thin_stroke(&self, (x, y): (i32, i32)) -> bool {
        [(1, 0), (0, 1)].into_iter().any(|(dx, dy)| {
            let across = [-1, 0, 1].map(|step| {
                self.0
                    .get(&(x + step * dx, y + step * dy))
                    .copied()
                    .unwrap_or_default()
            });
            let [before, here, after] = across.map(|pixel| u32::from(pixel.area));
            let is_peak = here > before && here >= after;
            is_peak
                && here + before.max(after) >= THINNEST_STROKE
                && !across.iter().any(|pixel| pixel.at_centre)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Across an upright stroke.
    fn ink(row: &[u8], edges: Edges) -> Vec<u8> {
        let covered = |area| Covered {
            area,
            at_centre: area >= 128,
        };
        let rows = (0..3).flat_map(|y| {
            (0..)
                .zip(row)
                .map(move |(x, &area)| ((x, y), covered(area)))
        });
        let ink = Coverage(rows.collect()).ink(edges);
        (0..row.len() as i32)
            .map(|x| ink.get(&(x, 1)).copied().unwrap_or(0))
            .collect()
    }

    #[test]
    fn a_stroke_between_two_pixels_takes_one() {
        assert_eq!(ink(&[0, 100, 100, 0], Edges::Sharp), [0, 3, 0, 0]);
        assert_eq!(ink(&[0, 60, 110, 0], Edges::Sharp), [0, 0, 3, 0]);
    }

    #[test]
    fn a_speck_on_its_own_is_kept() {
        let speck = [((0, 0), 20), ((1, 0), 30)].map(|(at, area)| {
            (
                at,
                Covered {
                    area,
                    at_centre: false,
                },
            )
        });
        assert_eq!(
            Coverage(speck.into()).ink(Edges::Sharp),
            [((1, 0), SOLID)].into()
        );
    }

    #[test]
    fn the_fringe_of_a_stroke_is_left_out_or_gray() {
        assert_eq!(ink(&[100, 255, 160, 20], Edges::Sharp), [0, 3, 3, 0]);
        assert_eq!(ink(&[100, 255, 160, 20], Edges::Smooth), [1, 3, 2, 0]);
    }
}
