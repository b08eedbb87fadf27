//! The plan with the fewest bytes.

use super::{Job, Marks, Planner, Shape, Window, Work};
use crate::Color;
use crate::frame::ROWS;

impl<C: Color> Planner<'_, C> {
    /// Growing windows nearly always win. Pricing them against one window for each row and one for
    /// all makes sure of that, but takes longer than the bytes that it could save on a fast bus.
    pub(crate) fn take_cheapest(planner: &mut Planner<'_, C>, marks: &[Marks]) {
        let rows = (planner.rows.start..planner.end()).filter_map(|row| {
            let runs = marks.get(row)?.runs(0, 0, Window::PAIRS)?;
            Some(Window::row(row, runs.start, runs.end))
        });
        let Some(single) = rows.reduce(Window::union) else {
            return;
        };
        let mut cheapest = (u32::MAX, Shape::Growing);
        for shape in [Shape::Single(single), Shape::ByRows, Shape::Growing] {
            planner.shape = shape;
            let cost = planner.total_cost(marks);
            if cost < cheapest.0 {
                cheapest = (cost, shape);
            }
        }
        planner.shape = cheapest.1;
    }

    fn total_cost(&self, marks: &[Marks]) -> u32 {
        let (mut left, mut job, mut cost) = ([Marks::NONE; ROWS], Job::default(), 0);
        left.iter_mut()
            .zip(marks)
            .for_each(|(copy, marks)| *copy = *marks);
        while self.advance(&mut job, &mut left) {
            cost += match job.work {
                Work::Fill { region, color, .. } => self.fill_cost(color, region.pixels().into()),
                _ => self.window_cost(&job.window),
            };
        }
        cost
    }
}
