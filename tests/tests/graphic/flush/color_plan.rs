//! The SSD1770 flush against the two obvious plans.

use proptest::prelude::*;
use ssd_sim::Panel;
use ssd_tests::drawing::{self, deep};
use ssd_tests::{seeded, wiring};
use ssd1770::bus::Transfers;
use ssd1770::{Config, DiffFrame, Ssd1770};

/// The bytes of the smallest legal window over these pairs and rows, both ends included.
fn window(left: usize, right: usize, top: usize, bottom: usize) -> usize {
    // Start < end on both axes, and it is filled completely.
    7 + 3 * (right - left + 1).max(2) * (bottom - top + 1).max(2)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_flush_never_costs_more_than_one_window_or_one_for_each_row(
        first in drawing::stroke(),
        strokes in proptest::collection::vec(drawing::stroke(), 1..6),
        engine in any::<bool>(),
    ) {
        let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1770()), DiffFrame::new());
        let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770().with_engine(engine.into())).with_transfers(Transfers::fewest_bytes()).buffered(&mut frame);
        first.draw(&mut lcd, deep).unwrap();
        lcd.init().unwrap();
        let before = sim.glass();
        strokes.iter().for_each(|stroke| stroke.draw(&mut lcd, deep).unwrap());
        sim.take_counters();
        lcd.flush().unwrap();
        let (ours, after) = (sim.take_counters().bytes, sim.glass());

        let span = |y| {
            let changed = |&x: &usize| before.pixel(x, y) != after.pixel(x, y);
            Some(((0..104).find(changed)? / 2, (0..104).rfind(changed)? / 2, y, y))
        };
        let rows: Vec<_> = (0..80).filter_map(span).collect();
        let each_row: usize = rows.iter().map(|&(left, right, y, _)| window(left, right, y, y)).sum();
        let bounds = rows.into_iter().reduce(|a, b| (a.0.min(b.0), a.1.max(b.1), a.2, b.3));
        let bounding = bounds.map_or(0, |(left, right, top, bottom)| window(left, right, top, bottom));
        assert!(ours <= each_row.min(bounding), "{ours} against {each_row} and {bounding}");
    }
}
