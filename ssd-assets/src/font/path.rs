//! A glyph's outline, filled by zeno.

use skrifa::outline::OutlinePen;
use zeno::{Command, Mask, PathBuilder, Point, Transform};

use super::coverage::{Coverage, Covered};
use super::problem::Problem;

/// No glyph that the drivers take reaches further from its origin.
pub const FARTHEST: f32 = 512.0;

pub fn is_whole(coordinate: f32) -> bool {
    (coordinate - coordinate.round()).abs() < 0.05
}

/// An outline in pixels, with `y` growing downwards.
#[derive(Default)]
pub struct Path {
    commands: Vec<Command>,
    coordinates: Vec<f32>,
}

impl Path {
    fn point(&mut self, x: f32, y: f32) -> Point {
        self.coordinates.extend([x, y]);
        Point::new(x, -y)
    }

    pub fn is_on_grid(&self) -> bool {
        self.coordinates.iter().copied().all(is_whole)
    }

    /// The `x` of each upright line.
    pub fn upright_edges(&self) -> Vec<f32> {
        let edges = self.commands.windows(2).filter_map(|pair| match *pair {
            [
                Command::MoveTo(from) | Command::LineTo(from),
                Command::LineTo(to),
            ] if from.x == to.x => Some(to.x),
            _ => None,
        });
        edges.collect()
    }

    pub fn fill(&self) -> Result<Coverage, Problem> {
        if self.coordinates.iter().any(|value| value.abs() > FARTHEST) {
            return Err(Problem::TooLarge);
        }
        let (areas, place) = Mask::new(&self.commands).render();
        // In a picture that is an odd number of times as large, one pixel lies on each centre.
        let zoom = if place.height <= 32 { 31 } else { 7 };
        let corner = Transform::translation(-place.left as f32, -place.top as f32);
        let (zoomed, _) = Mask::new(&self.commands)
            .transform(Some(corner.then_scale(zoom as f32, zoom as f32)))
            .size(zoom * place.width, zoom * place.height)
            .render();
        let pixels = (0..place.height).flat_map(|y| (0..place.width).map(move |x| (x, y)));
        let covered = pixels.zip(areas).map(|((x, y), area)| {
            let centre = (zoom * y + zoom / 2) * zoom * place.width + zoom * x + zoom / 2;
            let at_centre = zoomed[centre as usize] >= 128;
            (
                (place.left + x as i32, place.top + y as i32),
                Covered { area, at_centre },
            )
        });
        Ok(Coverage(covered.collect()))
    }
}

impl OutlinePen for Path {
    fn move_to(&mut self, x: f32, y: f32) {
        let to = self.point(x, y);
        self.commands.move_to(to);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let to = self.point(x, y);
        self.commands.line_to(to);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        let (control, to) = (self.point(cx, cy), self.point(x, y));
        self.commands.quad_to(control, to);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        let (first, second, to) = (self.point(cx0, cy0), self.point(cx1, cy1), self.point(x, y));
        self.commands.curve_to(first, second, to);
    }

    fn close(&mut self) {
        self.commands.close();
    }
}
